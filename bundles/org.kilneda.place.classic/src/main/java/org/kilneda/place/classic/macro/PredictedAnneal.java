package org.kilneda.place.classic.macro;

import org.kilneda.core.option.Options;
import org.kilneda.place.anneal.Annealer;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.anneal.Anneals;
import org.kilneda.place.classic.anneal.WarmStart;
import org.kilneda.place.classic.internal.LogicBlocks;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;

/**
 * Frontier's predictor and its cool anneal (Tessier, ACM TODAES 2002). The anneal is left out if
 * the placement should route with ease and meets its period. With no width or no period to meet,
 * there is always more to gain.
 *
 * <p>The paper's temperatures are for a cost whose scale it does not give, so this one starts from
 * the placement's own.
 */
public final class PredictedAnneal implements Step {
  @Override
  public void apply(Board board) {
    Options options = board.options();
    int width = estimatedWidth(board);
    boolean routes =
        options
            .find(ClassicOptions.TRACKS)
            .filter(tracks -> Routability.of(width, tracks) == Routability.LOW_STRESS)
            .isPresent();
    boolean isFast =
        !board.isTimed()
            || options
                .find(ClassicOptions.TARGET_PERIOD)
                .filter(periodNs -> board.analyse().delayNs() <= periodNs)
                .isPresent();
    board.note("floorplan_width", width);
    board.note("refined", routes && isFast ? 0 : 1);
    if (!routes || !isFast) {
      Schedule schedule = Anneals.scheduleOf(board, 1);
      Annealer annealer = board.annealer(schedule);
      annealer.annealFrom(
          WarmStart.of(board, annealer, schedule).temperature(), board.span() / 5.0);
    }
    board.note("estimated_width", estimatedWidth(board));
  }

  private static int estimatedWidth(Board board) {
    return Routability.estimatedWidth(
        board.wirelength(),
        LogicBlocks.of(board.occupancy()).sites().cardinality(),
        board.options().get(ClassicOptions.TRACK_USE));
  }
}
