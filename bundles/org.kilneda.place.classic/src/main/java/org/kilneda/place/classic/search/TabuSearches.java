package org.kilneda.place.classic.search;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.kilneda.core.collect.IntList;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.internal.BestPlacement;
import org.kilneda.place.classic.internal.MoveBudget;
import org.kilneda.place.compose.Board;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;

/** The tabu searches of Bao (MSc thesis, Guelph 2004) and of Feld (PhD thesis, Cologne 2016). */
public final class TabuSearches {
  /** Bao's search ends after this many steps for each block without a new best. */
  private static final double PATIENCE_PER_BLOCK = 8;

  private static final int SAMPLED_PATIENCE = 250;
  private static final int RESTART_PATIENCE = 30;
  private static final int LEAST_TENURE = 5;

  private TabuSearches() {}

  /** Bao's TS-INLS: a random block's swaps with the sites around it. */
  public static void amongNeighbours(Board board) {
    aroundBlocks(board, 1, PATIENCE_PER_BLOCK);
  }

  /**
   * Bao's TS-SLS: a random block's swaps with the sites in a window, which is halved whenever the
   * search stalls in it.
   */
  public static void inWindow(Board board) {
    for (int range = board.span() / 2; range >= 1; range /= 2) {
      aroundBlocks(board, range, 1);
    }
  }

  private static void aroundBlocks(Board board, int range, double patiencePerBlock) {
    MoveKernel kernel = board.wireKernel();
    int blocks = kernel.movableCount();
    Move move = new Move();
    IntList near = new IntList();
    RecentBlocks memory =
        new RecentBlocks(
            board.occupancy().blockCount(),
            Math.max(1, blocks / (4 * board.span())),
            board.options().get(ClassicOptions.TABU_RULE));
    new TabuSearch(board, kernel, memory)
        .run(
            (long) (MoveBudget.factor(board.options()) * patiencePerBlock * blocks),
            candidate -> {
              int block = kernel.generator().movable(board.random().nextInt(blocks));
              kernel.generator().sitesNear(block, range, near);
              for (int i = 0; i < near.size(); i++) {
                if (kernel.generator().relocate(move, block, near.get(i))) {
                  candidate.accept(move);
                }
              }
            });
  }

  /**
   * Feld's: the best of {@code n^1.5} random swaps, each of which is then forbidden for a random
   * time.
   */
  public static void sampled(Board board) {
    MoveKernel kernel = board.wireKernel();
    int samples = (int) Math.ceil(StrictMath.pow(kernel.movableCount(), 1.5));
    Move move = new Move();
    RecentPairs memory =
        new RecentPairs(
            () -> board.random().nextInt(LEAST_TENURE, Math.max(LEAST_TENURE, samples) + 1));
    new TabuSearch(board, kernel, memory)
        .run(
            (long) (MoveBudget.factor(board.options()) * SAMPLED_PATIENCE),
            candidate -> {
              for (int i = 0; i < samples; i++) {
                if (kernel.generator().propose(move, board.span(), board.random())) {
                  candidate.accept(move);
                }
              }
            });
  }

  /**
   * Feld's iterated search: {@link #sampled} again and again, from the best with a fifth to a half
   * of it shaken.
   */
  public static void iterated(Board board) {
    sampled(board);
    BestPlacement best = new BestPlacement(board.occupancy(), board.wirelength());
    for (int fruitless = 0; fruitless < MoveBudget.factor(board.options()) * RESTART_PATIENCE; ) {
      MoveKernel kernel = board.wireKernel();
      kernel.run(
          board.random().nextInt(kernel.movableCount() / 5, kernel.movableCount() / 2 + 1),
          Double.POSITIVE_INFINITY,
          board.span());
      sampled(board);
      fruitless = best.isBeatenBy(board.wirelength()) ? 0 : fruitless + 1;
      best.restore();
    }
  }

  /** The blocks of the last few moves. */
  static final class RecentBlocks implements TabuSearch.Memory {
    private final long[] freeFrom;
    private final int length;
    private final ClassicOptions.TabuRule rule;
    private long made;

    RecentBlocks(int blocks, int length, ClassicOptions.TabuRule rule) {
      freeFrom = new long[blocks];
      this.length = length;
      this.rule = rule;
    }

    @Override
    public boolean forbids(Move move) {
      int listed = 0;
      for (int i = 0; i < move.size(); i++) {
        listed += freeFrom[move.block(i)] > made ? 1 : 0;
      }
      return rule == ClassicOptions.TabuRule.EITHER ? listed > 0 : listed == move.size();
    }

    @Override
    public void add(Move move) {
      made++;
      for (int i = 0; i < move.size(); i++) {
        freeFrom[move.block(i)] = made + length;
      }
    }
  }

  /** The pairs of sites that have been swapped, each for a tenure of its own. */
  private static final class RecentPairs implements TabuSearch.Memory {
    private final Map<Long, Long> freeFrom = new HashMap<>();
    private final IntSupplier tenure;
    private long made;

    RecentPairs(IntSupplier tenure) {
      this.tenure = tenure;
    }

    private static long keyOf(Move move) {
      return (long) Math.min(move.from(0), move.to(0)) << Integer.SIZE
          | Math.max(move.from(0), move.to(0));
    }

    @Override
    public boolean forbids(Move move) {
      return freeFrom.getOrDefault(keyOf(move), 0L) > made;
    }

    @Override
    public void add(Move move) {
      freeFrom.put(keyOf(move), ++made + tenure.getAsInt());
    }
  }
}
