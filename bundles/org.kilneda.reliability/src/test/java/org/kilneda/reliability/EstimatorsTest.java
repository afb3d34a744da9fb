package org.kilneda.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.progress.Progress;

/** The estimators against enumeration. */
class EstimatorsTest {
  private static final Sampling SAMPLING =
      new Sampling(OptionalLong.of(40_000), 0, 1, Progress.SILENT);

  private static Reliability exact(GateNetlist netlist) {
    return Exact.of(netlist, 1_000_000, Progress.SILENT).orElseThrow();
  }

  @Test
  void theExactEstimatorEqualsEnumeration() {
    for (int seed = 0; seed < 25; seed++) {
      Circuit circuit = RandomGates.of(8, seed);
      GateNetlist netlist = GateNetlist.of(circuit, RandomGates::chanceOf);

      Reliability found = exact(netlist);

      assertThat(found.whole())
          .isCloseTo(RandomGates.enumerate(circuit, any -> true), within(1e-12));
      assertThat(found.byOutput()[1])
          .isCloseTo(
              RandomGates.enumerate(circuit, netlist.nameOf(netlist.outputs()[1])::equals),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.005, 0.9756", "0.05, 0.7839", "0, 1"})
  void sixNandGatesAsInC17(double rate, double expected) {
    Circuit circuit =
        RandomGates.parse(
            ".model m\n.inputs a b c d e\n.outputs y z\n"
                + Stream.of("a c p", "c d q", "b q r", "q e s", "p r y", "r s z")
                    .map(".names %s\n11 0\n"::formatted)
                    .collect(Collectors.joining()));

    assertThat(
            exact(
                    GateNetlist.of(
                        circuit, net -> circuit.netName(net).charAt(0) <= 'e' ? 0.5 : rate))
                .whole())
        .isCloseTo(expected, within(0.00005));
  }

  @Test
  void theSamplersAreWithinTheirIntervalsAndTheHybridBeatsPairs() {
    int outside = 0;
    double hybridError = 0;
    double pairwiseError = 0;
    for (int seed = 0; seed < 30; seed++) {
      GateNetlist netlist = GateNetlist.of(RandomGates.of(20, seed), RandomGates::chanceOf);
      Reliability truth = exact(netlist);
      Sampling sampling = new Sampling(SAMPLING.samples(), 0, seed, Progress.SILENT);
      Reliability hybrid = Hybrid.of(netlist, sampling);
      for (Reliability found : List.of(hybrid, FaultInjection.of(netlist, sampling))) {
        outside += found.low() <= truth.whole() && truth.whole() <= found.high() ? 0 : 1;
        assertThat(found.high() - found.low()).isLessThan(0.011);
        assertThat(found.byOutput()).containsExactly(truth.byOutput(), within(0.012));
      }
      hybridError += Math.abs(hybrid.whole() - truth.whole());
      pairwiseError +=
          Math.abs(Pairwise.of(netlist, Progress.SILENT).orElseThrow().whole() - truth.whole());
    }

    assertThat(outside).as("of 60, where 3 are expected").isLessThan(9);
    assertThat(hybridError).isLessThan(pairwiseError / 2);
  }

  @Test
  void pairsKnowThatAnInputMeetsItself() {
    Circuit circuit =
        RandomGates.parse(
            ".model m\n"
                + ".inputs x y w\n"
                + ".outputs z\n"
                + ".names x y p\n"
                + "11 1\n"
                + ".names x p q\n"
                + "11 1\n"
                + ".names w f\n"
                + "1 1\n"
                + ".names q f z\n"
                + "11 1\n");
    // Only f fails, always, so z is wrong just when x AND (x AND y) is 1.
    GateNetlist netlist =
        GateNetlist.of(
            circuit,
            net ->
                Map.of("x", 0.5, "y", 0.5, "w", 1.0, "f", 1.0)
                    .getOrDefault(circuit.netName(net), 0.0));

    assertThat(Pairwise.of(netlist, Progress.SILENT).orElseThrow().whole())
        .isCloseTo(0.75, within(1e-12));
  }

  @Test
  void observabilityIsThatOfFlippingEachGate() {
    for (int seed = 0; seed < 30; seed++) {
      Circuit circuit = RandomGates.of(25, seed);
      GateNetlist netlist = GateNetlist.of(circuit, net -> 0.5);
      Combinational logic = Combinational.of(circuit);
      long[] tables = {
        0xAAAA_AAAA_AAAA_AAAAL,
        0xCCCC_CCCC_CCCC_CCCCL,
        0xF0F0_F0F0_F0F0_F0F0L,
        0xFF00_FF00_FF00_FF00L
      };

      Observability found =
          new Observability(
              netlist, net -> new long[] {tables[circuit.netName(net).charAt(1) - '0']}, 1, 1);

      netlist
          .gates()
          .forEach(
              gate ->
                  assertThat(16 * found.of(gate))
                      .isEqualTo(
                          (double)
                              IntStream.range(0, 16)
                                  .filter(
                                      inputs ->
                                          !RandomGates.outputsOf(logic, inputs, 0)
                                              .equals(
                                                  RandomGates.outputsOf(
                                                      logic,
                                                      inputs,
                                                      1L << netlist.node(gate).net())))
                                  .count()));
    }
  }

  @Test
  void diagramsBeyondTheLimitAreRefused() {
    assertThat(Exact.of(GateNetlist.of(RandomGates.of(40, 1), net -> 0.1), 100, Progress.SILENT))
        .isEmpty();
  }
}
