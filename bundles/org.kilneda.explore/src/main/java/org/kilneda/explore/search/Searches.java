package org.kilneda.explore.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.explore.internal.Cholesky;

/**
 * The strategies for searching a grid of architecture parameters. Each leaves its winner as the
 * best of the {@link Trials}.
 */
public final class Searches {
  /** The most parameters that the design of experiments has columns for. */
  public static final int MOST_PARAMETERS = 11;

  /**
   * The generator row, whose shifts give eleven rows of Plackett and Burman's design. The twelfth
   * is all low.
   */
  private static final String GENERATOR = "++-+++---+-";

  /** The share of the heaviest pair's weight below which an interaction is ignored. */
  private static final double NEGLIGIBLE = 0.1;

  /** How many of the model's best points are candidates. The others are not looked at again. */
  private static final int MOST_CANDIDATES = 20_000;

  /**
   * A point that fails counts as this much further from the model than any other, as a logarithm.
   */
  private static final double FAILURE = 0.3;

  /** Two parameters, and how much the effect of one depends on the other. */
  public record Pair(int first, int second, double weight) {}

  private Searches() {}

  /** Tries every level of one parameter after another, and keeps each winner. */
  public static void sequential(Trials trials, List<Integer> start) {
    List<Integer> point = start;
    for (int parameter = 0; parameter < start.size(); parameter++) {
      point =
          trials.bestOf(
              Trials.varied(
                  List.of(point),
                  parameter,
                  IntStream.range(0, trials.sizes().get(parameter)).toArray()));
    }
  }

  /**
   * Measures only a few points, one after another: each the most hopeful by a model and by its
   * {@link GaussianProcessCorrection} from those before. The thesis takes the model's best at once,
   * which are neighbours and share its errors.
   *
   * @param model a positive score, as the measured ones are; infinite for a point that cannot be
   *     built
   */
  public static void pruned(Trials trials, ToDoubleFunction<List<Integer>> model, int finalists) {
    Map<List<Integer>, Double> predicted = new LinkedHashMap<>();
    trials
        .allPoints()
        .forEach(point -> predicted.put(point, StrictMath.log(model.applyAsDouble(point))));
    List<List<Integer>> left =
        predicted.keySet().stream()
            .filter(point -> Double.isFinite(predicted.get(point)))
            .sorted(Comparator.comparingDouble(predicted::get))
            .limit(Math.max(MOST_CANDIDATES, finalists))
            .collect(Collectors.toCollection(ArrayList::new));
    Function<List<Integer>, double[]> scaled =
        point ->
            IntStream.range(0, point.size())
                .mapToDouble(i -> point.get(i) / Math.max(1.0, trials.sizes().get(i) - 1) - 0.5)
                .toArray();
    while (trials.scores().size() < finalists && !left.isEmpty()) {
      double[] errors =
          trials.scores().entrySet().stream()
              .mapToDouble(
                  trial -> StrictMath.log(trial.getValue()) - predicted.get(trial.getKey()))
              .toArray();
      double failed = Arrays.stream(errors).filter(Double::isFinite).max().orElse(0) + FAILURE;
      GaussianProcessCorrection correction =
          new GaussianProcessCorrection(
              trials.scores().keySet().stream().map(scaled).toList(),
              Arrays.stream(errors)
                  .map(error -> Double.isFinite(error) ? error : failed)
                  .toArray());
      double[] hopes =
          left.stream()
              .mapToDouble(
                  point -> predicted.get(point) + correction.hopefulAt(scaled.apply(point)))
              .toArray();
      trials.bestOf(
          List.of(
              left.remove(
                  IntStream.range(0, hopes.length)
                      .reduce((best, next) -> hopes[next] < hopes[best] ? next : best)
                      .orElseThrow())));
    }
  }

  /**
   * Settles the parameters in pairs, those that interact most first, on their lowest, starting and
   * highest levels, after Sheldon and Vahid. Then tries halfway to the levels beside each winner.
   */
  public static void byExperiments(Trials trials, List<Integer> start) {
    List<Pair> pairs = interactions(trials);
    List<List<Integer>> groups = new ArrayList<>();
    pairs.stream()
        .filter(pair -> pair.weight >= NEGLIGIBLE * pairs.get(0).weight)
        .forEach(pair -> groups.add(List.of(pair.first, pair.second)));
    IntStream.range(0, start.size()).forEach(parameter -> groups.add(List.of(parameter)));
    IntFunction<int[]> coarse =
        parameter -> new int[] {0, start.get(parameter), trials.sizes().get(parameter) - 1};
    Set<Integer> settled = new HashSet<>();
    List<Integer> point = start;
    for (List<Integer> group : groups) {
      List<List<Integer>> candidates = List.of(point);
      for (int parameter : group) {
        candidates =
            settled.add(parameter)
                ? Trials.varied(candidates, parameter, coarse.apply(parameter))
                : candidates;
      }
      point = trials.bestOf(candidates);
    }
    for (int parameter = 0; parameter < start.size(); parameter++) {
      int level = point.get(parameter);
      int below =
          Arrays.stream(coarse.apply(parameter)).filter(other -> other < level).max().orElse(level);
      int above =
          Arrays.stream(coarse.apply(parameter)).filter(other -> other > level).min().orElse(level);
      point =
          trials.bestOf(
              Trials.varied(
                  List.of(point), parameter, level, (below + level + 1) / 2, (level + above) / 2));
    }
  }

  /**
   * Measures the screening design, and each pair high with the rest low. Returns the pairs,
   * heaviest first.
   *
   * <p>The thesis weighs a pair by how far its joint change is from the sum of its two effects. An
   * interaction is half in each of those effects, so that hides it and blames other pairs. The
   * weights here are those of a least-squares fit, with a term for each pair, to the same runs.
   */
  public static List<Pair> interactions(Trials trials) {
    int count = trials.sizes().size();
    List<List<Integer>> terms = new ArrayList<>();
    for (int first = 0; first < count; first++) {
      for (int second = first + 1; second < count; second++) {
        terms.add(List.of(first, second));
      }
    }
    int pairCount = terms.size();
    terms.add(List.of());
    List<List<Integer>> runs = new ArrayList<>(terms);
    IntStream.range(0, GENERATOR.length())
        .forEach(
            row ->
                runs.add(
                    IntStream.range(0, count)
                        .filter(
                            column ->
                                GENERATOR.charAt(Math.floorMod(row - column, GENERATOR.length()))
                                    == '+')
                        .boxed()
                        .toList()));
    IntStream.range(0, count).forEach(parameter -> terms.add(List.of(parameter)));
    List<List<Integer>> points =
        runs.stream()
            .map(
                high ->
                    IntStream.range(0, count)
                        .mapToObj(
                            parameter ->
                                high.contains(parameter) ? trials.sizes().get(parameter) - 1 : 0)
                        .toList())
            .toList();
    trials.bestOf(points);
    double[] fit = fit(terms, runs, points.stream().mapToDouble(trials.scores()::get).toArray());
    return IntStream.range(0, pairCount)
        .mapToObj(i -> new Pair(terms.get(i).get(0), terms.get(i).get(1), Math.abs(fit[i])))
        .sorted(Comparator.comparingDouble(pair -> -pair.weight))
        .toList();
  }

  /**
   * A term is present in a run if all its parameters are high. A run that failed counts as the
   * worst.
   */
  private static double[] fit(
      List<List<Integer>> terms, List<List<Integer>> runs, double[] scores) {
    double worst = Arrays.stream(scores).filter(Double::isFinite).max().orElse(0);
    double[][] normal = new double[terms.size()][terms.size()];
    double[] right = new double[terms.size()];
    for (int run = 0; run < scores.length; run++) {
      List<Integer> high = runs.get(run);
      int[] present =
          IntStream.range(0, right.length)
              .filter(term -> high.containsAll(terms.get(term)))
              .toArray();
      for (int term : present) {
        right[term] += Math.min(worst, scores[run]);
        Arrays.stream(present).forEach(other -> normal[term][other]++);
      }
    }
    IntStream.range(0, right.length).forEach(term -> normal[term][term] += 1e-9);
    return Cholesky.of(normal).orElseThrow().solve(right);
  }
}
