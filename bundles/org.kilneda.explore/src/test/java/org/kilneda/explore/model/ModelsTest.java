package org.kilneda.explore.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.explore.Circuits;
import org.kilneda.explore.fabric.Island;

/** The worked values of Das's thesis, and independent calculations. */
class ModelsTest {
  private static final Island USUAL = Circuits.island("k=4 n=8 i=18");
  private static final List<Traits> QUIP =
      List.of(
          new Traits(25724, 33, 0.670),
          new Traits(18178, 25, 0.673),
          new Traits(78872, 16, 0.634),
          new Traits(78245, 65, 0.614));

  private static double meanOverQuip(ToDoubleFunction<Prediction> figure) {
    return QUIP.stream()
        .map(circuit -> Prediction.of(circuit, USUAL))
        .mapToDouble(figure)
        .average()
        .orElseThrow();
  }

  @Test
  void theQuipCircuitsHaveThePublishedMeans() {
    assertThat(meanOverQuip(one -> one.circuit().gates() / one.density().clusters()))
        .isCloseTo(15.4, within(0.05));
    assertThat(meanOverQuip(one -> one.density().usedInputs())).isCloseTo(13.2, within(0.05));
    assertThat(meanOverQuip(Prediction::netLength)).isCloseTo(8.88, within(0.005));
    assertThat(meanOverQuip(Prediction::clusteredDepth)).isCloseTo(11.9, within(0.05));
  }

  @Test
  void splaHasItsWorkedValues() {
    Prediction spla = Prediction.of(new Traits(7438, 19, 0.726), USUAL);
    Density density = spla.density();
    double[] found = {
      density.luts(),
      density.mostFanout(),
      density.fanout(),
      density.clusters(),
      density.usedInputs(),
      spla.connectionLength(),
      spla.netLength(),
      spla.mappedDepth(),
      spla.clusteredDepth()
    };
    double[] worked = {4161.8, 37, 2.902, 520.2, 15.39, 3.683, 7.244, 8.617, 6.494};

    IntStream.range(0, found.length)
        .forEach(i -> assertThat(found[i]).isCloseTo(worked[i], withinPercentage(0.04)));
  }

  @Test
  void theMcncCircuitsHaveThePublishedBitsByThePrintedFormula() {
    double[] mcnc = {
      1779, 15, .738, 2557, 13, .714, 2196, 12, .738, 2732, 14, .662, 1861, 43, .524, 2939, 14,
      .721, 3165, 17, .743, 2556, 39, .554, 4272, 32, .560, 7438, 19, .726, 6023, 67, .644, 5474,
      52, .593, 8408, 19, .748, 8020, 17, .749, 12491, 25, .632, 13656, 25, .591, 14253, 40, .726,
      2531, 10, .527, 2901, 14, .646, 2979, 10, .517
    };
    Island winner = Circuits.island("k=6 n=10 i=24 fc-in=0.05 fc-out=0.15");
    List<Prediction> all =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    Prediction.of(
                        new Traits(mcnc[3 * i], mcnc[3 * i + 1], mcnc[3 * i + 2]), winner))
            .toList();

    assertThat(all.stream().mapToDouble(Prediction::publishedBits).average().orElseThrow())
        .isCloseTo(2.29e5, withinPercentage(1));
    assertThat(all.stream().mapToDouble(Prediction::bits).average().orElseThrow())
        .isCloseTo(3.48e5, withinPercentage(1));
  }

  @Test
  void theLengthIsSmoothWhereItsFormulaIsNot() {
    DoubleUnaryOperator length =
        rent ->
            new Prediction(new Traits(1, 1, rent), USUAL, new Density(0, 400, 1, 1, 1, 1))
                .connectionLength();

    assertThat(length.applyAsDouble(0.52)).isCloseTo(2.73, within(0.005));
    assertThat(length.applyAsDouble(0.5))
        .isBetween(length.applyAsDouble(0.49), length.applyAsDouble(0.51));
  }

  @Test
  void everySensitivityMatchesAFiniteDifference() {
    Prediction at = Prediction.of(new Traits(7438, 19, 0.67), USUAL);
    Sensitivity slopes = Sensitivity.of(at);
    ToDoubleBiFunction<DoubleUnaryOperator, Double> relative =
        (ratio, x) ->
            Math.log(ratio.applyAsDouble(x + 1e-5) / ratio.applyAsDouble(x - 1e-5)) / 2e-5;

    assertThat(slopes.lutsByK())
        .isCloseTo(
            relative.applyAsDouble(
                k -> Density.lutsPerGate(k + 1 - Density.fittedUnusedInputs(k), 0.67), 4.0),
            within(1e-6))
        .isCloseTo(-0.25, within(0.005));
    assertThat(slopes.depthByK())
        .isCloseTo(
            relative.applyAsDouble(
                k -> Prediction.lutsPerLevel(k - Density.fittedUnusedInputs(k)), 4.0),
            within(1e-6))
        .isCloseTo(-0.25, within(0.005));
    assertThat(slopes.clustersByN())
        .isCloseTo(
            relative.applyAsDouble(n -> new Density(0, 100, 1, 1, n, 1).clusters(), 8.0),
            within(1e-6));
    assertThat(slopes.depthByN())
        .isCloseTo(
            relative.applyAsDouble(
                n ->
                    1
                        - Prediction.localShare(
                            n, 4 - at.density().unusedInputs(), at.density().luts()),
                8.0),
            within(1e-6));
  }

  private static double bound(int rows, int columns, double works) {
    double[][] edges = new double[rows][columns];
    Arrays.stream(edges).forEach(row -> Arrays.fill(row, works));
    return CutsetBound.of(edges, rows, columns);
  }

  private static double enumerated(int rows, int columns, double works) {
    int edges = 2 * rows * columns;
    double chance = 0;
    for (int up = 0; up < 1 << edges; up++) {
      int reached = 1;
      for (int node = 0; node < rows * columns; node++) {
        int from = reached >> node & 1;
        reached |=
            (node % columns < columns - 1 ? from & up >> 2 * node : 0) << node + 1
                | (from & up >> 2 * node + 1) << node + columns;
      }
      chance +=
          (reached >> rows * columns - 1 & 1)
              * Math.pow(works, Integer.bitCount(up))
              * Math.pow(1 - works, edges - Integer.bitCount(up));
    }
    return chance;
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0.977965, 0.969927", "0.7, 0.775282, 0.673243"})
  void theCutsetBoundIsAboveEnumerationAndExactOnAChain(
      double works, double expected, double exact) {
    assertThat(bound(3, 3, works)).isCloseTo(expected, within(1e-6));
    assertThat(enumerated(3, 3, works)).isCloseTo(exact, within(1e-6));
    assertThat(bound(2, 4, works)).isGreaterThanOrEqualTo(enumerated(2, 4, works));
    assertThat(bound(1, 5, works)).isCloseTo(Math.pow(works, 4), within(1e-12));
  }

  private static Routability clma(int width, int faults) {
    return new Routability(width, width * 9 / 10, width / 10, 3, 997, 14673, 4.24, 100, faults);
  }

  @ParameterizedTest
  @CsvSource({"100, 47.8", "1000, 48.6", "4000, 51.6"})
  void clmaIsWithinFivePointsOfThePublishedRoutability(int batch, double published) {
    assertThat(100 * clma(20, 0).share(Routability.Paths.ANY, batch))
        .isCloseTo(published, within(5.0));
  }

  @Test
  void routabilityRisesWithTracksAndPathsAndFallsWithFaults() {
    double usual = clma(20, 0).share(Routability.Paths.ANY, 1000);

    assertThat(clma(30, 0).share(Routability.Paths.ANY, 1000)).isGreaterThan(usual);
    assertThat(clma(20, 2).share(Routability.Paths.ANY, 1000)).isLessThan(usual);
    assertThat(clma(20, 0).share(Routability.Paths.ONE, 1000)).isLessThan(usual);
  }
}
