package org.kilneda.formats.vpr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.check.PackingCheck;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraphBuilder;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.blif.BlifReader;

/** A memory of two slices in a tall tile, which has rules of its own in each file. */
class MemoryBlockTest {
  private static final String MODEL =
      """
        <model name="ram">
          <input_ports>
            <port name="we" clock="clk"/><port name="data" clock="clk"/>
            <port name="clk" is_clock="1"/>
          </input_ports>
          <output_ports><port name="out" clock="clk"/></output_ports>
        </model>
      </models>
      """;
  private static final String PORTS =
      """
      <input name="we" num_pins="1"/><input name="data" num_pins="2"/>
      <output name="out" num_pins="2"/><clock name="clk" num_pins="1"/>
      """;
  private static final String TILE =
      """
      <tile name="store" height="3">
        <sub_tile name="store">
          <equivalent_sites><site pb_type="store"/></equivalent_sites>
          %s
          <fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.5"/>
          <pinlocations pattern="custom">
            <loc side="left" yoffset="2">store.we store.clk</loc>
            <loc side="right" yoffset="1">store.data store.out</loc>
          </pinlocations>
        </sub_tile>
      </tile>
      """
          .formatted(PORTS);
  private static final String BLOCK =
      """
      <pb_type name="store">
        %s
        <pb_type name="wide" blif_model=".subckt ram" class="memory" num_pb="1">
          <input name="we" num_pins="1" port_class="write_en"/>
          <input name="data" num_pins="2" port_class="data_in"/>
          <output name="out" num_pins="2" port_class="data_out"/>
          <clock name="clk" num_pins="1" port_class="clock"/>
          <T_setup value="1e-10" port="wide.we" clock="clk"/>
          <T_setup value="1e-10" port="wide.data" clock="clk"/>
          <T_clock_to_Q max="1e-9" port="wide.out" clock="clk"/>
        </pb_type>
        <interconnect>
          <direct name="we" input="store.we" output="wide.we"/>
          <direct name="data" input="store.data" output="wide.data"/>
          <direct name="clk" input="store.clk" output="wide.clk"/>
          <direct name="out" input="wide.out" output="store.out"/>
        </interconnect>
      </pb_type>
      """
          .formatted(PORTS);
  private static final String NETLIST =
      """
      .model top
      .inputs clk we
      .outputs q0 q1
      .subckt ram clk=clk we=we data=q1 out=q0
      .subckt ram clk=clk %s data=q0 out=q1
      .end
      .model ram
      .inputs clk we data
      .outputs out
      .blackbox
      .end
      """;
  private static final String SLICE =
      """
      <block name="q%1$d" instance="memory_slice[%1$d]">
        <inputs>
          <port name="we">%2$s</port>
          <port name="data">wide.data[%1$d]->direct2</port>
        </inputs>
        <outputs><port name="out">q%1$d</port></outputs>
        <clocks><port name="clk">wide.clk[0]->direct%3$d_%1$d</port></clocks>
      </block>
      """;
  private static final String PACKING =
      """
      <block name="top.net" instance="FPGA_packed_netlist[0]">
        <block name="q0" instance="store[0]" mode="default">
          <inputs><port name="we">we</port><port name="data">q1 q0</port></inputs>
          <outputs><port name="out">wide[0].out[0]->out wide[0].out[1]->out</port></outputs>
          <clocks><port name="clk">clk</port></clocks>
          <block name="q0" instance="wide[0]" mode="memory_slice">
            <inputs>
              <port name="we">store.we[0]->we</port>
              <port name="data">store.data[0]->data store.data[1]->data</port>
            </inputs>
            <outputs>
              <port name="out">memory_slice[0].out[0]->direct3
                               memory_slice[1].out[0]->direct3</port>
            </outputs>
            <clocks><port name="clk">store.clk[0]->clk</port></clocks>
            %s%s
          </block>
        </block>
      </block>
      """;

  private final Fabric fabric = fabric();
  @TempDir private Path folder;

  @Test
  void slicesSurviveARoundTrip() throws IOException {
    Packing packing = packing("we=we", "wide.we[0]->direct1_1");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PackingWriter.write(packing, "top.net", out);
    Cluster again = read(out.toString(StandardCharsets.UTF_8), packing.circuit()).cluster(0);

    assertThat(errorsOfTheMemory(packing)).isEmpty();
    assertThat(again.atomNodes()).hasSize(2).isEqualTo(packing.cluster(0).atomNodes());
    assertThat(again.pinNets()).isEqualTo(packing.cluster(0).pinNets());
    assertThat(again.pinEdges()).isEqualTo(packing.cluster(0).pinEdges());
  }

  @Test
  void dialectsDifferInTheLinksOfDataPinsAloneAndBothAreRead() throws IOException {
    Packing packing = packing("we=we", "wide.we[0]->direct1_1");
    String released = textOf(packing, Dialect.VPR9);
    String development = textOf(packing, Dialect.VPR_DEV);

    assertThat(released).contains(";direct2<", ";direct3<", ";direct1_1<");
    assertThat(development).isEqualTo(released.replaceAll(";direct(\\d)\\b", ";direct:$1"));
    assertThat(textOf(read(development, packing.circuit()), Dialect.VPR9)).isEqualTo(released);
  }

  @Test
  void slicesMustShareTheirControlPins() throws IOException {
    assertThat(errorsOfTheMemory(packing("", "open"))).containsExactly("packing.memory-slices");
  }

  @Test
  void aSinkThatCoversItsTileIsWrittenAtItsPin() {
    Device device = DeviceLayouts.of(fabric, 5, 5);
    RoutingGraphBuilder builder = new RoutingGraphBuilder(device, 2, fabric.switches());
    int wire = builder.addWire(NodeKind.CHANY, 1, 1, 1, 3, 0);
    int pin = builder.addPin(NodeKind.IPIN, 2, 3, 0, Side.LEFT.mask());
    int reached = builder.addClass(NodeKind.SINK, 2, 1, 2, 3, 0, 1);
    int unreached = builder.addClass(NodeKind.SINK, 2, 1, 2, 3, 1, 1);
    builder.addEdge(wire, pin, 0);
    builder.addEdge(pin, reached, 0);

    SinkPositions positions = new SinkPositions(builder.build());

    assertThat(positions.of(reached)).isEqualTo(new SinkPositions.Position(2, 3));
    assertThat(positions.of(unreached)).isNull();
  }

  private static String textOf(Packing packing, Dialect dialect) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PackingWriter.write(packing, "top.net", dialect, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** The pads are left unpacked, so only errors inside the memory's block count. */
  private static List<String> errorsOfTheMemory(Packing packing) {
    return PackingCheck.check(packing).stream()
        .filter(error -> error.cause().startsWith("in block"))
        .map(Diagnostic::code)
        .toList();
  }

  private Packing packing(String secondBinding, String secondDriver) throws IOException {
    DiagnosticSink quiet = DiagnosticSink.IGNORE;
    Circuit circuit =
        NetlistLowering.lower(
            BlifReader.parse("top.blif", NETLIST.formatted(secondBinding), quiet),
            fabric.library(),
            quiet);
    String first = String.format(Locale.ROOT, SLICE, 0, "wide.we[0]->direct0_0", 4);
    String second = String.format(Locale.ROOT, SLICE, 1, secondDriver, 5);
    return read(PACKING.formatted(first, second), circuit);
  }

  private Packing read(String text, Circuit circuit) throws IOException {
    Path file = Files.writeString(folder.resolve("top.net"), text);
    return PackingReader.read(file, circuit, fabric, DiagnosticSink.IGNORE).value();
  }

  private static Fabric fabric() {
    String xml =
        BuiltInArchitectures.xml(BuiltInArchitectures.DEFAULT)
            .orElseThrow()
            .replace("</models>", MODEL)
            .replace("</tiles>", TILE + "</tiles>")
            .replace(
                "</auto_layout>",
                "<col type=\"store\" startx=\"2\" starty=\"1\" priority=\"1000\"/></auto_layout>")
            .replace("</complexblocklist>", BLOCK + "</complexblocklist>");
    return ArchitectureLowering.lower(
        ArchitectureReader.parse("memory.xml", xml, DiagnosticSink.IGNORE), DiagnosticSink.IGNORE);
  }
}
