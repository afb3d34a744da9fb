package org.kilneda.place.classic.macro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.place.classic.internal.GreedyFill;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.classic.internal.SiteGrid;
import org.kilneda.place.compose.Board;
import org.kilneda.place.construct.Cohort;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.construct.Vacancies;
import org.kilneda.place.kernel.Occupancy;

/**
 * Gives the macros of each bin their sites. They are ordered from left to right by where their
 * neighbours are. Hard ones stand in that order with room between them, soft ones share the other
 * sites along a serpentine, and each site of a soft one takes its cheapest block.
 *
 * <p>A hard macro that finds no room for its shape is treated as soft. What a bin has no room for
 * goes to the nearest free sites.
 */
final class BinFiller {
  private final Board board;
  private final SiteGrid lattice;
  private final Targets bins;
  private final BitSet loose = new BitSet();
  private final BitSet free;
  private final List<Plot> hard = new ArrayList<>();
  private final List<Plot> soft = new ArrayList<>();

  /** Some blocks, and the sites that they have been given so far. */
  private record Plot(int[] blocks, IntList sites) {}

  /** Takes for each block the centre of its bin. */
  BinFiller(Board board, SiteGrid lattice, Targets bins) {
    this.board = board;
    this.lattice = lattice;
    this.bins = bins;
    Cohort logic = Cohort.logicOf(board.occupancy());
    Arrays.stream(logic.blocks()).forEach(loose::set);
    free = logic.sites();
  }

  void plan(Bins.Bin bin, List<FloorplanMacro> parts) {
    List<FloorplanMacro> ordered =
        Arrays.stream(IndexSort.of(IntStream.range(0, parts.size()), i -> pullOn(parts.get(i))))
            .mapToObj(parts::get)
            .toList();
    long softCount = parts.stream().filter(part -> !part.isHard()).count();
    int spare =
        bin.right()
            - bin.left()
            - parts.stream().filter(FloorplanMacro::isHard).mapToInt(FloorplanMacro::width).sum();
    int column = bin.left();
    List<Plot> plots = new ArrayList<>();
    for (FloorplanMacro part : ordered) {
      if (!part.isHard() || !stand(part, column, bin)) {
        plots.add(
            new Plot(Arrays.stream(part.blocks()).filter(loose::get).toArray(), new IntList()));
      }
      column += part.isHard() ? part.width() : (int) (Math.max(0, spare) / softCount);
    }
    int[] path = Arrays.stream(Bins.serpentine(lattice, bin)).filter(free::get).toArray();
    int next = 0;
    for (Plot plot : plots) {
      for (; plot.sites.size() < plot.blocks.length && next < path.length; next++) {
        plot.sites.add(path[next]);
        free.clear(path[next]);
      }
    }
    soft.addAll(plots);
  }

  /** Returns the mean x of the bins that a macro's nets lead to. */
  private double pullOn(FloorplanMacro part) {
    DoubleSummaryStatistics pull = new DoubleSummaryStatistics();
    Arrays.stream(part.blocks())
        .forEach(
            block ->
                board.incidence().forEachNeighbour(block, other -> pull.accept(bins.x()[other])));
    return pull.getAverage();
  }

  /**
   * Finds a hard macro the first position in its bin, from a column on and round again, and returns
   * whether there is one.
   */
  private boolean stand(FloorplanMacro part, int firstColumn, Bins.Bin bin) {
    int columns = bin.right() - bin.left() - part.width() + 1;
    int rows = bin.top() - bin.low() - part.height() + 1;
    for (int i = 0;
        rows > 0 && i < columns * rows && Arrays.stream(part.blocks()).allMatch(loose::get);
        i++) {
      int left = bin.left() + (firstColumn - bin.left() + i / rows) % columns;
      int low = bin.low() + i % rows;
      IntList sites = new IntList();
      part.shape().orElseThrow().offsets().stream()
          .mapToInt(
              offset ->
                  lattice
                      .at(left + offset.column(), low + offset.row())
                      .filter(free::get)
                      .findFirst()
                      .orElse(Occupancy.NONE))
          .takeWhile(site -> site != Occupancy.NONE)
          .forEach(sites::add);
      if (sites.size() == part.blocks().length) {
        Arrays.stream(sites.toArray()).forEach(free::clear);
        return hard.add(new Plot(part.blocks(), sites));
      }
    }
    return false;
  }

  /** Moves the blocks as planned, and returns how many macros have stayed hard. */
  int fill() {
    Occupancy occupancy = board.occupancy();
    Vacancies rest = new Vacancies(occupancy.sites(), free);
    GreedyFill fill = new GreedyFill(board);
    for (Plot plot : hard) {
      IntStream.range(0, plot.blocks.length)
          .forEach(i -> fill.put(plot.blocks[i], plot.sites.get(i)));
    }
    for (Plot plot : soft) {
      while (plot.sites.size() < plot.blocks.length) {
        plot.sites.add(rest.takeNearest(bins.x()[plot.blocks[0]], bins.y()[plot.blocks[0]]));
      }
      // Until its turn, a soft macro is a stack in the middle of its sites.
      Arrays.stream(plot.blocks)
          .forEach(block -> fill.put(block, plot.sites.get(plot.blocks.length / 2)));
    }
    soft.forEach(plot -> fill.fill(plot.blocks, plot.sites.toArray()));
    fill.finish();
    hard.forEach(plot -> Arrays.stream(plot.blocks).forEach(occupancy::freeze));
    return hard.size();
  }
}
