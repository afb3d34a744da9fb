package org.kilneda.formats.sdc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kilneda.formats.sdc.Script.CIRCUIT;
import static org.kilneda.formats.sdc.Script.CLOCKS;
import static org.kilneda.formats.sdc.Script.clean;
import static org.kilneda.formats.sdc.Script.names;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.Derivation;
import org.kilneda.core.constraint.GatingMargin;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.constraint.Transition;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;

/** Generated clocks, clocks that replace others, latencies and units. */
class SdcClocksTest {
  /** Where OpenSTA has the options, the edges are those of its report_clock_properties. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -divide_by 1 | 10 | 1 | 4 | RISE FALL
          -combinational -invert | 10 | 4 | 11 | FALL RISE
          -divide_by 2 | 20 | 1 | 11 | ANY ANY
          -divide_by 3 | 30 | 3 | 12 | ANY ANY
          -divide_by 4 -invert | 40 | 21 | 41 | ANY ANY
          -multiply_by 2 | 5 | 0.5 | 2 | ANY ANY
          -multiply_by 2 -duty_cycle 120/2 | 5 | 0.5 | 3.5 | ANY ANY
          -edges {2 3 6} | 20 | 4 | 11 | FALL RISE
          -edges {1 1 3} -edge_shift {0 2 0} | 10 | 1 | 3 | RISE RISE
          -multiply_by 5 -divide_by 2 -phase 90 -offset 0.1 | 4 | 1.5 | 2.7 | ANY ANY
          """)
  void aGeneratedClockFollowsItsMaster(
      String options, double periodNs, double riseNs, double fallNs, String causes) {
    Clock clock =
        clean(
                "create_generated_clock -source [get_pins p/C] "
                    + options
                    + " [get_pins p/Q]\n"
                    + "create_clock -period 10 -waveform {1 4} clk")
            .clocks()
            .get(1);
    Derivation derivation = clock.derivation().orElseThrow();

    assertThat(new double[] {clock.periodNs(), clock.riseNs(), clock.fallNs()})
        .containsExactly(new double[] {periodNs, riseNs, fallNs}, within(1e-9));
    assertThat(derivation.riseFrom() + " " + derivation.fallFrom()).isEqualTo(causes);
    assertThat(derivation.master()).isZero();
    assertThat(clock.name()).isEqualTo("p");
  }

  @Test
  void aForwardedClockIsOnItsPadAndBelongsWithItsMaster() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                create_generated_clock -name out -source clk2 -divide_by 2 [get_ports y]
                set_false_path -to [get_clocks -include_generated_clocks clk2]
                """);

    assertThat(names(read.clocks().get(2).sourcePins())).containsExactly("out:y.outpad[0]");
    assertThat(read.exceptions().get(0).to().clocks()).containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          create_clock -period 0 clk; create_generated_clock -source clk p | without a period
          create_clock -period 1 clk; create_generated_clock -name g -source clk clk | use -add
          create_clock -period 1 clk; create_clock -add -name b -period 2 clk; create_generated_clock -source clk p | -master_clock
          create_generated_clock -source p z; create_generated_clock -source z p | from itself
          create_clock -period 1 clk; create_generated_clock -source clk -edges {3 2 1} p | not one pulse
          create_clock -period 1 clk; create_generated_clock -source clk -edges {1 2} p | Give three
          create_clock -period 1 clk; create_generated_clock -source clk -divide_by 0 p | 1 or more
          """)
  void aClockThatCannotBeGeneratedIsRefused(String text, String words) {
    assertThat(assertThrows(InputException.class, () -> Script.of(text, CIRCUIT)))
        .hasMessageContaining(words);
  }

  @Test
  void aClockReplacesThatOnItsPinUnlessItIsAdded() {
    Script read =
        Script.of(
            CLOCKS
                + """
                set_false_path -from clk -to clk2
                set_max_delay 1 -from clk2
                create_clock -name late -period 5 clk
                create_clock -name more -period 6 -add clk
                """,
            CIRCUIT);

    assertThat(read.constraints().clocks())
        .extracting(Clock::name)
        .containsExactly("clk2", "late", "more");
    assertThat(read.constraints().exceptions())
        .extracting(PathException::from)
        .containsExactly(PathEnd.onClocks(List.of(0)));
    assertThat(read.warnings())
        .extracting(Diagnostic::code, warning -> warning.location().line())
        .containsExactly(tuple("sdc.duplicate-clock", 5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "create_clock -period 2.5ns clk",
        "create_clock -period {400 MHz} clk",
        "set_units -time ps; create_clock -period 2500 clk",
        "set_units -time 100.0ps; create_clock -period 25 clk",
        "set_time_format -unit us; create_clock -period 2500ps clk",
        "set_units -time ps; create_clock -period 2500 -name v; create_clock -period [get_property"
            + " v period] clk"
      })
  void unitsScaleTimes(String text) {
    assertThat(clean(text).clocks()).extracting(Clock::periodNs).containsOnly(2.5);
  }

  @Test
  void aLatencyThatAPortDelayIncludesCountsOnce() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                set_input_delay -clock clk -source_latency_included 5 a[0]
                set_output_delay -clock clk -source_latency_included 5 y
                set_clock_latency -source -min 1 [get_ports clk]
                set_clock_latency -source -max 2 clk
                """);

    assertThat(read.portDelays())
        .extracting(PortDelay::delayNs)
        .containsExactly(3.0, 4.0, 6.0, 7.0);
  }

  @Test
  void theWorseOfARisingAndAFallingDelayCounts() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                set_input_delay -clock clk 9 a[0]
                set_input_delay -clock clk -rise 2 a[0]
                set_input_delay -clock clk -fall 1 a[0]
                """);

    assertThat(read.portDelays())
        .extracting(PortDelay::check, PortDelay::delayNs)
        .containsExactly(tuple(Check.SETUP, 2.0), tuple(Check.HOLD, 1.0));
  }

  @Test
  void marginsAreByEdgeAndByGate() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                set_clock_uncertainty -setup -rise_from clk -fall_to clk2 0.1
                set_clock_uncertainty -hold 0.2 [get_ports clk2]
                set_clock_gating_check -setup 0.3
                set_clock_gating_check -hold 0.4 [get_clocks clk2]
                """);

    assertThat(read.uncertainties())
        .extracting(
            given -> given.from().transition(),
            given -> given.to().transition(),
            given -> given.to().clocks())
        .containsExactly(
            tuple(Transition.RISE, Transition.FALL, List.of(1)),
            tuple(Transition.ANY, Transition.ANY, List.of(1)));
    assertThat(read.gatingMargins())
        .containsExactly(
            new GatingMargin(Check.SETUP, PathEnd.ANYWHERE, 0.3),
            new GatingMargin(Check.HOLD, PathEnd.onClocks(List.of(1)), 0.4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source nowhere.sdc",
        "set_timing_derate -late 1.05",
        "create_clock -name v -period 1 [get_ports -quiet nowhere]",
        "create_generated_clock -source clk nowhere",
        "set_clock_uncertainty 1 [get_ports y]"
      })
  void aLineThatTheTimingDependsOnIsNotPassedOver(String line, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("t.sdc"), CLOCKS + line);
    List<Diagnostic> warnings = new ArrayList<>();
    List<Location> unheeded = new ArrayList<>();
    SdcReader.read(file, CIRCUIT, ClockRules.STANDARD, warnings::add, unheeded::add);

    assertThat(unheeded).containsExactly(Location.of(file).atLine(3));
    assertThat(warnings).extracting(Diagnostic::severity).containsOnly(Severity.WARNING);
  }

  @Test
  void commandsThatCannotMatterDrawOneNote() {
    Script read =
        Script.of(
            CLOCKS
                + "set_load 1 y; set_load 2 z; set_timing_derate 1\n"
                + "set_max_fanout 9 [current_design]",
            CIRCUIT);

    assertThat(read.constraints()).isEqualTo(clean(CLOCKS));
    assertThat(read.warnings())
        .extracting(Diagnostic::toString)
        .singleElement()
        .asString()
        .contains("t.sdc:3: info", "set_load, set_timing_derate, current_design, set_max_fanout");
  }
}
