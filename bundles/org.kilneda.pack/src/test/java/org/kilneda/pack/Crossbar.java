package org.kilneda.pack;

import java.util.List;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** Ways to wire the ten inputs of a small block to its four elements of a 4-LUT and a flip-flop. */
enum Crossbar {
  FULL(complete("all", "clb.in ble.out", "ble.in")),
  SPARSE(
      complete("low", "clb.in[4:0] ble[1:0].out", "ble.in[1:0]")
          + complete("high", "clb.in[9:5] ble[3:2].out", "ble.in[3:2]")),
  NO_FEEDBACK(complete("all", "clb.in", "ble.in")),

  /** The elements share three of their four inputs, which no count of pins reveals. */
  SHARED(
      complete("shared", "clb.in[2:0]", "ble.in[2:0]")
          + complete("own", "clb.in[9:3] ble.out", "ble.in[3]")),

  /** Only two inputs lead anywhere. */
  STARVED(complete("all", "clb.in[1:0]", "ble.in"));

  /** The LUT's inputs, from the fastest to the slowest. */
  static final List<Integer> INPUTS_BY_SPEED = List.of(2, 0, 3, 1);

  private static final String PORTS =
      """
      <input name="in" num_pins="10"/><output name="out" num_pins="4"/>
      <clock name="clk" num_pins="1"/>
      """;
  private static final String SUB_TILE =
      """
      <sub_tile name="clb"><equivalent_sites><site pb_type="clb"/></equivalent_sites>
      %s<pinlocations pattern="spread"/></sub_tile>
      """;
  private static final String BLOCK =
      """
      <pb_type name="clb">%s
        <pb_type name="ble" num_pb="4">
          <input name="in" num_pins="4"/><output name="out" num_pins="1"/>
          <clock name="clk" num_pins="1"/>
          <pb_type name="lut4" blif_model=".names" class="lut" num_pb="1">
            <input name="in" num_pins="4" port_class="lut_in"/>
            <output name="out" num_pins="1" port_class="lut_out"/>
            <delay_matrix type="max" in_port="lut4.in" out_port="lut4.out">
              2e-10
              4e-10
              1e-10
              3e-10
            </delay_matrix>
          </pb_type>
          <pb_type name="reg" blif_model=".latch" class="flipflop" num_pb="1">
            <input name="D" num_pins="1" port_class="D"/>
            <output name="Q" num_pins="1" port_class="Q"/>
            <clock name="clk" num_pins="1" port_class="clock"/>
            <T_setup value="5e-11" port="reg.D" clock="clk"/>
            <T_clock_to_Q max="1e-10" port="reg.Q" clock="clk"/>
          </pb_type>
          <interconnect>
            <direct name="operands" input="ble.in" output="lut4.in"/>
            <direct name="capture" input="lut4.out" output="reg.D">
              <pack_pattern name="registered" in_port="lut4.out" out_port="reg.D"/>
            </direct>
            <direct name="clocking" input="ble.clk" output="reg.clk"/>
            <mux name="bypass" input="lut4.out reg.Q" output="ble.out"/>
          </interconnect>
        </pb_type>
        <interconnect>%s
          <complete name="clocking" input="clb.clk" output="ble.clk"/>
          <direct name="results" input="ble.out" output="clb.out"/>
        </interconnect>
      </pb_type></complexblocklist>
      """;

  private final String interconnect;

  Crossbar(String interconnect) {
    this.interconnect = interconnect;
  }

  /** Returns the same, with one more output on the block, which no wire meets. */
  String xmlWithDedicatedOutput() {
    String port = "<output name=\"link\" num_pins=\"1\"/>";
    String fc =
        """
        <fc in_type="frac" in_val="1" out_type="frac" out_val="1">
          <fc_override port_name="link" fc_type="frac" fc_val="0"/>
        </fc>
        """;
    String out = "<output name=\"out\" num_pins=\"4\"/>";
    String results = "<direct name=\"results\" input=\"ble.out\" output=\"clb.out\"/>";
    return xml()
        .replace(out, port + out)
        .replace(
            "<pinlocations pattern=\"spread\"/></sub_tile>",
            fc + "<pinlocations pattern=\"spread\"/></sub_tile>")
        .replace(results, complete("onward", "ble.out", "clb.link") + results);
  }

  /** Returns the classic architecture with this block instead of its own. */
  String xml() {
    return BuiltInArchitectures.xml("classic")
        .orElseThrow()
        .replaceFirst("(?s)<sub_tile name=\"clb\">.*?</sub_tile>", SUB_TILE.formatted(PORTS))
        .replaceFirst(
            "(?s)<pb_type name=\"clb\">.*</complexblocklist>",
            BLOCK.formatted(PORTS, interconnect));
  }

  private static String complete(String name, String from, String to) {
    return "<complete name=\"%s\" input=\"%s\" output=\"%s\"/>".formatted(name, from, to);
  }
}
