package org.kilneda.core.option;

import java.util.Optional;

/** The parts of a run that options belong to. As a condition, each asks that the run has it. */
public enum Work implements Condition {
  /** Computing the packing, as against reading it. */
  PACKING,
  /** Placing the unpacked circuit, to pack it by position. */
  GUIDED_PACKING,
  /** Placing the clusters within packing, and moving logic elements between them. */
  ELEMENT_MOVES,
  /** Computing the placement. */
  PLACING,
  /** Placing with the placer that is chosen, which an incremental run does not. */
  CHOSEN_PLACER,
  /** Placing with a cost that has delay in it. */
  TIMED_PLACING,
  /** Placing with a number of moves at each temperature. */
  ANNEALING,
  /** Placing analytically, with the warm anneal that follows. */
  ANALYTIC_PLACING,
  /** Computing the routing. */
  ROUTING,
  /** Going as far as a placement, computed or read. */
  HAS_PLACEMENT,
  /** Going as far as a routing, computed or read. */
  HAS_ROUTING,
  /** Generating the architecture from options. */
  GENERATED_ARCHITECTURE,
  /** Generating the routing graph, as against reading it. */
  GENERATED_GRAPH,
  /** Taking the variation from an option, as against reading it. */
  BUILT_IN_VARIATION,
  /** Assigning the clock skews, if any, as against reading them. */
  OWN_SKEWS,
  /** Placing a Bookshelf design. */
  BOOKSHELF,
  /** Synthesising or writing a post-route netlist, which need to know what hard blocks do. */
  HARD_BLOCK_BEHAVIOUR,
  POWER_ANALYSIS,
  STATISTICAL_TIMING,
  /** Anything that takes longer or shorter with the effort. */
  SCALED_BY_EFFORT,
  /** Anything that draws from the run's seed. */
  RANDOM_CHOICES,
  /** Anything that obeys a value from the flow's preset. */
  PRESET;

  @Override
  public Optional<IdleReason> whyNot(RunPlan plan) {
    return plan.whyNot(this);
  }
}
