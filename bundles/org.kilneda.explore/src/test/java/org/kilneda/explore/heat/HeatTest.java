package org.kilneda.explore.heat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.formats.figures.HotSpotFiles;

/** Moment matching against closed forms and against small steps. */
class HeatTest {
  private static final List<HotSpotFiles.Block> GRID =
      IntStream.range(0, 9)
          .mapToObj(
              i -> new HotSpotFiles.Block("b" + i, 0.003, 0.002, 0.003 * (i % 3), 0.002 * (i / 3)))
          .toList();
  private static final double[] WATTS = {9, 0, 1, 2, 12, 0, 0, 3, 5};

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void oneNodeFollowsItsExponential(int poles) {
    ThermalNetwork node = new ThermalNetwork(1, new double[][] {{0.5}}, new double[] {0.2});
    Leakage none = new Leakage(new double[1], 45);
    Simulator matched = new MomentSimulator(node, none, 0.1, poles, 1, new double[] {3});
    Simulator stepped = new BackwardEuler(node, none, 0.1, 1e-5);

    for (int interval = 1; interval < 10; interval++) {
      double exact = 6 * (1 - Math.exp(-0.1 * interval / 0.4));
      assertThat(matched.advance(new double[] {3})[0]).isCloseTo(exact, within(1e-9));
      assertThat(stepped.advance(new double[] {3})[0]).isCloseTo(exact, within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void theSteadyStateBalancesTheHeat(int poles) {
    ThermalNetwork network = ChipPackage.around(GRID, 0.1);
    Leakage none = new Leakage(new double[9], 45);
    double[] whole =
        network.factorWith(node -> 0).solve(Arrays.copyOf(WATTS, network.capacity().length));

    for (int node = 0; node < whole.length; node++) {
      double[] row = network.conductance()[node];
      assertThat(
              IntStream.range(0, row.length).mapToDouble(other -> row[other] * whole[other]).sum())
          .isCloseTo(node < 9 ? WATTS[node] : 0, within(1e-9));
    }
    assertThat(new MomentSimulator(network, none, 1e4, poles, 9, WATTS).advance(WATTS))
        .containsExactly(Arrays.copyOf(whole, 9), within(1e-7));
    assertThat(network.steadyRise(WATTS, none))
        .containsExactly(Arrays.copyOf(whole, 9), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"9, 0.5", "4, 3"})
  void aSteppedWorkloadWithLeakageStaysNearTheReference(int neighbours, double degrees) {
    Options options =
        Options.DEFAULTS
            .with(ThermalOptions.LEAKAGE, 0.05)
            .with(ThermalOptions.STEP, 1e-4)
            .with(ThermalOptions.NEIGHBOURS, neighbours);
    List<double[]> trace =
        IntStream.range(0, 20)
            .mapToObj(
                interval ->
                    IntStream.range(0, 9)
                        .mapToDouble(block -> WATTS[(block + interval / 4) % 9])
                        .toArray())
            .toList();

    List<double[]> matched = new Die(GRID, options).follow(trace, Progress.SILENT);
    List<double[]> reference =
        new Die(GRID, options.with(ThermalOptions.METHOD, ThermalOptions.Method.BACKWARD_EULER))
            .follow(trace, Progress.SILENT);

    assertThat(reference.get(3)[4]).isGreaterThan(60);
    IntStream.range(0, 20)
        .forEach(
            i -> assertThat(matched.get(i)).containsExactly(reference.get(i), within(degrees)));
  }

  @Test
  void aRunawayIsRefused() {
    assertThatThrownBy(
            () -> new Die(GRID, Options.DEFAULTS.with(ThermalOptions.LEAKAGE, 50.0)).steady(WATTS))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("leakage");
  }
}
