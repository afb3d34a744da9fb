package org.kilneda.flow.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.blif.ImplementationWriter;

/** The implemented netlist follows the implementation, right or wrong, and not the circuit. */
class ImplementedNetlistTest {
  private final Routing routing = Sample.on("classic");
  private final BlockNetlist netlist = routing.placement().netlist();
  private final Packing packing = netlist.packing();
  private final Circuit circuit = packing.circuit();

  @Test
  void aLegalRoutingJoinsWhatThePackingAsksFor() throws IOException {
    assertThat(blif(routing)).isEqualTo(blif(packing));
  }

  @Test
  void aLutUsedAsAWireIsABuffer() throws IOException {
    String wire = "in0$wire" + packing.blockOf(atom("held"));

    assertThat(blif(routing))
        .contains(
            ".names in0 " + wire + "\n1 1\n", "# cell held\n.latch " + wire + " held re clk 0\n");
  }

  @Test
  void lutInputsAreInPhysicalOrderAndTheCoverFollows() throws IOException {
    int lut = atom(Sample.ODD_NAME);
    int last = circuit.findPin(lut, 0, 2);
    int[] pins = IntStream.range(0, circuit.pinCount()).map(packing::primitivePin).toArray();
    int position = (int) IntStream.range(0, 2).filter(i -> pins[last - 1 - i] < pins[last]).count();
    List<String> inputs = new ArrayList<>(List.of("in1", "in1"));
    inputs.add(position, "in2");
    String header = ".names " + String.join(" ", inputs) + " " + Sample.ODD_NAME + "\n";
    String right = header + new StringBuilder("11").insert(position, '0') + " 1\n";
    assertThat(blif(packing)).contains(right);

    int[] swapped = Sample.with(Sample.with(pins, last, pins[last - 1]), last - 1, pins[last]);

    assertThat(blif(new Packing(circuit, packing.fabric(), packing.clusters(), swapped)))
        .contains(header)
        .doesNotContain(right);
  }

  @Test
  void swappedEdgesInAClusterSwapTheInputs() throws IOException {
    int block = packing.blockOf(atom("n1"));
    Cluster cluster = packing.cluster(block);
    int first = packing.primitivePin(circuit.findPin(atom("n1"), 0, 0));
    int second = packing.primitivePin(circuit.findPin(atom("n1"), 0, 1));
    int[] edges = cluster.pinEdges().clone();
    edges[Arrays.binarySearch(cluster.pins(), first)] = cluster.edgeInto(second);
    edges[Arrays.binarySearch(cluster.pins(), second)] = cluster.edgeInto(first);
    List<Cluster> clusters = new ArrayList<>(packing.clusters());
    clusters.set(
        block,
        new Cluster(
            cluster.name(),
            cluster.type(),
            cluster.atoms(),
            cluster.atomNodes(),
            cluster.pins(),
            cluster.pinNets(),
            edges));
    int[] pins = IntStream.range(0, circuit.pinCount()).map(packing::primitivePin).toArray();

    List<String> before = blif(packing).lines().toList();
    String changed = blif(new Packing(circuit, packing.fabric(), clusters, pins));

    assertThat(changed.lines().filter(line -> !before.contains(line)))
        .singleElement()
        .asString()
        .endsWith(" n1");
  }

  @Test
  void aRouteFromAnotherSourceBringsThatSignal() throws IOException {
    RouteTree tree = routing.trees().get(net("in0"));
    int[] nodes = Sample.with(tree.nodes(), 0, routing.trees().get(net("in1")).nodes()[0]);

    String changed =
        blif(
            rerouted(
                "in0", new RouteTree(nodes, tree.parents(), tree.switches(), tree.sinkIndices())));

    assertThat(changed).contains(".names in1 in0$wire").doesNotContain(".names in0 ");
  }

  @Test
  void aMissingRouteLeavesItsSinksOpen() throws IOException {
    assertThat(blif(rerouted("in0", RouteTree.EMPTY)))
        .contains(".names unconn in0$wire", ".names unconn\n");
  }

  private Routing rerouted(String net, RouteTree tree) {
    List<RouteTree> trees = new ArrayList<>(routing.trees());
    trees.set(net(net), tree);
    return new Routing(routing.placement(), routing.graph(), trees);
  }

  private int atom(String name) {
    return IntStream.range(0, circuit.atomCount())
        .filter(atom -> circuit.atomName(atom).equals(name))
        .findFirst()
        .orElseThrow();
  }

  private int net(String name) {
    return IntStream.range(0, netlist.netCount())
        .filter(net -> netlist.netName(net).equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static String blif(Routing routing) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImplementationWriter.write(routing, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String blif(Packing packing) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImplementationWriter.write(new BlockNetlist(packing), out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
