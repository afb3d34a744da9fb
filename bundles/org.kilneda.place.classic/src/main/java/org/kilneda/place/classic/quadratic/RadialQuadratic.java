package org.kilneda.place.classic.quadratic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.classic.internal.LogicBlocks;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.GlobalPlacement;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.construct.Springs;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.construct.Vacancies;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.kernel.Occupancy;

/**
 * The global placement of UFRGSPlace (Puget, master's thesis, UFRGS 2018): springs, and a push away
 * from the centre of mass that grows with the distance from it.
 *
 * <p>The thesis gives neither weights nor strength. A net of p pins weighs 1 / (p - 1) a pair, and
 * the push is that which would spread the logic over a disc with just enough sites.
 */
public final class RadialQuadratic implements GlobalPlacement {
  private static final int ROUNDS = 10;

  /** The weight of the spring through which the push acts. */
  private static final double PUSH = 0.2;

  @Override
  public Targets targets(Board board) {
    LogicBlocks logic = LogicBlocks.of(board.occupancy());
    Springs springs = springsOf(board.nets());
    double[] holds = LogicBlocks.holdsOf(board.occupancy());
    Targets at = balance(springs, board.positions(), holds);
    return spread(springs, at, holds, logic.blocks(), logic.blocks().length, board.progress());
  }

  public static Springs springsOf(Connectivity netlist) {
    Rows nets = Incidence.of(netlist).netBlocks();
    Springs.Builder springs = new Springs.Builder(netlist.blockCount());
    IntStream.range(0, nets.rowCount())
        .forEach(net -> springs.joinAll(nets.row(net), 1.0 / Math.max(1, nets.size(net) - 1)));
    return springs.build();
  }

  public static Targets balance(Springs springs, Targets anchors, double[] holds) {
    return new Targets(
        springs.balance(anchors.x(), holds),
        springs.balance(anchors.y(), holds),
        anchors.urgency());
  }

  /** Pushes some blocks apart until they cover about a number of tiles. */
  public static Targets spread(
      Springs springs, Targets start, double[] pins, int[] all, int tiles, Progress progress) {
    int[] blocks = Arrays.stream(all).filter(block -> pins[block] != Springs.FIXED).toArray();
    double[] holds = pins.clone();
    Arrays.stream(blocks).forEach(block -> holds[block] = PUSH);
    Targets at = start;
    for (int round = 0; round < ROUNDS; round++) {
      progress.checkpoint((double) round / ROUNDS, "spreading");
      push(at, blocks, tiles);
      at = balance(springs, at, holds);
    }
    push(at, blocks, tiles);
    return at;
  }

  private static void push(Targets at, int[] blocks, int tiles) {
    double x = Arrays.stream(blocks).mapToDouble(block -> at.x()[block]).average().orElse(0);
    double y = Arrays.stream(blocks).mapToDouble(block -> at.y()[block]).average().orElse(0);
    double variance =
        Arrays.stream(blocks)
            .mapToDouble(block -> Math.pow(at.x()[block] - x, 2) + Math.pow(at.y()[block] - y, 2))
            .average()
            .orElse(0);
    double scale = variance > 0 ? Math.sqrt(tiles / (2 * Math.PI) / variance) : 1;
    for (int block : blocks) {
      at.x()[block] = (float) (x + scale * (at.x()[block] - x));
      at.y()[block] = (float) (y + scale * (at.y()[block] - y));
    }
  }

  /** The thesis's legaliser: each block in turn takes the nearest free site. */
  public static void seatInTurn(Board board, Targets targets) {
    board.legalize(targets);
    Occupancy occupancy = board.occupancy();

    Cohort logic = Cohort.logicOf(occupancy);
    logic.lift(occupancy);
    Vacancies free = new Vacancies(occupancy.sites(), logic.sites());
    for (int block : logic.blocks()) {
      occupancy.put(block, free.takeNearest(targets.x()[block], targets.y()[block]));
    }
  }
}
