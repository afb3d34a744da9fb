package org.kilneda.place.slices;

import java.util.Map;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;

/** A way to place a Bookshelf design. The same design and options must give the same result. */
@FunctionalInterface
public interface CellPlacer {
  /**
   * A legal placement.
   *
   * @param moves how many were priced
   * @param figures the placer's own
   */
  record Result(CellPlacement placement, long moves, Map<String, Double> figures) {}

  /**
   * Places the cells.
   *
   * @throws InfeasibleException if there is no room for them
   */
  Result place(CellDesign design, Options options, Progress progress);
}
