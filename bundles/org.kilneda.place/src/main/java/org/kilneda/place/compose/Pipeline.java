package org.kilneda.place.compose;

import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;

/**
 * A placer made of two {@link Step}s, which run in turn on a random initial placement.
 *
 * @param start makes a placement
 * @param refinement improves it
 */
public record Pipeline(String name, String description, Step start, Step refinement)
    implements Placer {
  @Override
  public PlacementResult place(PlacementProblem problem) {
    Board board = new Board(problem);
    start.apply(board);
    board.show();
    refinement.apply(board);
    return board.result();
  }
}
