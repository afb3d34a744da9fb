package org.kilneda.formats.sdc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kilneda.formats.sdc.Script.CIRCUIT;
import static org.kilneda.formats.sdc.Script.CLOCKS;
import static org.kilneda.formats.sdc.Script.clean;
import static org.kilneda.formats.sdc.Script.names;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;

/** What queries find, and the paths that they select. */
class SdcQueriesTest {
  /** The net {@code en} is called {@code u.s} too. */
  private static final Circuit NESTED =
      Script.circuitOf(
          """
          .model top
          .inputs clk aux d
          .outputs y
          .names aux naux
          0 1
          .latch d u.m[0] re clk 0
          .latch d u.m[1] re naux 0
          .latch u.m[0] en fe clk 0
          .names en u.s
          1 1
          .names en u.m[1] y
          11 1
          .end
          """);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          get_cells u/m => u.m[0] u.m[1]
          get_registers {sync:u|m[1]} => u.m[1]
          get_cells u/m_reg[*] => u.m[0] u.m[1]
          get_cells u/s_reg => en
          get_cells u/* => u.m[0] u.m[1]
          get_cells u => u.m[0] u.m[1]
          get_cells u/s => en
          get_cells -hier m => u.m[0] u.m[1]
          get_cells -nocase EN => en
          get_cells -regexp {u/m\\[\\d{1}\\]} => u.m[0] u.m[1]
          get_cells -regexp {.*m_reg\\\\[1\\\\]} => u.m[1]
          get_cells -quiet nowhere => ''
          get_pins {u/m_reg[0]/C u.s/CK} => en/clk u.m[0]/clk
          get_pins -hierarchical m[0]/* => u.m[0]/D u.m[0]/Q u.m[0]/clk
          get_keepers {d y} => d y
          get_cells -filter {IS_SEQUENTIAL && NAME !~ *m*} => en
          get_cells -filter {!is_sequential && (ref_name == LUT1 || NAME =~ x*)} => naux
          get_cells -filter {NAME =~ *e*} => en
          get_cells -filter {NAME =~ u/m_reg[*] && REF_NAME =~ FD*} => u.m[0] u.m[1]
          get_pins -of [get_cells en] -filter {DIRECTION == OUT} => en/Q
          get_pins -of_objects [get_nets d] => u.m[0]/D u.m[1]/D
          get_nets -of_objects [get_pins en/D] => u.m[0]
          get_clocks -of_objects [get_pins u.m[1]/C] => aux
          get_clocks -filter {PERIOD > 5} => clk
          get_port -filter {direction == output} => y
          all_inputs -no_clocks => d
          all_registers -clock clk => en u.m[0]
          all_registers -fall_clock [all_clocks] -data_pins => en/D u.m[1]/D
          all_registers -clock aux -clock_pins -output_pins => u.m[1]/Q u.m[1]/clk
          remove_from_collection [all_inputs] clk => aux d
          add_to_collection [get_ports d] [get_ports {d y}] => d y
          filter_collection [get_cells] is_combinational => naux y
          lreplace [all_inputs] [lsearch [all_inputs] [get_ports clk]] 0 => aux d
          foreach_in_collection c [get_cells u/m] {append_to_collection r [get_pins $c/D]}; set r => u.m[0]/D u.m[1]/D
          get_ports [get_object_name [index_collection [all_inputs] [sizeof_collection [all_outputs]]]] => aux
          get_property [get_clocks aux] sources => aux
          lmap c [get_cells u/m] {if {$c eq [get_cells u/m[0]]} continue; set c} => u.m[1]
          expr {[get_cells u/m[0]] in [all_registers]} => 1
          lsearch [get_cells u/m] [get_cells u/m[1]] => 1
          """)
  void aQueryFindsItsObjects(String query, String expected) {
    Script read =
        Script.of(
            "create_clock -period 10 clk; create_clock -period 4 aux\n"
                + "puts [join [lsort ["
                + query
                + "]]]",
            NESTED);

    assertThat(read.warnings())
        .extracting(Diagnostic::cause)
        .containsExactly("prints \"" + expected + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          get_clocks -of q/C => a b
          get_clocks -of q/C; set_case_analysis 0 s; get_clocks -of q/C => a
          set_case_analysis 1 s; get_clocks -of [get_nets m] => b
          set_case_analysis 1 s; all_registers -clock a => ''
          set_case_analysis 1 q/C; all_registers -clock a => r
          """)
  void queriesOfClocksHeedTheCaseAnalysisSoFar(String query, String expected) {
    Circuit multiplexed =
        Script.circuitOf(
            """
            .model top
            .inputs a b s d
            .outputs r
            .names s a b m
            01- 1
            1-1 1
            .latch d q re m 0
            .latch q r re m 0
            .end
            """);

    assertThat(
            Script.of("create_clock -period 10 {a b}; puts [" + query + "]", multiplexed)
                .warnings())
        .extracting(Diagnostic::cause)
        .containsExactly("prints \"" + expected + "\"");
  }

  @Test
  void aPortStaysAPortInListsAndLoopsThoughAClockHasItsName() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                proc cut {args} {foreach port [lindex $args 0] {eval set_false_path -setup -from $port}}
                cut [lsort [get_ports clk]]
                """);

    assertThat(names(read.exceptions().get(0).from().pins())).containsExactly("clk.inpad[0]");
  }

  @Test
  void throughPointsKeepTheirOrderAndEdges() {
    PathException read =
        clean(
                CLOCKS
                    + "set_false_path -fall_from clk -thr [get_nets p] -rise_through n -to y -fall"
                    + " -comment x")
            .exceptions()
            .get(0);

    assertThat(Stream.concat(read.through().stream(), Stream.of(read.from(), read.to())))
        .extracting(end -> end.transition() + " " + names(end.pins()))
        .containsExactly("ANY [p.Q[0]]", "RISE [n.out[0]]", "FALL []", "FALL [out:y.outpad[0]]");
  }

  @Test
  void aQuietExceptionThroughNothingCutsNothing() {
    assertThat(
            clean(CLOCKS + "set_false_path -quiet -from clk -through [get_nets -quiet no]")
                .exceptions())
        .isEmpty();
  }

  @Test
  void aDelayOfTheDatapathAloneHasNoHoldCheck() {
    String text =
        "set_max_delay 1 -datapath_only -from p; set_min_delay 1 -ignore_clock_latency -to y";

    assertThat(clean(CLOCKS + text).exceptions())
        .extracting(read -> read.kind() + " " + read.check() + " " + read.isDatapathOnly())
        .containsExactly("DELAY SETUP true", "FALSE_PATH HOLD false", "DELAY HOLD true");
  }

  @Test
  void casesAndGatesAreByPin() {
    TimingConstraints read =
        clean(
            CLOCKS
                + """
                set_case_analysis one a[1]; set_case_analysis 0 [get_nets p]
                set_disable_clock_gating_check {n p}
                set_disable_timing -from in[1] n
                """);

    assertThat(read.caseLevels().entrySet())
        .extracting(level -> CIRCUIT.pinName(level.getKey()) + " " + level.getValue())
        .containsExactlyInAnyOrder("a[1].inpad[0] true", "p.Q[0] false");
    assertThat(names(read.exceptions().get(0).to().pins()))
        .containsExactly("n.in[0]", "n.in[1]", "n.in[2]");
    assertThat(read.disabledArcs())
        .extracting(arcs -> names(arcs.fromPins()) + " " + names(arcs.toPins()))
        .containsExactly("[n.in[1]] [n.out[0]]");
  }

  @Test
  void aCommandLineSelectsPathsByNamesAndQueries() {
    TimingConstraints constraints = clean(CLOCKS);
    PathSet paths =
        SdcReader.paths(
            CIRCUIT, constraints, Optional.of("clk2"), List.of("n"), Optional.of("[get_pins y/D]"));

    assertThat(paths.from().clocks()).containsExactly(1);
    assertThat(names(paths.through().get(0).pins())).containsExactly("n.out[0]");
    assertThat(names(paths.to().pins())).containsExactly("y.D[0]");
    assertThat(
            assertThrows(
                InputException.class,
                () ->
                    SdcReader.paths(
                        CIRCUIT, constraints, Optional.empty(), List.of("no"), Optional.empty())))
        .hasMessageContaining("-through \"no\" matches nothing");
  }
}
