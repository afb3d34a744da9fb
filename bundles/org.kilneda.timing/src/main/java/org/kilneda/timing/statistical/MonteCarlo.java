package org.kilneda.timing.statistical;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.timing.EndpointSlack;

/**
 * Times sampled chips exactly. It draws the physical variables, with no component cut off, and
 * carries a whole batch through each step. The result does not depend on the number of threads.
 */
public final class MonteCarlo {
  private final int samples;
  private final long seed;
  private final Draws draws;
  private final Workers workers;

  /** How the variables are distributed. */
  public enum Draws {
    GAUSSIAN,
    /** Evenly between the bounds that affine analysis assumes. */
    UNIFORM
  }

  public MonteCarlo(int samples, long seed, Draws draws, Workers workers) {
    this.samples = samples;
    this.seed = seed;
    this.draws = draws;
    this.workers = workers;
  }

  /** Returns each chip's critical delay and least slack in one check. */
  public SampledChips run(VariedGraph graph) {
    ScheduleEvaluator walk = graph.walk();
    double[] delaysNs = new double[samples];
    double[] slacksNs = new double[graph.isConstrained() ? samples : 0];
    forEachBatch(
        graph,
        walk,
        false,
        (firstChip, algebra, values) -> {
          for (int chip = firstChip;
              chip < Math.min(samples, firstChip + ChipBatch.PER_BATCH);
              chip++) {
            delaysNs[chip] = graph.delayNs(walk.worst(values)[chip - firstChip]);
            if (graph.isConstrained()) {
              slacksNs[chip] = graph.slackNs(walk.worstBinding(values)[chip - firstChip]);
            }
          }
        });
    return new SampledChips(delaysNs, slacksNs);
  }

  /**
   * Returns whether one of the chips that {@link #run} samples meets every requirement of a check.
   */
  public boolean passes(VariedGraph graph, int chip) {
    ChipBatch chips = new ChipBatch(graph.field(), draws);
    SampleAlgebra algebra =
        new SampleAlgebra(graph.walk().schedule(), graph.stretches(), chips, false);
    List<float[]> values = graph.walk().newValues(algebra);
    chips.draw(seed, chip / ChipBatch.PER_BATCH);
    graph.walk().run(algebra, values);
    return !graph.isConstrained()
        || !EndpointSlack.isViolation(
            graph.slackNs(graph.walk().worstBinding(values)[chip % ChipBatch.PER_BATCH]));
  }

  /**
   * Returns the relative extra delay of a kind of element on each tile of one of those chips, local
   * variation aside.
   */
  public IntToDoubleFunction slowdownsOf(VariationField field, ElementKind kind, int chip) {
    ChipBatch chips = new ChipBatch(field, draws);
    chips.draw(seed, chip / ChipBatch.PER_BATCH);
    return tile ->
        (1 + field.slowdown(tile))
                * (1 + chips.deviationAt(field.siteOf(kind, tile), chip % ChipBatch.PER_BATCH))
            - 1;
  }

  /** Returns how often each part of the graph is on the critical path. */
  public Criticality criticality(VariedGraph graph) {
    return criticality(graph, graph.walk());
  }

  Criticality criticality(VariedGraph graph, ScheduleEvaluator walk) {
    BitSet[] chipsByArc = new BitSet[graph.graph().arcCount()];
    forEachBatch(
        graph,
        walk,
        true,
        (firstChip, algebra, values) -> {
          synchronized (chipsByArc) {
            algebra.tracePaths(
                (arc, first, chips) -> note(chipsByArc, arc, firstChip + first, chips));
          }
        });
    return Criticality.of(graph.graph(), new Criticality.Samples(chipsByArc, samples));
  }

  private void note(BitSet[] chipsByArc, int arc, int firstChip, long chips) {
    if (chipsByArc[arc] == null) {
      chipsByArc[arc] = new BitSet();
    }
    for (long rest = chips; rest != 0; rest &= rest - 1) {
      int chip = firstChip + Long.numberOfTrailingZeros(rest);
      if (chip < samples) {
        chipsByArc[arc].set(chip);
      }
    }
  }

  @FunctionalInterface
  private interface BatchListener {
    void walked(int firstChip, SampleAlgebra algebra, List<float[]> values);
  }

  private void forEachBatch(
      VariedGraph graph, ScheduleEvaluator walk, boolean traces, BatchListener listener) {
    workers.forEach(
        (samples + ChipBatch.PER_BATCH - 1) / ChipBatch.PER_BATCH,
        "sampling " + samples + " chips",
        () -> {
          ChipBatch chips = new ChipBatch(graph.field(), draws);
          SampleAlgebra algebra =
              new SampleAlgebra(walk.schedule(), graph.stretches(), chips, traces);
          List<float[]> values = walk.newValues(algebra);
          return batch -> {
            chips.draw(seed, batch);
            walk.run(algebra, values);
            listener.walked(batch * ChipBatch.PER_BATCH, algebra, values);
          };
        });
  }
}
