package org.kilneda.place.compose;

import java.util.Arrays;

/**
 * One part of a placer. It finds a legal placement on the board and leaves one, so any steps can
 * follow each other, under any directives. A step keeps nothing between calls.
 */
@FunctionalInterface
public interface Step {
  /** Leaves the placement as it is. */
  Step NONE = board -> {};

  void apply(Board board);

  /** Returns the step that takes some others in turn. */
  static Step inTurn(Step... steps) {
    return board -> Arrays.stream(steps).forEach(step -> step.apply(board));
  }

  /** Returns the step that finds positions, and then has the blocks seated near them. */
  static Step of(GlobalPlacement layout, Legalizer legalizer) {
    return board -> legalizer.legalize(board, layout.targets(board));
  }
}
