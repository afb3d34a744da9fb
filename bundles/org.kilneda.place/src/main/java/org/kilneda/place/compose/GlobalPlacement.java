package org.kilneda.place.compose;

import org.kilneda.place.construct.Targets;

/**
 * A global placement method: it finds a target position for each block, and the targets may
 * overlap.
 */
@FunctionalInterface
public interface GlobalPlacement {
  /** Returns a position for each block, and leaves the board's placement legal. */
  Targets targets(Board board);
}
