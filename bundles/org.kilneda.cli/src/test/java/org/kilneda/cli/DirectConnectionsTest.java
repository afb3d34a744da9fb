package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.formats.architecture.ArchitectureReader;

/** The wires of a {@code <direct>}. Each list of them is that of VPR's graph of the same file. */
class DirectConnectionsTest {
  private static final String RUN = "two.blif --arch subs.xml --channel-width 4";

  @TempDir private Path scratch;

  @Test
  void joinsSubTilesWithLikePorts() {
    Case link = subTiles();

    link.run(RUN).succeeds();

    assertThat(linksOf(link.file("subs.xml"))).containsExactly("(2,1) 3 > (2,1) 5");
  }

  @Test
  void buildsNothingFromASideWithoutThePin() {
    Case link = Case.copy("wrong/direct-side-without-pin", scratch);

    Invocation run = link.run("two.blif --arch side.xml --channel-width 4").exitsWith(2);

    assertThat(run.err())
        .contains("side.xml:40: warning: the direct connection \"carry\" joins no");
    assertThat(linksOf(link.file("side.xml"))).isEmpty();
  }

  @Test
  void buildsNothingIntoTheRim() {
    Case link = Case.copy("wrong/direct-to-the-rim", scratch);

    link.run("and2.blif --arch rim.xml --channel-width 4").succeeds();

    assertThat(linksOf(link.file("rim.xml"))).isEmpty();
  }

  /** Two tiles of height 2 are stacked. The carry comes out in the lower or the upper cell. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0; -1; (2,3) 3 > (2,1) 1; (2,3) 7 > (2,1) 5",
        "0; -2; (2,3) 3 > (2,1) 1; (2,3) 7 > (2,1) 5",
        "1;  1; (2,2) 3 > (2,3) 1; (2,2) 7 > (2,3) 5",
        "1; -3; (2,4) 3 > (2,1) 1; (2,4) 7 > (2,1) 5"
      })
  void countsItsOffsetFromThePinsCell(int cell, int offset, String low, String high)
      throws IOException {
    Case link = subTiles();
    String pins =
        """
        </fc><pinlocations pattern="custom">
          <loc side="left">%1$s.d %1$s.ci %1$s.q</loc><loc side="right" yoffset="%2$d">%1$s.co</loc>
        </pinlocations></sub_tile>\
        """;
    edit(link, "<tile name=\"link\">", "<tile name=\"link\" height=\"2\">");
    edit(link, "height=\"3\"", "height=\"6\"");
    edit(link, "</fc>\n    </sub_tile><sub", pins.formatted("low", cell) + "<sub");
    edit(link, "</fc>\n    </sub_tile>", pins.formatted("high", cell));
    edit(link, "y_offset=\"0\" z_offset=\"1\"", "y_offset=\"" + offset + "\" z_offset=\"0\"");

    link.run(RUN).succeeds();

    assertThat(linksOf(link.file("subs.xml"))).containsExactly(low, high);
  }

  @Test
  void warnsWhereAnotherPortIsInThePinsPosition() throws IOException {
    Case link = subTiles();
    edit(
        link,
        "<sub_tile name=\"high\" capacity=\"1\">",
        "<sub_tile name=\"high\"><input name=\"more\" num_pins=\"1\"/>");
    edit(
        link,
        "\"1\"/>\n      <equivalent_sites><site pb_type=\"link\"/>",
        """
        "1"/><equivalent_sites><site pb_type="link" pin_mapping="custom">
          <direct from="high.d" to="link.d"/><direct from="high.ci" to="link.ci"/>
          <direct from="high.q" to="link.q"/><direct from="high.co" to="link.co"/>
        </site>\
        """);

    assertThat(link.run(RUN).err()).contains("joins link.co[0] to link.d[0]");
    assertThat(linksOf(link.file("subs.xml"))).containsExactly("(2,1) 3 > (2,1) 5");
  }

  private Case subTiles() {
    return Case.copy("wrong/direct-over-like-sub-tiles", scratch);
  }

  private static void edit(Case link, String old, String replacement) throws IOException {
    String xml = Files.readString(link.file("subs.xml"));
    assertThat(xml).containsOnlyOnce(old);
    Files.writeString(link.file("subs.xml"), xml.replace(old, replacement));
  }

  /** Returns the edges from an output to an input, each pin by its position and number. */
  private static List<String> linksOf(Path architecture) {
    DiagnosticSink quiet = DiagnosticSink.IGNORE;
    Fabric fabric = ArchitectureLowering.lower(ArchitectureReader.read(architecture, quiet), quiet);
    Layout layout = fabric.layouts().get(0);
    Device device =
        layout.isAutomatic()
            ? DeviceLayouts.of(fabric, 3, 3)
            : DeviceLayouts.named(fabric, layout.name());
    RoutingGraph graph = GraphGenerator.generate(device, 4);
    List<String> links = new ArrayList<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        if (graph.kind(node) == NodeKind.OPIN && graph.kind(graph.target(edge)) == NodeKind.IPIN) {
          links.add(nameOf(node, graph) + " > " + nameOf(graph.target(edge), graph));
        }
      }
    }
    return links;
  }

  private static String nameOf(int pin, RoutingGraph graph) {
    return "(" + graph.lowX(pin) + "," + graph.lowY(pin) + ") " + graph.number(pin);
  }
}
