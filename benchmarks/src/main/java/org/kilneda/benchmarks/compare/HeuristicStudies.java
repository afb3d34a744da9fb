package org.kilneda.benchmarks.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The claims of the theses of Du and of Bao (both Guelph, 2004), which share their circuits and
 * their baseline.
 */
final class HeuristicStudies {
  private static final String COST = Study.COST;
  private static final String SECONDS = Study.SECONDS;

  /** Bao's random placements. */
  private static final Map<String, Integer> RANDOM_COSTS =
      Map.of(
          "tseng",
          41286,
          "ex5p",
          42301,
          "alu4",
          61504,
          "seq",
          79903,
          "frisc",
          229152,
          "spla",
          236251,
          "ex1010",
          332664,
          "s38584.1",
          559870,
          "clma",
          796591);

  /** A placer with its options, and the most that it may leave of a random placement's cost. */
  private record Claim(String placer, double share) {}

  private static final List<Claim> FROM_RANDOM =
      List.of(
          new Claim("cluster-seed", 0.85),
          new Claim("cheapest-first", 0.80),
          new Claim("bisection", 0.62),
          new Claim("window-search", 0.47),
          new Claim("neighbour-search", 0.47),
          new Claim("grasp", 0.42),
          new Claim("local-search", 0.40),
          new Claim("annealed-bisection", 0.32),
          new Claim("tabu", 0.32),
          new Claim("simple-anneal", 0.28),
          new Claim("genetic", 0.95),
          // Du's checkpoints, each with five points of room.
          new Claim("clustered placer.cluster-swaps=off", 0.76),
          new Claim("clustered", 0.71),
          new Claim("clustered-each+random-search", 0.44),
          new Claim("multilevel", 0.31));

  private static final List<String> OTHERS =
      List.of(
          "vplace",
          "random",
          "greedy",
          "greedy place.inner-num=10",
          "greedy placer.large-nets=off",
          "multilevel placer.cluster-swaps=off",
          "random-search",
          "clustered+window-search",
          "clustered+neighbour-search",
          "clustered+evolution",
          "clustered+quench",
          "clustered+warm-anneal",
          "threshold");

  private HeuristicStudies() {}

  static void run(Study study) {
    study.forEachCase(
        "flow=textbook" + Study.WIRE,
        one ->
            Stream.concat(OTHERS.stream(), FROM_RANDOM.stream().map(Claim::placer))
                .forEach(placer -> one.run(placer, "placer=" + placer)));
    study.printRatios("vplace", COST, SECONDS);
    Study.atMost("greedy: cost", study.ratio("greedy", "vplace", COST), 1.015);
    Study.atMost("greedy: time", study.ratio("greedy", "vplace", SECONDS), 0.5);
    Study.atMost(
        "greedy at inner_num 10: cost",
        study.ratio("greedy place.inner-num=10", "vplace", COST),
        1.005);
    Study.atMost(
        "greedy without large nets: cost over greedy",
        study.ratio("greedy placer.large-nets=off", "greedy", COST),
        1.015);
    Study.atMost("multilevel: cost", study.ratio("multilevel", "vplace", COST), 1.03);
    Study.atMost(
        "multilevel: worst cost",
        Arrays.stream(Tool.ratios(study.means("multilevel", COST), study.means("vplace", COST)))
            .max()
            .orElseThrow(),
        1.07);
    Study.atMost("multilevel: time", study.ratio("multilevel", "vplace", SECONDS), 1 / 3.5);
    Study.atMost("multilevel: time over greedy", study.ratio("multilevel", "greedy", SECONDS), 1);
    Study.atMost(
        "a warm anneal over a quench",
        study.ratio("clustered+warm-anneal", "clustered+quench", COST),
        1);
    judgeSearches(study);
  }

  private static void judgeSearches(Study study) {
    double[] published =
        study.circuits().stream()
            .mapToDouble(
                circuit ->
                    RANDOM_COSTS.containsKey(circuit.name())
                        ? RANDOM_COSTS.get(circuit.name())
                        : Double.NaN)
            .toArray();
    Study.atMost(
        "random: off the published cost by",
        Math.abs(Averages.geometricMean(Tool.ratios(study.means("random", COST), published)) - 1),
        0.04);
    Study.atMost(
        "random-search: off Du's share of the random cost by",
        Math.abs(shareOfTotal(study, "random-search", "random") / (102427.0 / 238697) - 1),
        0.1);
    FROM_RANDOM.forEach(
        claim ->
            Study.atMost(
                claim.placer + ": total over random",
                shareOfTotal(study, claim.placer, "random"),
                claim.share));
    Study.atMost(
        "tabu over neighbour-search", shareOfTotal(study, "tabu", "neighbour-search"), 0.8);
    Study.atMost(
        "tabu: time over simple-anneal", study.ratio("tabu", "simple-anneal", SECONDS), 0.5);
    Study.atMost(
        "clustered over flat: window-search",
        shareOfTotal(study, "clustered+window-search", "window-search"),
        0.92);
    Study.atMost(
        "clustered over flat: neighbour-search",
        shareOfTotal(study, "clustered+neighbour-search", "neighbour-search"),
        0.92);
    Study.atMost(
        "clustered over flat: genetic",
        shareOfTotal(study, "clustered+evolution", "genetic"),
        0.75);
  }

  /** The theses compare the sums over the suite. */
  private static double shareOfTotal(Study study, String label, String base) {
    return Arrays.stream(study.means(label, COST)).sum()
        / Arrays.stream(study.means(base, COST)).sum();
  }
}
