package org.kilneda.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.formats.blif.CircuitWriter;
import org.kilneda.reliability.harden.Rewirer;

/** Hardening keeps every function and every budget. */
class HardeningTest {
  private static final Options OPTIONS = Options.DEFAULTS.with(ReliabilityOptions.SAMPLES, 1);

  private static GateNetlist withRate(Circuit circuit, double inputChance) {
    return GateNetlist.of(
        circuit, net -> circuit.netName(net).matches("s[0-3]") ? inputChance : 0.01);
  }

  /**
   * Where the inputs are nearly always 0, simulation passes wrong changes, and only the proofs stop
   * them.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.001})
  void randomCircuitsKeepTheirFunctionsAndBudgets(double inputChance) throws IOException {
    double risk = 0;
    double hardenedRisk = 0;
    for (int seed = 0; seed < 60; seed++) {
      Circuit circuit = RandomGates.of(40, seed);
      Assessment before = Assessment.of(withRate(circuit, inputChance), OPTIONS, Progress.SILENT);

      Assessment after =
          Assessment.of(
              before.hardened(ReliabilityOptions.Hardening.BOTH, OPTIONS, Progress.SILENT),
              OPTIONS,
              Progress.SILENT);

      ByteArrayOutputStream blif = new ByteArrayOutputStream();
      CircuitWriter.write(after.netlist().toCircuit(), blif);
      Combinational written =
          Combinational.of(RandomGates.parse(blif.toString(StandardCharsets.UTF_8)));
      for (int inputs = 0; inputs < 1 << RandomGates.INPUTS; inputs++) {
        assertThat(RandomGates.outputsOf(written, inputs, 0))
            .as("seed " + seed)
            .isEqualTo(RandomGates.outputsOf(Combinational.of(circuit), inputs, 0));
      }
      assertThat(written.covers()).hasSize((int) after.netlist().gates().count());
      assertThat(after.costs().area()).isLessThanOrEqualTo(1.1 * before.costs().area() + 1e-9);
      assertThat(after.costs().delay()).isLessThanOrEqualTo(before.costs().delay() + 1e-6);
      risk += before.gates().risk();
      hardenedRisk += after.gates().risk();
    }
    assertThat(hardenedRisk).isLessThan(0.7 * risk);
  }

  @Test
  void aWireMovesSoThatAGateCanGo() {
    // No node equals p, but y can read r, and p then needs no s0. The slow z gives them time.
    Circuit circuit =
        RandomGates.parse(
            ".model m\n"
                + ".inputs s0 s1 s2 s3\n"
                + ".outputs r y z\n"
                + ".names s0 s3 x\n"
                + "10 1\n"
                + "01 1\n"
                + ".names x s1 w\n"
                + "10 1\n"
                + "01 1\n"
                + ".names w s2 z\n"
                + "10 1\n"
                + "01 1\n"
                + ".names s0 s2 r\n"
                + "11 1\n"
                + ".names s0 s1 p\n"
                + "11 1\n"
                + ".names p s2 s3 y\n"
                + "111 1\n");

    GateNetlist rewired = Rewirer.rewire(withRate(circuit, 0.5), 100, 1, Progress.SILENT);

    assertThat(Observability.of(rewired, 64, 1).risk())
        .isLessThan(Observability.of(withRate(circuit, 0.5), 64, 1).risk());
  }
}
