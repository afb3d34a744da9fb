package org.kilneda.place.classic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;

/** Small placements on bare grids, on which site {@code x * height + y} is at (x, y). */
public final class Boards {
  private Boards() {}

  /** Puts block i on {@code seats[i]}. The first few blocks are fixed there. */
  public static Board of(
      int width, int height, List<int[]> nets, int[] seats, int fixed, Options options) {
    IntList keys = new IntList();
    IntList blocks = new IntList();
    for (int net = 0; net < nets.size(); net++) {
      for (int block : nets.get(net)) {
        keys.add(net);
        blocks.add(block);
      }
    }
    int[] slots = new int[width * height];
    Arrays.fill(slots, 1);
    BitSet open = new BitSet();
    open.set(0, slots.length);
    BitSet[] allowed = new BitSet[seats.length];
    for (int block = 0; block < seats.length; block++) {
      allowed[block] = block < fixed ? new BitSet() : open;
      if (block < fixed) {
        allowed[block].set(seats[block]);
        open.clear(seats[block]);
      }
    }
    Occupancy occupancy =
        new Occupancy(
            Connectivity.of(Rows.of(keys, blocks, nets.size()), seats.length),
            Sites.within(Device.bare(width, height), slots),
            allowed);
    occupancy.reseat(seats);
    return new Board(
        occupancy,
        net -> BoundingBoxCost.crossingFactor(nets.get(net).length),
        options,
        Progress.SILENT);
  }

  /** Returns a square mesh that fills its grid, in its best placement. */
  public static Board mesh(int side, int seed) {
    List<int[]> nets = new ArrayList<>();
    for (int block = 0; block < side * side; block++) {
      if (block % side > 0) {
        nets.add(new int[] {block - 1, block});
      }
      if (block >= side) {
        nets.add(new int[] {block - side, block});
      }
    }
    return of(
        side,
        side,
        nets,
        IntStream.range(0, side * side).toArray(),
        0,
        Options.DEFAULTS.with(CommonOptions.SEED, seed));
  }

  public static Board scrambledMesh(int side, int seed) {
    Board board = mesh(side, seed);
    board.scatter();
    return board;
  }

  /** Returns the cost that a step leaves. */
  public static double after(Step step, Board board) {
    step.apply(board);
    return board.wirelength();
  }

  /**
   * Returns the least change that any swap within a range makes to the cost, by full recomputation.
   */
  public static double bestSwap(Board board, int range) {
    Occupancy occupancy = board.occupancy();
    int[] seats = occupancy.seats();
    double cost = board.wirelength();
    double least = 0;
    for (int one = 0; one < seats.length; one++) {
      for (int other = 0; other < one; other++) {
        if (Math.max(
                Math.abs(occupancy.x(one) - occupancy.x(other)),
                Math.abs(occupancy.y(one) - occupancy.y(other)))
            <= range) {
          int[] swapped = seats.clone();
          swapped[one] = seats[other];
          swapped[other] = seats[one];
          occupancy.reseat(swapped);
          least =
              Math.min(least, BoundingBoxCost.of(board.nets(), occupancy::x, occupancy::y) - cost);
          occupancy.reseat(seats);
        }
      }
    }
    return least;
  }

  /** Returns the move of a block to a site. */
  public static Move move(MoveKernel kernel, int block, int site) {
    Move move = new Move();
    assertThat(kernel.generator().relocate(move, block, site)).isTrue();
    return move;
  }
}
