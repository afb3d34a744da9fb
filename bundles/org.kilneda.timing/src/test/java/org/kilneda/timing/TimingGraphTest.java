package org.kilneda.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.blif.BlifReader;

/** Loops and depth do not stop the analysis. */
class TimingGraphTest {
  private static final double LUT_NS = 0.6;
  private static final int DEPTH = 100_000;

  private final Fabric fabric =
      ArchitectureLowering.lower(
          BuiltInArchitectures.load("classic").orElseThrow(), DiagnosticSink.IGNORE);
  private final List<Diagnostic> warnings = new ArrayList<>();

  @Test
  void aRingOfInvertersIsListedAndCut() {
    List<TimingPath> paths =
        paths(
            """
            .model ring
            .inputs a
            .outputs y
            .names r3 r1
            0 1
            .names r1 r2
            0 1
            .names r2 r3
            0 1
            .names a r3 y
            11 1
            .end
            """);
    assertThat(warnings).extracting(Diagnostic::code).containsExactly("timing.loop");
    assertThat(warnings.get(0).cause()).contains("r1", "r2", "r3").doesNotContain("y");
    assertThat(warnings.get(0).location().line()).isIn(4, 6, 8);
    assertThat(paths).hasSize(1);
    assertThat((double) paths.get(0).delayNs()).isCloseTo(LUT_NS, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aVeryDeepChainIsTimed(boolean closed) {
    StringBuilder text = new StringBuilder(".model chain\n.inputs a\n.outputs n" + DEPTH + "\n");
    text.append(closed ? ".names a n" + DEPTH + " n1\n10 1\n" : ".names a n1\n0 1\n");
    for (int i = 1; i < DEPTH; i++) {
      text.append(".names n" + i + " n" + (i + 1) + "\n0 1\n");
    }
    TimingPath path = paths(text + ".end\n").get(0);
    assertThat(path.steps().size()).isEqualTo(2 * DEPTH + 2);
    assertThat(path.delayNs() / (DEPTH * LUT_NS)).isCloseTo(1, within(0.005));
    assertThat(warnings)
        .hasSize(closed ? 1 : 0)
        .allMatch(warning -> warning.toString().length() < 500);
  }

  private List<TimingPath> paths(String blif) {
    Circuit circuit =
        NetlistLowering.lower(
            BlifReader.parse("t.blif", blif, DiagnosticSink.IGNORE),
            fabric.library(),
            DiagnosticSink.IGNORE);
    TimingGraph graph = TimingGraph.of(circuit, warnings::add);
    CheckPlan plan = new CheckPlan(graph, TimingConstraints.defaults(circuit), Check.SETUP);
    DelayModel delays = DelayModel.beforePacking(graph, fabric);
    return SlackAnalysis.run(delays, plan, new float[circuit.pinCount()], 10).worstPaths();
  }
}
