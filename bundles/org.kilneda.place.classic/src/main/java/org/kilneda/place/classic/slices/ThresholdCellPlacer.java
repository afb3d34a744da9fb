package org.kilneda.place.classic.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.bookshelf.Slice;
import org.kilneda.core.bookshelf.SliceRules;
import org.kilneda.core.bookshelf.Slot;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.classic.quadratic.RadialQuadratic;
import org.kilneda.place.classic.search.ThresholdAcceptance;
import org.kilneda.place.compose.Board;
import org.kilneda.place.construct.Springs;
import org.kilneda.place.construct.Targets;
import org.kilneda.place.construct.Vacancies;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.slices.CellPlacer;
import org.kilneda.place.slices.CellSites;

/**
 * UFRGSPlace (Puget, master's thesis, UFRGS 2018). Springs place the cells; those that are not
 * logic take the nearest sites, and stay. The logic is packed and merged, spread by a radial push,
 * and each slice takes the free site nearest to the mean of its cells. Threshold acceptance then
 * swaps slices.
 */
public final class ThresholdCellPlacer implements CellPlacer {
  @Override
  public Result place(CellDesign design, Options options, Progress progress) {
    return new Run(design, options, progress).place();
  }

  /** One placement. */
  private static final class Run {
    private final CellDesign design;
    private final Options options;
    private final Progress progress;
    private final CellSites sites;
    private final SliceRules rules;
    private final Connectivity signals;
    private final Vacancies[] free;
    private final Map<String, Double> figures = new LinkedHashMap<>();

    /** By block: a slice, or {@code null} for one other cell. */
    private final List<Slice> blocks = new ArrayList<>();

    private final IntList seats = new IntList();
    private final int[] blockOf;
    private final double[] holds;

    Run(CellDesign design, Options options, Progress progress) {
      this.design = design;
      this.options = options;
      this.progress = progress;
      sites = new CellSites(design);
      rules = SliceRules.of(design);
      signals = design.signals();
      free = sites.vacancies();
      blockOf = new int[design.cells().size()];
      holds = new double[blockOf.length];
    }

    Result place() {
      Springs springs = RadialQuadratic.springsOf(signals);
      Targets at = seatAllButLogic(springs);
      sites.fixedSlices(rules).forEach((site, slice) -> add(slice, slice.cells(), site));
      int fixedBlocks = blocks.size();
      List<Slice> slices = pack();
      int[] logic = IntStream.range(0, blockOf.length).filter(design::isLogic).toArray();
      at =
          RadialQuadratic.spread(
              springs,
              RadialQuadratic.balance(springs, at, holds),
              holds,
              logic,
              slices.size(),
              progress);
      for (Slice slice : slices) {
        if (free[CellSites.SLICE].isEmpty()) {
          throw CellSites.noRoom(
              "this placer packs it into "
                  + slices.size()
                  + " slices, and the map has "
                  + (blocks.size() - fixedBlocks)
                  + " free");
        }
        add(slice, slice.cells(), nearest(CellSites.SLICE, slice.cells().toArray(), at));
      }
      return refine(fixedBlocks);
    }

    private Targets seatAllButLogic(Springs springs) {
      Targets start =
          new Targets(new float[holds.length], new float[holds.length], new float[holds.length]);
      // Where nothing is fixed, the springs would leave all cells on one point.
      SplittableRandom random = new SplittableRandom(options.get(CommonOptions.SEED));
      for (int cell = 0; cell < holds.length; cell++) {
        Optional<Slot> fixed = design.cells().get(cell).fixed();
        start.x()[cell] = fixed.map(Slot::x).orElse(random.nextInt(design.map().width()));
        start.y()[cell] = fixed.map(Slot::y).orElse(random.nextInt(design.map().height()));
        holds[cell] = fixed.isPresent() ? Springs.FIXED : 0;
      }
      Targets at = RadialQuadratic.balance(springs, start, holds);
      IntStream.range(0, holds.length)
          .filter(cell -> !design.isLogic(cell))
          .forEach(
              cell -> {
                int site =
                    design
                        .cells()
                        .get(cell)
                        .fixed()
                        .map(slot -> sites.siteOf(cell, slot))
                        .orElseGet(() -> nearest(sites.typeOf(cell), new int[] {cell}, at));
                add(null, IntStream.of(cell), site);
                at.x()[cell] = sites.sites().x(site);
                at.y()[cell] = sites.sites().y(site);
                holds[cell] = Springs.FIXED;
              });
      return at;
    }

    private int nearest(int type, int[] cells, Targets at) {
      return free[type].takeNearest(
          Arrays.stream(cells).mapToDouble(cell -> at.x()[cell]).average().orElseThrow(),
          Arrays.stream(cells).mapToDouble(cell -> at.y()[cell]).average().orElseThrow());
    }

    private void add(Slice slice, IntStream cells, int site) {
      cells.forEach(cell -> blockOf[cell] = blocks.size());
      blocks.add(slice);
      seats.add(site);
    }

    private List<Slice> pack() {
      SlicePacker packer = new SlicePacker(rules);
      List<Slice> sparse =
          options
              .find(ClassicOptions.PART_SIZE)
              .map(
                  size ->
                      packer.byParts(
                          signals,
                          size,
                          options.get(CommonOptions.SEED),
                          Workers.of(options, progress)))
              .orElseGet(
                  () -> packer.byNets(signals, options.get(ClassicOptions.SMALL_NETS_FIRST)));
      figures.put("unmerged_slices", (double) sparse.size());
      return new SliceMerger(rules, progress).merge(sparse);
    }

    private Result refine(int fixedBlocks) {
      BitSet nowhere = new BitSet();
      BitSet[] allowed = new BitSet[blocks.size()];
      Arrays.setAll(
          allowed, block -> block < fixedBlocks ? nowhere : sites.usable(CellSites.SLICE));
      Occupancy occupancy =
          new Occupancy(signals.merged(blockOf, blocks.size()), sites.sites(), allowed);
      occupancy.reseat(seats.toArray());
      figures.put("start_half_perimeter", (double) placementOf(occupancy).halfPerimeter());
      Board board = new Board(occupancy, net -> 1, options, progress);
      new ThresholdAcceptance().apply(board);
      return new Result(placementOf(occupancy), board.moves(), figures);
    }

    private CellPlacement placementOf(Occupancy occupancy) {
      return new CellPlacement(
          design,
          IntStream.range(0, blockOf.length)
              .mapToObj(
                  cell ->
                      Optional.of(
                          sites.slotOf(
                              cell, occupancy.siteOf(blockOf[cell]), blocks.get(blockOf[cell]))))
              .toList());
    }
  }
}
