package org.kilneda.timing.statistical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.kilneda.core.progress.Progress;
import org.kilneda.timing.CheckPlan;

/**
 * The distribution of the worst path's lateness (negated slack) from each group of startpoints to
 * each group of endpoints. Moments and criticalities are sampled, so they take all correlation into
 * account.
 */
public final class GroupPairs {
  /** Each group has a copy of its cone. So many arcs' worth of them are held at a time. */
  private static final int ARCS_AT_ONCE = 1 << 20;

  private static final long SEED = -1;

  /**
   * Two groups that a path joins.
   *
   * @param lateness the slack, negated; without a period, the period that is needed
   * @param criticality the share of chips on which no pair is later
   */
  public record Pair(int from, int to, Gaussian lateness, double criticality) {}

  /**
   * The group of each startpoint and endpoint.
   *
   * @param count groups are numbered from 0 to below this
   */
  public record Groups(int count, IntUnaryOperator ofStart, IntUnaryOperator ofEnd) {}

  private static final class Moments {
    int count;
    double sum;
    double squares;
    int worstOn;
  }

  private final DelayElements elements;
  private final VariationField field;
  private final Groups groups;
  private final Map<Integer, Moments> byPair = new TreeMap<>();

  /** By chip: the greatest lateness, and the pair that has it. */
  private final double[] worstNs;

  private final Moments[] worst;

  private GroupPairs(DelayElements elements, VariationField field, Groups groups, int chips) {
    this.elements = elements;
    this.field = field;
    this.groups = groups;
    worstNs =
        new double[(chips + ChipBatch.PER_BATCH - 1) / ChipBatch.PER_BATCH * ChipBatch.PER_BATCH];
    worst = new Moments[worstNs.length];
  }

  /** Samples at least so many chips, which are never those of a {@link MonteCarlo}. */
  public static List<Pair> of(
      DelayElements elements,
      CheckPlan plan,
      VariationField field,
      Groups groups,
      int chips,
      Progress progress) {
    GroupPairs pairs = new GroupPairs(elements, field, groups, chips);
    List<CheckPlan> parts = new ArrayList<>();
    int arcs = 0;
    for (int group = 0; group < groups.count; group++) {
      int wanted = group;
      CheckPlan part = plan.from(start -> groups.ofStart.applyAsInt(start) == wanted);
      parts.add(part);
      arcs += part.paths().graph().edgeCount();
      if (arcs > ARCS_AT_ONCE || group == groups.count - 1) {
        progress.checkpoint((double) group / groups.count, "timing pairs of ribs");
        pairs.sample(plan.joined(parts));
        parts.clear();
        arcs = 0;
      }
    }
    return pairs.result();
  }

  private void sample(CheckPlan plan) {
    VariedGraph graph =
        new VariedGraph(
            elements,
            plan,
            field,
            (start, end) ->
                groups.ofStart.applyAsInt(start) * groups.count + groups.ofEnd.applyAsInt(end));
    ChipBatch chips = new ChipBatch(field, MonteCarlo.Draws.GAUSSIAN);
    SampleAlgebra algebra =
        new SampleAlgebra(graph.walk().schedule(), graph.stretches(), chips, false);
    List<float[]> values = graph.walk().newValues(algebra);
    for (int first = 0; first < worst.length; first += ChipBatch.PER_BATCH) {
      // A pair comes twice if only some of its paths have a requirement.
      Map<Integer, float[]> times = new TreeMap<>();
      algebra.showEndpointsTo((time, pair) -> times.merge(pair, time.clone(), GroupPairs::later));
      chips.draw(SEED, first / ChipBatch.PER_BATCH);
      graph.walk().run(algebra, values);
      for (Map.Entry<Integer, float[]> pair : times.entrySet()) {
        add(
            byPair.computeIfAbsent(pair.getKey(), key -> new Moments()),
            pair.getValue(),
            first,
            graph);
      }
    }
  }

  private static float[] later(float[] one, float[] other) {
    for (int chip = 0; chip < one.length; chip++) {
      one[chip] = Math.max(one[chip], other[chip]);
    }
    return one;
  }

  private void add(Moments pair, float[] times, int firstChip, VariedGraph graph) {
    for (int chip = firstChip; chip < firstChip + times.length; chip++) {
      double ns = -graph.slackNs(times[chip - firstChip]);
      pair.count++;
      pair.sum += ns;
      pair.squares += ns * ns;
      if (worst[chip] == null || ns > worstNs[chip]) {
        worst[chip] = pair;
        worstNs[chip] = ns;
      }
    }
  }

  private List<Pair> result() {
    Arrays.stream(worst).filter(Objects::nonNull).forEach(pair -> pair.worstOn++);
    List<Pair> pairs = new ArrayList<>();
    byPair.forEach(
        (key, pair) -> {
          double meanNs = pair.sum / pair.count;
          double sigmaNs = Math.sqrt(Math.max(0, pair.squares / pair.count - meanNs * meanNs));
          pairs.add(
              new Pair(
                  key / groups.count,
                  key % groups.count,
                  new Gaussian(meanNs, sigmaNs),
                  (double) pair.worstOn / worst.length));
        });
    return pairs;
  }
}
