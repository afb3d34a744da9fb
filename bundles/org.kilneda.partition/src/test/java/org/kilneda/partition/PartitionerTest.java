package org.kilneda.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.hypergraph.HypergraphBuilder;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;

/** Partitions are legal, nearly always optimal on small graphs, and the same on any threads. */
class PartitionerTest {
  private static final int GRAPHS = 150;

  private static Bisector bisector(Search search, int threads) {
    return new Bisector(search, new Workers(threads, Progress.SILENT));
  }

  private static Partition partition(
      Hypergraph graph,
      int[] fixed,
      Balance balance,
      Partition.Objective objective,
      Search search) {
    return new Partitioner(bisector(search, 1), balance, objective)
        .partition(graph, fixed, Partitioner.Steering.NONE, 1);
  }

  private static Search usual() {
    return Search.of(CommonOptions.Effort.DEFAULT, Coarsening.FIRST_CHOICE);
  }

  private static int[] free(Hypergraph graph) {
    return IntStream.range(0, graph.vertexCount()).map(vertex -> Partitioner.FREE).toArray();
  }

  private static Hypergraph random(int vertices, int resources, int heaviestNet, Random random) {
    HypergraphBuilder builder = new HypergraphBuilder(vertices, resources);
    for (int vertex = 0; vertex < vertices; vertex++) {
      builder.addWeight(vertex, random.nextInt(resources), 1 + random.nextInt(3));
    }
    for (int net = 0; net < 2 * vertices; net++) {
      random.ints(1 + random.nextInt(4), 0, vertices).forEach(builder::addPin);
      builder.endNet(random.nextInt(heaviestNet + 1));
    }
    return builder.build();
  }

  /** Returns a grid of two-pin nets, with its vertices numbered in a random order. */
  private static Hypergraph grid(int width, int height) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, width * height).boxed().toList());
    Collections.shuffle(numbers, new Random(1));
    HypergraphBuilder builder = new HypergraphBuilder(numbers.size(), 1);
    for (int at = 0; at < numbers.size(); at++) {
      builder.addWeight(at, 0, 1);
      for (int other : new int[] {at % height == 0 ? -1 : at - 1, at - height}) {
        if (other >= 0) {
          builder.addPin(numbers.get(at));
          builder.addPin(numbers.get(other));
          builder.endNet(1);
        }
      }
    }
    return builder.build();
  }

  private static boolean isLegal(Partition partition, int[] fixed, Balance balance) {
    Hypergraph graph = partition.graph();
    return IntStream.range(0, fixed.length)
            .allMatch(
                vertex ->
                    fixed[vertex] == Partitioner.FREE
                        || fixed[vertex] == partition.partOf()[vertex])
        && IntStream.range(0, graph.resourceCount())
            .allMatch(
                resource ->
                    Arrays.stream(partition.loads(resource))
                        .allMatch(
                            load ->
                                load >= balance.least(graph.totalWeight(resource))
                                    && load <= balance.most(graph.totalWeight(resource))));
  }

  @ParameterizedTest
  @CsvSource({"1, 4, 0.1", "1, 1000000, 0.02", "2, 4, 0.1"})
  void aBisectionIsLegalAndNearlyAlwaysThatOfBruteForce(
      int resources, int heaviestNet, double tolerance) {
    int feasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Random random = new Random(seed);
      Hypergraph graph = random(12, resources, heaviestNet, random);
      int[] fixed = random.ints(12, -10, 2).map(part -> Math.max(part, Partitioner.FREE)).toArray();
      Balance balance = new Balance(2, tolerance);
      OptionalLong best =
          IntStream.range(0, 1 << 12)
              .mapToObj(
                  bits ->
                      new Partition(
                          graph,
                          2,
                          IntStream.range(0, 12).map(vertex -> bits >> vertex & 1).toArray()))
              .filter(partition -> isLegal(partition, fixed, balance))
              .mapToLong(partition -> partition.cost(Partition.Objective.CUT))
              .min();
      if (best.isEmpty()) {
        assertThatThrownBy(() -> partition(graph, fixed, balance, Partition.Objective.CUT, usual()))
            .isInstanceOf(InfeasibleException.class);
        continue;
      }
      Partition found = partition(graph, fixed, balance, Partition.Objective.CUT, usual());
      assertThat(isLegal(found, fixed, balance)).as("seed " + seed).isTrue();
      feasible++;
      optimal += found.cost(Partition.Objective.CUT) == best.getAsLong() ? 1 : 0;
    }
    assertThat(feasible).isGreaterThan(GRAPHS / 2);
    assertThat(optimal).isGreaterThanOrEqualTo((int) Math.ceil(0.98 * feasible));
  }

  @ParameterizedTest
  @EnumSource(Coarsening.class)
  void everyCoarseningFindsTheStraightCutOfAGrid(Coarsening coarsening) {
    Hypergraph graph = grid(60, 24);
    Search search = new Search(coarsening, 6, 4, 6, true);

    assertThat(
            partition(graph, free(graph), new Balance(2, 0.02), Partition.Objective.CUT, search)
                .cost(Partition.Objective.CUT))
        .isEqualTo(24);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 8})
  void manyPartsObeyTheBalanceOfEachResourceAndTheFixedVertices(int parts) {
    Random random = new Random(parts);
    Hypergraph graph = random(700, 3, 5, random);
    int[] fixed =
        random
            .ints(700, -10 * parts, parts)
            .map(part -> Math.max(part, Partitioner.FREE))
            .toArray();
    Balance balance = new Balance(parts, 0.02);
    Search search = new Search(Coarsening.FIRST_CHOICE, 4, 4, 3, true);

    Partition byCut = partition(graph, fixed, balance, Partition.Objective.CUT, search);
    Partition byConnectivity =
        partition(graph, fixed, balance, Partition.Objective.CONNECTIVITY, search);

    assertThat(List.of(byCut, byConnectivity)).allMatch(found -> isLegal(found, fixed, balance));
    assertThat(byCut.cost(Partition.Objective.CUT))
        .isLessThan(byConnectivity.cost(Partition.Objective.CUT));
    assertThat(byConnectivity.cost(Partition.Objective.CONNECTIVITY))
        .isLessThan(byCut.cost(Partition.Objective.CONNECTIVITY));
  }

  @Test
  void theThreadsDoNotChangeTheResult() {
    Hypergraph graph = random(1500, 1, 3, new Random(1));
    List<int[]> results =
        Stream.of(1, 4)
            .map(
                threads ->
                    new Partitioner(
                        bisector(new Search(Coarsening.FIRST_CHOICE, 6, 8, 3, true), threads),
                        new Balance(2, 0.02),
                        Partition.Objective.CUT))
            .map(
                partitioner ->
                    partitioner
                        .partition(graph, free(graph), Partitioner.Steering.NONE, 7)
                        .partOf())
            .toList();

    assertThat(results.get(1)).isEqualTo(results.get(0));
  }

  @Test
  void theRentExponentIsAHalfForAGridAndNearZeroForAChain() {
    Bisector bisector = bisector(Search.of(CommonOptions.Effort.FAST, Coarsening.FIRST_CHOICE), 1);

    assertThat(RentExponent.of(grid(64, 64), bisector, 1).orElseThrow()).isBetween(0.44, 0.56);
    assertThat(RentExponent.of(grid(1, 4096), bisector, 1).orElseThrow()).isBetween(-0.05, 0.05);
  }
}
