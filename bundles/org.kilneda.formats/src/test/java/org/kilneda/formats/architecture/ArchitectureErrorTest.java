package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;

/** Each fault, put into a sound file, is reported with its kind, its line and a remedy. */
class ArchitectureErrorTest {
  /** The columns: old text, new text, code, part of the cause, text on the line if not the new. */
  @ParameterizedTest(name = "{index}: {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          </tiles> | </tile> | xml.malformed | well-formed | ^  </tile>
          <architecture> | <!DOCTYPE a [<!ENTITY e "x">]><architecture> | xml.doctype | entities |
          <architecture> | <rr_graph> | xml.wrong-root | rr_graph |
          <clocks> | <clock_tree/><clocks> | xml.unknown-element | clock_tree |
          name="rim" | name="rim" colour="red" | xml.unknown-attribute | colour |
          <fill type="soft" priority="1"/> | <fill type="soft"/> | xml.missing-attribute | priority |
          capacity="2" | capacity="two" | xml.bad-value | two |
          in_val="0.75" | in_val="0,75" | xml.bad-value | 0,75 |
          pattern="perimeter" | pattern="around" | xml.bad-value | around |
          3e-10 4e-10 | 3e-10 fast | xml.bad-value | fast | in_port="unit.a"
          <clocks> | <device/><clocks> | duplicate | device |
          <switch_block type="universal" fs="3"/> | <!-- --> | missing | switch_block | <device>
          type="universal" fs="3" | type="custom" | missing | switchblock | <device>
          peak="1.0" | peak="50" | out-of-range | channel widths |
          <y distr="uniform" | <y distr="gaussian" | xml.missing-attribute | width |
          <clocks> | <noc/><clocks> | unsupported | noc |
          <layout> | <layout tileable="maybe"> | xml.bad-value | maybe |
          height="10"> | height="10"><layer die="1"/> | unsupported | layer |
          buf_size="8"/> | buf_size="8"><Tdel num_inputs="2"/></switch> | duplicate | Tdel |
          external_full_internal_straight | sideways | xml.bad-value | sideways |
          name="far" type | axis="z" name="far" type | unsupported | axis |
          <cb type="pattern">T F</cb> | <mux_dec name="tap"/> | bad-segment | direction | name="far" type
          <fill type="soft" | <fill type="sift" | unknown-name | sift |
          pb_type="store" | pb_type="shop" | unknown-name | shop |
          .subckt twist | .subckt turn | unknown-name | turn |
          input_switch_name="tap" | input_switch_name="top" | unknown-name | top | <device>
          segment_name="far" | segment_name="near" | unknown-name | near |
          sink_ports="y" | sink_ports="w" | unknown-name | output port |
          input="logic.ck" | input="logic.clock" | unknown-name | clock |
          input="logic.ck" | input="clb.ck" | unknown-name | clb |
          from_pin="hard.z" | from_pin="hard.w" | unknown-name | port of hard |
          name="strap" | name="driver"  type="short" R="0" Tdel="0"/><switch name="s" | duplicate | driver |
          name="tick" | name = "keep" | duplicate | keep |
          in_port="flop.Q" | in_port="flop.Q flop.Q" | duplicate | delay |
          dsp.x[0:1] | dsp.x[0:2] | bad-pin-range | pin 2 |
          dsp.x[0:1] | dsp[1].x | bad-pin-range | instance 1 |
          dsp.x[0:1] | dsp.x[0: | bad-pin-range | does not name |
          dsp.x[0:1] | dsp.x[0] | width-mismatch | 1 pins to 2 |
          3e-10 4e-10 | 3e-10 | width-mismatch | 3 delays | in_port="unit.a"
          hard.x[1:0] | hard.x[1] | width-mismatch | 2 pins to 1 |
          <site pb_type="dsp"/> | <site pb_type="pad" /> | width-mismatch | 2 pins |
          input="logic.ck" | input="logic.out" | bad-interconnect | cannot be an input |
          {unit.y[1] unit.y[0]} | unit.y unit.y | bad-interconnect | 2 inputs |
          from_pin="hard.z" | from_pin="hard.d" | bad-direct | not an output |
          <direct from="storage.q" to="dsp.z"/> | <!-- --> | bad-pin-mapping | not mapped | pin_mapping="custom"
          from="storage.d" to="dsp.x" | from="storage.d" to="dsp.z" | bad-pin-mapping | already | from="storage.q"
          pads.i pads.o | pads.i | bad-pin-location | pads[0].o[0] | pattern="custom"
          side="top" | side="top" yoffset="1" | out-of-range | yoffset |
          in_val="0.75" | in_val="75" | out-of-range | Fc |
          value="40e-12" | value="40" | out-of-range | seconds |
          fs="3" | fs="4" | out-of-range | fs | <device>
          1 0 1 | 1 1 | bad-segment | pattern | name="far" type
          W/2 | W/x | bad-expression | W/x |
          <input name="D" | <clock name="D" | model-mismatch | differs |
          port="flop.D" clock="clk" | port="flop.D" clock="ck" | model-mismatch | clocked by |
          ' combinational_sink_ports="y"' | ' ' | model-mismatch | no path | in_port="unit.a"
          <T_setup value="150e-12" port="array.addr" clock="clk"/> | <!-- --> | no-timing | addr | name="array"
          name="wdata" num_pins="2" | name="wdata" num_pins="4" | bad-pb-type | widths | name="array"
          twist" num_pb="1" | twist" num_pb="1000000" | too-large | pins | <pb_type name="dsp">
          <site pb_type="store"/> | <!-- --> | no-site | store | <pb_type name="store">
          """)
  void isReported(String old, String replacement, String code, String cause, String onLine) {
    String text = Samples.mixedWith(old, replacement);
    InputException error = catchThrowableOfType(InputException.class, () -> Samples.lower(text));

    assertThat(error).isNotNull();
    Diagnostic diagnostic = error.diagnostics().get(0);
    assertThat(diagnostic.code()).isEqualTo(code.contains(".") ? code : "architecture." + code);
    assertThat(diagnostic.cause()).contains(cause);
    assertThat(diagnostic.remedy()).isNotBlank();
    assertThat(diagnostic.location().file()).isEqualTo("mixed.xml");
    assertThat("^" + text.lines().toList().get(diagnostic.location().line() - 1))
        .contains(onLine == null ? replacement : onLine);
  }

  @Test
  void whatHasNoEffectIsAWarning() {
    assertThat(warnings(Samples.MIXED)).isEmpty();
    assertThat(warnings(Samples.mixedWith("out_port=\"flop.D\"", "out_port=\"flop.clk\"")))
        .containsExactly("architecture.idle-annotation");
    assertThat(warnings(Samples.mixedWith("<models>", "<models><model name=\"pll\"/>")))
        .containsExactly("architecture.unused-model");
    assertThat(warnings(Samples.mixedWith("<tiles>", "<tiles>>")))
        .containsExactly("xml.stray-text");
  }

  @Test
  void commentsMayHoldRuledLines() {
    assertThat(warnings(Samples.mixedWith("<tiles>", "<!-- ----- tiles ------><tiles>"))).isEmpty();
  }

  @Test
  void damageEndsInALocatedErrorOrInNone() {
    List<String> values = List.of("", "0", "-1", "2147483647", "1e300", "a.b", ".", "{", "EMPTY");
    String[] pieces = Samples.MIXED.split("\"", -1);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      String[] damaged = pieces.clone();
      damaged[1 + 2 * random.nextInt(pieces.length / 2)] =
          random.nextBoolean()
              ? values.get(random.nextInt(values.size()))
              : pieces[1 + 2 * random.nextInt(pieces.length / 2)];
      try {
        DeviceLayouts.of(Samples.lower(String.join("\"", damaged)), 9, 9);
      } catch (InputException e) {
        assertThat(e.diagnostics().get(0).location().line()).as(e.getMessage()).isPositive();
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  private static List<String> warnings(String text) {
    List<String> codes = new ArrayList<>();
    DiagnosticSink sink = warning -> codes.add(warning.code());
    ArchitectureLowering.lower(ArchitectureReader.parse("mixed.xml", text, sink), sink);
    return codes;
  }

  @Test
  void allThatIsOutOfScopeIsRefusedInOneMessage() {
    String text =
        Samples.mixedWith("<clocks>", "<noc/>\n<vib_arch/><clocks>")
            .replace("height=\"10\">", "height=\"10\"><layer die=\"1\"/>");
    long line = text.substring(0, text.indexOf("<noc/>")).lines().count();

    assertThat(catchThrowableOfType(InputException.class, () -> Samples.lower(text)).diagnostics())
        .singleElement()
        .extracting(Diagnostic::cause)
        .asString()
        .contains(
            "several dies",
            "a network on chip, on line " + line,
            "VIB routing, on line " + (line + 1));
  }
}
