package org.kilneda.place.classic.macro;

import java.util.BitSet;
import java.util.List;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.place.classic.anneal.Anneals;
import org.kilneda.place.classic.internal.ClusteredBoard;
import org.kilneda.place.classic.internal.LogicBlocks;
import org.kilneda.place.classic.internal.NeighbourPlacer;
import org.kilneda.place.classic.internal.SiteGrid;
import org.kilneda.place.compose.Board;
import org.kilneda.place.compose.Step;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.kernel.Occupancy;

/**
 * The floorplanner of Frontier (Tessier, ACM TODAES 2002). The device is cut into bins that hold
 * the largest macro, macros are clustered until each cluster can have a bin, clusters are annealed
 * over the bins, and each bin is filled. Hard macros are then frozen.
 *
 * <p>Chains, confined blocks and hard blocks are seated near their macro's bin before the bins are
 * filled around them. The floorplan follows wirelength alone.
 */
public final class BinFloorplanner implements Step {
  @Override
  public void apply(Board board) {
    LogicBlocks logic = LogicBlocks.of(board.occupancy());
    if (logic.blocks().length == 0) {
      return;
    }
    SiteGrid lattice = new SiteGrid(board.occupancy().sites(), logic.sites());
    List<FloorplanMacro> parts =
        new MacroShaper(board, lattice).shape(MacroFinder.find(board, logic.blocks()));
    List<FloorplanMacro> sizing =
        parts.stream().anyMatch(FloorplanMacro::isHard)
            ? parts.stream().filter(FloorplanMacro::isHard).toList()
            : parts;
    int width = sizing.stream().mapToInt(FloorplanMacro::width).max().orElseThrow();
    int height = sizing.stream().mapToInt(FloorplanMacro::height).max().orElseThrow();
    Connectivity nets =
        board
            .nets()
            .merged(
                FloorplanMacro.indexByBlock(
                    parts.stream().map(List::of).toList(), board.occupancy().blockCount()),
                parts.size());
    for (int growth = 0; ; growth++) {
      board.progress().checkpoint(0, "clustering macros");
      Bins bins = new Bins(lattice, width + growth, height + growth);
      List<List<FloorplanMacro>> clusters = MacroClustering.cluster(parts, nets, bins::holds);
      if (clusters.size() <= bins.count() && clusters.stream().allMatch(bins::holds)) {
        board.note("macros", parts.size());
        board.note("bins", bins.count());
        board.note("bin_growth", growth);
        assign(board, logic, clusters, bins);
        return;
      }
    }
  }

  private static void assign(
      Board board, LogicBlocks logic, List<List<FloorplanMacro>> clusters, Bins bins) {
    BitSet centres = new BitSet();
    bins.all().forEach(bin -> centres.set(bin.centre()));
    ClusteredBoard coarse =
        ClusteredBoard.of(
            board, FloorplanMacro.indexByBlock(clusters, board.occupancy().blockCount()), centres);
    coarse.board().annealer(Anneals.scheduleOf(board, 1)).anneal();
    Targets targets = coarse.targets();
    NeighbourPlacer.followAll(board, logic.blocks(), targets);
    board.legalize(targets);
    BinFiller filler = new BinFiller(board, bins.lattice(), targets);
    for (Bins.Bin bin : bins.all()) {
      int cluster = coarse.board().occupancy().blockAt(bin.centre());
      if (cluster != Occupancy.NONE) {
        filler.plan(bin, clusters.get(cluster));
      }
    }
    board.note("hard_macros", filler.fill());
  }
}
