package org.kilneda.place.classic.internal;

import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.compose.Board;

/**
 * The number of moves that a method makes: the published number at the default effort, scaled at
 * any other.
 */
public final class MoveBudget {
  private MoveBudget() {}

  /** Returns what the effort multiplies the work by. */
  public static double factor(Options options) {
    return switch (options.get(CommonOptions.EFFORT)) {
      case FAST -> 0.2;
      case DEFAULT -> 1;
      case HIGH -> 4;
    };
  }

  /** Returns the moves of one round, in units of blocks^(4/3). */
  public static double innerNum(Options options, double published) {
    return options.find(PlaceOptions.INNER_NUM).orElse(published * factor(options));
  }

  /** Returns the moves of one round. */
  public static long moves(Board board, double published) {
    return (long)
        Math.ceil(
            innerNum(board.options(), published)
                * StrictMath.pow(board.occupancy().blockCount(), 4.0 / 3));
  }
}
