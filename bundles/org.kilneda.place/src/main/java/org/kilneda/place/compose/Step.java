package org.kilneda.place.compose;

import java.util.Arrays;

/**
 * One stage of a placer. It receives a legal placement on the {@link Board} and leaves a legal one,
 * so any steps can follow each other, under any directives. A step keeps nothing between calls.
 */
@FunctionalInterface
public interface Step {
  /** Leaves the placement as it is. */
  Step NONE = board -> {};

  void apply(Board board);

  /** Returns a step that runs the given steps in order. */
  static Step inTurn(Step... steps) {
    return board -> Arrays.stream(steps).forEach(step -> step.apply(board));
  }

  /** Returns a step that runs a global placement, and then legalises it. */
  static Step of(GlobalPlacement layout, Legalizer legalizer) {
    return board -> legalizer.legalize(board, layout.targets(board));
  }
}
