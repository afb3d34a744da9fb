package org.kilneda.flow.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.flow.results.ResultFolder.GRAPH;
import static org.kilneda.flow.results.ResultFolder.NET;
import static org.kilneda.flow.results.ResultFolder.PLACE;
import static org.kilneda.flow.results.ResultFolder.ROUTE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.vpr.RoutingReader;

/** What is written can be read, means the same, and is written the same again. */
class RoundTripTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"default", "classic"})
  void everyFormatSurvives(String architecture) throws IOException {
    Routing original = Sample.on(architecture);
    ResultFolder first = new ResultFolder(folder.resolve("first"), original);

    Routing read = first.read();

    assertThat(first.warnings()).isEmpty();
    assertThat(numbers(read.placement())).isEqualTo(numbers(original.placement()));
    assertThat(numbers(read.graph())).isEqualTo(numbers(original.graph()));
    assertThat(read.graph().switches()).isEqualTo(original.graph().switches());
    assertThat(hops(read)).isEqualTo(hops(original));
    assertThat(RoutingReader.channelWidthOf(first.path(ROUTE)))
        .hasValue(original.graph().channelWidth());
    ResultFolder second = new ResultFolder(folder.resolve("second"), read);
    for (String file : List.of(NET, PLACE, GRAPH)) {
      assertThat(second.path(file)).hasSameBinaryContentAs(first.path(file));
    }
    // A graph from a file may be anyone's, so a routing on it must not claim to be on ours.
    String claim = "# Channel width: " + original.graph().channelWidth() + "\n";
    assertThat(Files.readString(second.path(ROUTE)))
        .isEqualTo(Files.readString(first.path(ROUTE)).replace(claim, ""));
  }

  @Test
  void theFilesHoldWhatVprLooksFor() throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());

    assertThat(files.text(NET))
        .contains("mode=\"wire\"", "<port_rotation_map name=\"in\">")
        .contains("$n:&lt;1&gt;/a.b[2]&amp;&quot;c&quot;(d)")
        .contains("<attribute name=\"src\">&quot;a.v:3 &lt;&amp;&gt;&quot;</attribute>")
        .contains("<parameter name=\"INIT\">01</parameter>");
    assertThat(files.text(PLACE))
        .matches("(?s)Netlist_File: my_design.net Netlist_ID: SHA256:\\w{64}\nArray size: .*");
    assertThat(files.text(ROUTE))
        .startsWith("Placement_File: my_design.place Placement_ID: SHA256:")
        .contains("(" + Sample.ODD_NAME + ")\n", "(clk): global net connecting:", "(one): global");
  }

  @Test
  void compressedFilesKeepTheirDigests() throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());
    for (String file : List.of(NET, PLACE, ROUTE, GRAPH)) {
      byte[] plain = Files.readAllBytes(files.path(file));
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(files.path(file)))) {
        out.write(plain);
      }
    }

    assertThat(hops(files.read())).isEqualTo(hops(Sample.routing()));
    assertThat(files.warnings()).isEmpty();
  }

  @Test
  void aDigestMismatchIsAWarning() throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());
    files.edit(NET, text -> text.replace("_id=\"SHA256:", "_id=\"SHA256:0"));
    files.edit(PLACE, text -> text.replace("\n", "\r\n"));

    assertThat(hops(files.read())).isEqualTo(hops(Sample.routing()));
    assertThat(Sample.codes(files.warnings())).hasSize(4).containsOnly("result.digest-mismatch");
  }

  @Test
  void olderPlacementsAndRoutingsAreRead() throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());
    files.edit(PLACE, text -> text.replace("\t0\t#", "\t#").replaceFirst(".*\n", ""));
    files.edit(ROUTE, text -> text.replace(",0)", ")").replaceFirst("# Channel.*", ""));

    Routing read = files.read();

    assertThat(numbers(read.placement())).isEqualTo(numbers(Sample.placement()));
    assertThat(hops(read)).isEqualTo(hops(Sample.routing()));
    assertThat(RoutingReader.channelWidthOf(files.path(ROUTE))).isEmpty();
  }

  @Test
  void nodesMayComeInAnyOrderAndWithMetadata() throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());
    String metadata = "<metadata><meta name=\"a\">b</meta></metadata></node>";
    files.edit(
        GRAPH,
        text ->
            text.replaceFirst("(?s)(<node .*?</node>)(.*)</rr_nodes>", "$2$1</rr_nodes>")
                .replace("</node>", metadata));

    assertThat(numbers(files.read().graph())).isEqualTo(numbers(Sample.routing().graph()));
    assertThat(files.warnings()).isEmpty();
  }

  @Test
  void attributesThatDifferFromTheCircuitAreAWarning() throws IOException {
    ResultFolder files = new ResultFolder(folder, Sample.routing());
    files.edit(NET, text -> text.replace(">01</parameter>", ">10</parameter>"));

    files.readPacking();

    assertThat(Sample.codes(files.warnings())).containsExactly("net.properties-differ");
  }

  private static List<Object> numbers(Placement placement) {
    Packing packing = placement.netlist().packing();
    List<Object> numbers = new ArrayList<>();
    for (int block = 0; block < packing.blockCount(); block++) {
      Cluster cluster = packing.cluster(block);
      Map<Integer, Integer> atoms = new TreeMap<>();
      for (int i = 0; i < cluster.atoms().length; i++) {
        atoms.put(cluster.atoms()[i], cluster.atomNodes()[i]);
      }
      numbers.add(List.of(cluster.name(), cluster.type(), atoms));
      numbers.add(
          Arrays.deepToString(new int[][] {cluster.pins(), cluster.pinNets(), cluster.pinEdges()}));
      numbers.add(List.of(placement.x(block), placement.y(block), placement.slot(block)));
    }
    IntStream.range(0, packing.circuit().pinCount())
        .map(packing::primitivePin)
        .forEach(numbers::add);
    return numbers;
  }

  private static List<Object> numbers(RoutingGraph graph) {
    List<Object> numbers = new ArrayList<>(List.of(graph.channelWidth()));
    for (int node = 0; node < graph.nodeCount(); node++) {
      numbers.add(
          List.of(
              graph.describe(node),
              graph.highX(node),
              graph.highY(node),
              graph.direction(node),
              graph.sides(node)));
      numbers.add(
          List.of(
              graph.capacity(node),
              graph.segment(node),
              graph.resistance(node),
              graph.capacitance(node)));
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        numbers.add(List.of(graph.target(edge), graph.switchOf(edge)));
      }
    }
    return numbers;
  }

  /** A file lists a tree depth first, so the steps may be renumbered. */
  private static Set<List<Integer>> hops(Routing routing) {
    Set<List<Integer>> hops = new HashSet<>();
    for (int net = 0; net < routing.trees().size(); net++) {
      RouteTree tree = routing.trees().get(net);
      for (int step = 1; step < tree.size(); step++) {
        int from = tree.nodes()[tree.parents()[step]];
        hops.add(
            List.of(
                net, from, tree.nodes()[step], tree.switches()[step], tree.sinkIndices()[step]));
      }
    }
    return hops;
  }
}
