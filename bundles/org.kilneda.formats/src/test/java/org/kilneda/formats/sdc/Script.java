package org.kilneda.formats.sdc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.formats.blif.BlifReader;

/** Some SDC read for a small circuit, and the warnings that it drew. */
record Script(Circuit circuit, TimingConstraints constraints, List<Diagnostic> warnings) {
  static final String CLOCKS = "create_clock -period 10 clk\ncreate_clock -period 4 clk2\n";

  /** {@code buffered} is absorbed into {@code clk2}, and {@code spare} is swept. */
  static final Circuit CIRCUIT =
      circuitOf(
          """
          .model top
          .inputs clk clk2 a[0] a[1] a[2] spare
          .outputs y z
          .names clk2 buffered
          1 1
          .latch a[0] p re clk 0
          .names p a[1] a[2] n
          111 1
          .latch n y re buffered 0
          .latch p z fe clk 0
          .end
          """);

  static Circuit circuitOf(String blif) {
    return NetlistLowering.lower(
        BlifReader.parse("t.blif", blif, DiagnosticSink.IGNORE),
        new CellLibrary(6, List.of()),
        DiagnosticSink.IGNORE);
  }

  static Script of(String text, Circuit circuit) {
    List<Diagnostic> warnings = new ArrayList<>();
    return new Script(
        circuit,
        SdcReader.parse("t.sdc", text, circuit, ClockRules.STANDARD, warnings::add),
        warnings);
  }

  /** Reads a text that must draw no warning. */
  static TimingConstraints clean(String text) {
    Script script = of(text, CIRCUIT);
    assertThat(script.warnings).isEmpty();
    return script.constraints;
  }

  static List<String> names(Collection<Integer> pins) {
    return pins.stream().map(CIRCUIT::pinName).sorted().toList();
  }
}
