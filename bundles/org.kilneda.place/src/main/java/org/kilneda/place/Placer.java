package org.kilneda.place;

import org.kilneda.core.diagnostic.InfeasibleException;

/**
 * A placement algorithm. Implementations are found through {@link java.util.ServiceLoader}, so a
 * jar on the class path can add one. The same problem must give the same result.
 */
public interface Placer {

  /** Returns the name that {@code --placer} takes. */
  String name();

  /** Returns one line that says what the method is. */
  String description();

  /**
   * Returns a legal placement.
   *
   * @throws InfeasibleException if there is no room for the blocks
   */
  PlacementResult place(PlacementProblem problem);
}
