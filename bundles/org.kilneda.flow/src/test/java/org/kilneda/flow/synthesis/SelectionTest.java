package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.RegularExpression;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.lowering.floorplan.AtomFinder;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.model.floorplan.Matching;
import org.kilneda.model.floorplan.Selector;

/** What the names of a design in Verilog select, in SDC and in directives. */
class SelectionTest {
  private static final String DESIGN =
      """
      module stage(input clk, input [1:0] d, output [1:0] q);
        reg [1:0] r;
        always @(posedge clk) r <= d;
        assign q = r;
      endmodule
      module pair(input clk, input [1:0] d, output [1:0] q);
        stage inner(clk, d, q);
      endmodule
      module store(input clk, input we, input [7:0] a, input [1:0] d, output [1:0] q);
        reg [1:0] words [0:255];
        reg [1:0] read;
        always @(posedge clk) begin if (we) words[a] <= d; read <= words[a]; end
        assign q = read;
      endmodule
      module through(input i, output o);
        assign o = i;
      endmodule
      module top(input clk, rst, we, input [7:0] a, input [1:0] din, output [1:0] dout, fetched,
                 output reg [1:0] last, output reg held, inout p, output seen, dout_tied);
        assign dout_tied = 0;
        reg [1:0] first;
        wire [1:0] probe;
        wire buffered;
        through b(clk, buffered);
        always @(posedge buffered) {last, first} <= {first ^ probe, din};
        always @(posedge clk or posedge rst) if (rst) held <= 0; else held <= a[0];
        stage u(clk, first, probe);
        pair v(clk, probe, dout);
        store m(clk, we, a, last, fetched);
        assign p = we ? a[1] : 1'bz;
        assign seen = ~p;
      endmodule
      """;

  private static Circuit circuit;
  private final List<Diagnostic> reported = new ArrayList<>();

  @BeforeAll
  static void synthesize(@TempDir Path folder) {
    Desk.assumeYosys();
    circuit =
        Flow.circuit(
            new Desk(folder).request("top.v", DESIGN), Progress.SILENT, DiagnosticSink.IGNORE);
  }

  private TimingConstraints read(String sdc) {
    return SdcReader.parse(
        "t.sdc", "create_clock -period 5 clk\n" + sdc, circuit, ClockRules.STANDARD, reported::add);
  }

  private static String namesOf(Stream<Integer> pins) {
    return pins.map(circuit::pinName).sorted().collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          get_cells {u.r[1] u/r_reg[1] u/q[1] probe[1] v/d[1]} => u.r[1]
          get_cells dout* => v.inner.r[0] v.inner.r[1]
          get_cells -regexp {probe.0.} => u.r[0]
          get_cells {u/d[*]} => first[0] first[1]
          get_cells u/* => u.r[0] u.r[1]
          get_cells -quiet {b/* u/clk b} => ''
          get_cells v => v.inner.r[0] v.inner.r[1]
          get_cells -hierarchical inner => v.inner.r[0] v.inner.r[1]
          get_cells -quiet -hierarchical d => ''
          get_cells -filter {NAME =~ u/*} => u.r[0] u.r[1]
          get_registers held => held_reg
          get_cells {*_reg[0]} -filter {NAME =~ *r[*]} => u.r[0] v.inner.r[0]
          expr {[get_cells first[0]] in [get_cells *_reg*]} => 1
          get_pins {probe[0]/C held/D} => held_reg/D u.r[0]/clk
          get_pins v/inner/d => v.inner.d[0] v.inner.d[1]
          get_pins {u/d[0] u/q[0]} -filter {DIRECTION == IN} => u.d[0]
          get_nets -of_objects [get_pins u/d[0]] => first[0]
          get_cells m/words -filter {REF_NAME =~ *ram} => m.words[0] m.words[1]
          get_cells {m.words[*]} => m.words[0] m.words[1]
          get_cells {m/read[1]} -filter {REF_NAME =~ *ram} => m.words[1]
          get_cells m/read_reg* -filter {REF_NAME =~ *ram} => m.words[0] m.words[1]
          get_ports p => p p$oe p$out
          """)
  void aQueryFindsItsObjects(String query, String expected) {
    read("puts [join [lsort [" + query + "]]]");

    assertThat(reported)
        .extracting(Diagnostic::cause)
        .containsExactly("prints \"" + expected + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          -through [get_pins u/d[0]] => u.r[0].D[0]
          -through [get_pins v/inner/q[0]] => out:dout[0].outpad[0]
          -through u/d[0] => first[0].Q[0]
          -to u/d[0] => u.r[0].D[0]
          -to u/q[0] => u.r[0].D[0] u.r[0].Q[0] u.r[0].clk[0]
          """)
  void anInstancesPortStandsForThePinsBeyondIt(String option, String expected) {
    PathException cut = read("set_false_path " + option).exceptions().get(0);

    assertThat(namesOf((cut.through().isEmpty() ? cut.to() : cut.through().get(0)).pins().stream()))
        .isEqualTo(expected);
  }

  @Test
  void aPortThatNothingPassesCutsNothingButCarriesAClock() {
    TimingConstraints read =
        read(
            "set_false_path -through [get_pins b/o]\n"
                + "create_clock -add -name inner -period 3 [get_pins b/o]");

    assertThat(read.exceptions()).isEmpty();
    assertThat(reported)
        .extracting(Diagnostic::cause)
        .singleElement()
        .asString()
        .contains("\"b.o\"");
    assertThat(namesOf(read.clocks().get(1).sourcePins().stream())).isEqualTo("clk.inpad[0]");
  }

  @ParameterizedTest
  @CsvSource({"probe.0., u.r[0]", "buffered, clk", "u.clk, clk", "u\\..*0., u.r[0]"})
  void aGlobalSignalGoesByItsAliases(String name, String expected) {
    Clocking.Rule rule =
        new Clocking.Rule(new RegularExpression(name), ClockModel.IDEAL, Optional.empty());

    assertThat(
            IntStream.range(0, circuit.netCount())
                .filter(net -> rule.names(circuit, net))
                .mapToObj(circuit::netName))
        .containsExactly(expected);
  }

  @Test
  void aClockOnOneInstancesInputDoesNotSpreadToTheOthers() {
    assertThatThrownBy(
            () -> read("create_generated_clock -source clk -divide_by 2 [get_pins u/clk]"))
        .hasMessageContaining("one of several inputs");
  }

  @Test
  void eachCommandReachesTheRightPadOfABidirectionalPort() {
    TimingConstraints read =
        read(
            """
            set_input_delay -clock clk -max 1 p
            set_output_delay -clock clk -max 2 [get_ports p]
            create_clock -name in -period 9 [get_ports p]
            create_generated_clock -name out -source [get_ports p] -divide_by 1 [get_ports p]
            """);

    assertThat(read.portDelays())
        .extracting(delay -> circuit.pinName(delay.pin()) + " " + Math.round(delay.delayNs()))
        .containsExactlyInAnyOrder("p.inpad[0] 1", "out:p$out.outpad[0] 2", "out:p$oe.outpad[0] 2");
    assertThat(read.clocks())
        .extracting(clock -> namesOf(clock.sourcePins().stream()))
        .containsExactly("clk.inpad[0]", "p.inpad[0]", "out:p$out.outpad[0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "; ",
      textBlock =
          """
          AUTOMATIC; dout[1]; v.inner.r[1]
          EXACT; probe[1]; u.r[1]
          EXACT; u/r[1]; u.r[1]
          EXACT; v/inner; v.inner.r[0] v.inner.r[1]
          EXACT; u.clk; ''
          AUTOMATIC; ^u[./]; u.r[0] u.r[1]
          REGEX; ^v/inner/; v.inner.r[0] v.inner.r[1]
          REGEX; ^dout; v.inner.r[0] v.inner.r[1]
          AUTOMATIC; p; p
          AUTOMATIC; out:p; out:p$out
          """)
  void aDirectiveFindsItsAtoms(Matching matching, String pattern, String expected) {
    Selector selector = FloorplanFactory.eINSTANCE.createSelector();
    selector.setMatching(matching);
    selector.setPattern(pattern);
    int[] atoms =
        new AtomFinder(circuit, List::of).select(List.of(selector), "", DiagnosticSink.IGNORE);

    assertThat(
            Arrays.stream(atoms)
                .mapToObj(circuit::atomName)
                .sorted()
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }
}
