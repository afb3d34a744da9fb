package org.kilneda.place.compose;

import org.kilneda.place.construct.Targets;

/**
 * A legalisation method: it moves the blocks of a legal placement to legal sites near their
 * targets.
 */
@FunctionalInterface
public interface Legalizer {
  void legalize(Board board, Targets targets);
}
