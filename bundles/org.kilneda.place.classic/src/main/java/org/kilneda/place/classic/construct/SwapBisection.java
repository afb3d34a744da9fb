package org.kilneda.place.classic.construct;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.place.classic.internal.MoveBudget;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;

/**
 * Bao's recursive partitioning (MSc thesis, Guelph 2004). The sites are halved along their longer
 * side, and blocks swap across the line to cut fewer nets, until each part is one tile.
 *
 * <p>The thesis does not say how blocks outside a part count. Here they count on their side of the
 * line, unless their own part still lies on both.
 *
 * @param anneals or else takes only the swaps that gain
 */
public record SwapBisection(boolean anneals) implements Step {
  private static final int SEARCH_TRIES_PER_BLOCK = 10;
  private static final double COOLING = 0.9;
  private static final int PATIENCE = 5;

  /**
   * At this temperature one more cut net passes once in thirty times; above it, no gain says
   * nothing.
   */
  private static final double NEARLY_FROZEN = 0.3;

  @Override
  public void apply(Board board) {
    Occupancy occupancy = board.occupancy();
    Sites sites = occupancy.sites();
    Cohort logic = Cohort.logicOf(occupancy);
    CutCost cut = new CutCost(occupancy, board.incidence());
    MoveKernel kernel = board.kernelOf(cut, 1);
    Deque<int[]> parts = new ArrayDeque<>(List.of(logic.sites().stream().toArray()));
    while (!parts.isEmpty()) {
      int[] part = parts.poll();
      int[] blocks = blocksOn(part, occupancy);
      Region.Rectangle box = sites.around(Arrays.stream(part));
      boolean inX = box.highX() - box.lowX() >= box.highY() - box.lowY();
      if (blocks.length == 0 || box.lowX() == box.highX() && box.lowY() == box.highY()) {
        continue;
      }
      board.progress().checkpoint(1.0 / part.length, "bisecting");
      int line = inX ? (box.lowX() + box.highX()) / 2 : (box.lowY() + box.highY()) / 2;
      cut.aim(blocks, inX, line);
      int[][] halves = {
        Arrays.stream(part).filter(site -> cut.sideOf(site) == 0).toArray(),
        Arrays.stream(part).filter(site -> cut.sideOf(site) == 1).toArray()
      };
      improve(board, kernel, blocks, block -> halves[1 - cut.sideOf(occupancy.siteOf(block))]);
      for (int[] half : halves) {
        cut.confine(blocksOn(half, occupancy), sites.around(Arrays.stream(half)));
        parts.add(half);
      }
    }
  }

  private static int[] blocksOn(int[] sites, Occupancy occupancy) {
    return Arrays.stream(sites)
        .map(occupancy::blockAt)
        .filter(block -> block != Occupancy.NONE)
        .toArray();
  }

  private void improve(Board board, MoveKernel kernel, int[] blocks, IntFunction<int[]> across) {
    double tries =
        MoveBudget.factor(board.options())
            * (anneals
                ? StrictMath.pow(blocks.length, 4.0 / 3)
                : SEARCH_TRIES_PER_BLOCK * blocks.length);
    Move move = new Move();
    double temperature = anneals ? 10 * kernel.cost() : 0;
    double least = kernel.cost();
    for (int fruitless = 0; fruitless < (anneals ? PATIENCE : 1); temperature *= COOLING) {
      board.progress().checkpoint(0, "bisecting");
      for (int i = 0; i < tries; i++) {
        int block = blocks[board.random().nextInt(blocks.length)];
        int[] sites = across.apply(block);
        if (kernel.generator().relocate(move, block, sites[board.random().nextInt(sites.length)])) {
          kernel.offer(move, temperature);
        }
      }
      fruitless =
          anneals && (kernel.cost() < least || temperature > NEARLY_FROZEN) ? 0 : fruitless + 1;
      least = Math.min(least, kernel.cost());
    }
  }
}
