package org.kilneda.formats.sdc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.kilneda.formats.sdc.Script.CLOCKS;
import static org.kilneda.formats.sdc.Script.clean;
import static org.kilneda.formats.sdc.Script.names;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.constraint.Uncertainty;
import org.kilneda.core.diagnostic.SourceFile;

/** What each command and option means. */
class SdcCommandsTest {
  @Test
  void clocksHaveWaveformsAndMayBeVirtual() {
    TimingConstraints read =
        clean(
            """
            create_clock -period 3 -waveform {1.25 2.75} clk
            create_clock -name fast -period 2 [get_ports clk2]
            create_clock -period 0 -name board
            """);

    assertThat(read.clocks())
        .extracting(
            Clock::name,
            Clock::periodNs,
            Clock::riseNs,
            Clock::fallNs,
            clock -> names(clock.sourcePins()))
        .containsExactly(
            tuple("clk", 3.0, 1.25, 2.75, List.of("clk.inpad[0]")),
            tuple("fast", 2.0, 0.0, 1.0, List.of("clk2.inpad[0]")),
            tuple("board", 0.0, 0.0, 0.0, List.of()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*",
        "clk*",
        "{clk clk2}",
        "{clk buffered}",
        "[get_ports *]",
        "[all_inputs]",
        "[get_nets {clk cl?2}]",
        "{clk|clk2}",
        "{clk[0-9]?}",
        "[get_ports {cl(k|k\\d)}]"
      })
  void wildcardsAndAbsorbedNamesFindTheCircuitsClocks(String targets) {
    assertThat(clean("create_clock -period 5 " + targets).clocks())
        .extracting(Clock::name)
        .containsExactlyInAnyOrder("clk", "clk2");
  }

  @Test
  void latencyIsEarlyLateOrBoth() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                set_clock_latency -source 1 [all_clocks]
                set_clock_latency -source -early 0.5 [get_clocks clk]
                set_clock_latency -source -late 2 buffered
                """);

    assertThat(read.clocks())
        .extracting(Clock::earlyLatencyNs, Clock::lateLatencyNs)
        .containsExactly(tuple(0.5, 1.0), tuple(1.0, 2.0));
  }

  @Test
  void uncertaintyIsByCheckAndClocks() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                set_clock_uncertainty 0.1
                set_clock_uncertainty -setup -from clk -to [get_clocks clk2] 0.2
                set_clock_uncertainty -hold 0.3 [get_clocks clk]
                """);

    assertThat(read.uncertainties())
        .extracting(
            Uncertainty::check,
            given -> given.from().clocks(),
            given -> given.to().clocks(),
            Uncertainty::marginNs)
        .containsExactly(
            tuple(Check.SETUP, List.of(), List.of(), 0.1),
            tuple(Check.HOLD, List.of(), List.of(), 0.1),
            tuple(Check.SETUP, List.of(0), List.of(1), 0.2),
            tuple(Check.HOLD, List.of(), List.of(0), 0.3));
  }

  @Test
  void aPortDelayReplacesTheEarlierUnlessItIsAdded() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                set_input_delay -clock clk 1 [get_ports {a[0]}]
                set_input_delay -clock clk2 -min -0.5 [get_ports {a[0]}]
                set_output_delay -clock clk -max 2 y
                set_output_delay -clock clk -clock_fall -max -add_delay 3 y
                """);

    assertThat(read.portDelays())
        .extracting(
            delay -> Script.CIRCUIT.pinName(delay.pin()),
            PortDelay::check,
            PortDelay::clock,
            PortDelay::fallingEdge,
            PortDelay::delayNs)
        .containsExactlyInAnyOrder(
            tuple("a[0].inpad[0]", Check.SETUP, 0, false, 1.0),
            tuple("a[0].inpad[0]", Check.HOLD, 1, false, -0.5),
            tuple("out:y.outpad[0]", Check.SETUP, 0, false, 2.0),
            tuple("out:y.outpad[0]", Check.SETUP, 0, true, 3.0));
  }

  @Test
  void aStarIsTheOneRealClock() {
    TimingConstraints read =
        clean(
            """
            create_clock -period 5 -name board
            create_clock -period 5 clk
            set_output_delay -clock * -max 1 [all_outputs]
            """);

    assertThat(read.portDelays()).extracting(PortDelay::clock).containsExactly(1, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-exclusive -group {clk} -group {clk2}",
        "-asynchronous -name x -group [get_clocks clk2]",
        "-logically_exclusive -group clk -group clk2",
        "-physically_exclusive -group clk"
      })
  void groupsCutBothChecksBothWays(String options) {
    assertThat(clean(CLOCKS + "set_clock_groups " + options).exceptions())
        .allMatch(cut -> cut.kind() == PathException.Kind.FALSE_PATH)
        .extracting(cut -> cut.check() + " " + cut.from().clocks() + cut.to().clocks())
        .containsExactlyInAnyOrder("SETUP [0][1]", "SETUP [1][0]", "HOLD [0][1]", "HOLD [1][0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set_false_path | FALSE_PATH SETUP 0.0, FALSE_PATH HOLD 0.0
          set_false_path -hold | FALSE_PATH HOLD 0.0
          set_max_delay 17 | DELAY SETUP 17.0
          set_min_delay -1.5 | DELAY HOLD -1.5
          set_multicycle_path 3 | CAPTURE_CYCLES SETUP 3.0
          set_multicycle_path -setup -end 3 | CAPTURE_CYCLES SETUP 3.0
          set_multicycle_path -hold 2 | LAUNCH_CYCLES HOLD 2.0
          set_multicycle_path -hold -end 2 | CAPTURE_CYCLES HOLD 2.0
          """)
  void exceptionsHaveAKindACheckAndAValue(String command, String expected) {
    assertThat(clean(CLOCKS + command + " -from [get_clocks{clk}] -to clk2").exceptions())
        .allMatch(
            read ->
                read.from().equals(PathEnd.onClocks(List.of(0)))
                    && read.to().equals(PathEnd.onClocks(List.of(1)))
                    && read.location().line() == 3)
        .extracting(read -> read.kind() + " " + read.check() + " " + read.value())
        .containsExactly(expected.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [get_pins {p.Q[0]}] | p.Q[0]
          [get_pins {p.Q\\[0\\]}] | p.Q[0]
          [get_pins {p.Q\\\\[0\\\\]}] | p.Q[0]
          [get_pins p/Q] | p.Q[0]
          [get_pins -hierarchical {?.Q*}] | p.Q[0] y.Q[0] z.Q[0]
          [get_cells p] | p.D[0] p.Q[0] p.clk[0]
          [get_ports a[1]] | a[1].inpad[0]
          [get_ports {a\\[[02]\\]}] | a[0].inpad[0] a[2].inpad[0]
          [get_ports a] | a[0].inpad[0] a[1].inpad[0] a[2].inpad[0]
          [get_ports {a[2:1]}] | a[1].inpad[0] a[2].inpad[0]
          [list [get_ports a[0]] [get_pins p.Q[0]]] | a[0].inpad[0] p.Q[0]
          """)
  void queriesFindPins(String query, String pins) {
    PathException read = clean(CLOCKS + "set_max_delay 1 -from " + query).exceptions().get(0);

    assertThat(names(read.from().pins())).containsExactly(pins.split(" "));
    assertThat(read.to().isAnywhere()).isTrue();
  }

  @Test
  void arcsAreDisabledBetweenPinsOrAtThem() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                set_disable_timing -from [get_pins {n.in[0]}] -to [get_pins {n.out[0]}]
                set_disable_timing [get_cells p]
                """);

    assertThat(read.disabledArcs())
        .extracting(arcs -> names(arcs.fromPins()) + " " + names(arcs.toPins()))
        .containsExactly("[n.in[0]] [n.out[0]]", "[p.Q[0]] []", "[] [p.D[0], p.clk[0]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "create_clock \\\r\n  -period 2.5 \\  \r\n  clk\r\n",
        "# a comment \\\ncreate_clock -period 9 clk\ncreate_clock -period 2.5 clk # another",
        "set p 2.5; set name clk; create_clock -period $p ${name}",
        "set mhz 400\ncreate_clock -period [expr {1000.0 / $mhz}] \"clk\"",
        "create_clock clk -period [expr (1 + 2 * 2) / double(2)]",
        "create_clock -period [expr max(1, 2 ** 3 % 5) - abs(-5e-1)] {\n clk\n}",
        "set port [get_ports clk]\ncreate_clock -period 25e-1 $port"
      })
  void tclIsEvaluated(String text) {
    assertThat(clean(text).clocks())
        .extracting(Clock::name, Clock::periodNs)
        .containsExactly(tuple("clk", 2.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a[3]",
        "a{b",
        "a}b",
        "{a}",
        "$abc$1",
        "a b",
        "a*",
        "a?",
        "\\a\\b",
        "a\\[1\\]",
        "a\\",
        "-a",
        "a;b",
        "\"a\"",
        "#a",
        "[exit]"
      })
  void aWrittenFalsePathIsReadBackAsExactlyItsEnds(String name) {
    Circuit circuit = decoysAround(name);
    for (int start = 0; start < circuit.pinCount(); start++) {
      int end = (start + 1) % circuit.pinCount();
      Script read =
          Script.of(
              "create_clock -period 1 -name c\n" + SdcText.falsePath(circuit, start, end), circuit);

      assertThat(read.warnings()).isEmpty();
      assertThat(read.constraints().exceptions())
          .extracting(cut -> cut.from().pins(), cut -> cut.to().pins())
          .containsOnly(tuple(List.of(start), List.of(end)));
    }
  }

  /** Returns a pad and a LUT for a name, and for each that a careless reading of it would match. */
  private static Circuit decoysAround(String name) {
    CellLibrary library = new CellLibrary(2, List.of());
    CircuitBuilder builder = new CircuitBuilder("t", new SourceFile("t", ""), library);
    for (String stem : List.of(name, name + "[0]", "a", "b", "ab", "a3", "a[1]")) {
      int net = builder.addNet(stem);
      builder.addAtom(stem, library.inputPad(), AtomDetails.atLine(1));
      builder.addPin(0, 0, net);
      int output = builder.addNet(stem + "'");
      builder.addAtom(stem + "'", library.lut(), AtomDetails.atLine(1));
      builder.addPin(0, 0, net);
      builder.addPin(1, 0, output);
      builder.addAtom("out:" + stem + "'", library.outputPad(), AtomDetails.atLine(1));
      builder.addPin(0, 0, output);
    }
    return builder.build();
  }
}
