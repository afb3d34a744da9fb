package org.kilneda.place.variation;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.device.Sites;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;

/**
 * Turns or mirrors a whole placement so that its critical logic lies on the fast side of a chip.
 * That changes no distance, and is further than a warm anneal can go.
 */
public final class Mirroring {
  private static final int ACROSS = 1;
  private static final int UPSIDE_DOWN = 2;
  private static final int TRANSPOSED = 4;
  private static final int IMAGES = 8;

  private Mirroring() {}

  /** Makes the cheapest of the images that the device and the directives allow, if it is a gain. */
  public static void improve(MoveKernel kernel) {
    IntStream.range(1, IMAGES)
        .mapToObj(image -> moveTo(image, kernel.occupancy()))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(kernel::price))
        .filter(best -> kernel.price(best) < 0)
        .ifPresent(kernel::make);
  }

  private static Optional<Move> moveTo(int image, Occupancy occupancy) {
    Sites sites = occupancy.sites();
    int width = sites.device().width();
    int height = sites.device().height();
    boolean isTransposed = (image & TRANSPOSED) != 0;
    if (isTransposed && width != height) {
      return Optional.empty();
    }
    Move move = new Move();
    for (int block = 0; block < occupancy.blockCount(); block++) {
      int from = occupancy.siteOf(block);
      int x = (image & ACROSS) == 0 ? sites.x(from) : width - 1 - sites.x(from);
      int y = (image & UPSIDE_DOWN) == 0 ? sites.y(from) : height - 1 - sites.y(from);
      int to =
          isTransposed
              ? sites.shifted(from, y - sites.x(from), x - sites.y(from), 0)
              : sites.shifted(from, x - sites.x(from), y - sites.y(from), 0);
      if (to < 0 || occupancy.isInMacro(block) || !occupancy.allows(block, to)) {
        return Optional.empty();
      }
      if (to != from) {
        move.add(block, from, to);
      }
    }
    return Optional.of(move);
  }
}
