package org.kilneda.place.compose;

import org.kilneda.place.construct.Targets;

/** Finds where the blocks should be, which need not be legal. */
@FunctionalInterface
public interface GlobalPlacement {
  /** Returns a position for each block, and leaves the board's placement legal. */
  Targets targets(Board board);
}
