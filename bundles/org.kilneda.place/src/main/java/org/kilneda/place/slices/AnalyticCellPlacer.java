package org.kilneda.place.slices;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.SliceRules;
import org.kilneda.core.device.Region;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.analytic.FlatPlacer;

/**
 * The analytic placer on a Bookshelf design. {@link Molecules} are spread by the same global placer
 * as blocks are, with one density for those that have a LUT and one for lone flip-flops. Each then
 * goes into the nearest slice that takes it, so packing follows placement, and a cool anneal trades
 * them between slices.
 */
public final class AnalyticCellPlacer implements CellPlacer {
  // The share of a slice that a molecule is given, which leaves room for those that cannot be
  // neighbours.
  private static final float WHOLE_PAIR = 1 / 8f;
  private static final float SMALL_LUT = 1 / 10f;
  private static final float LONE_FLIP_FLOP = 1 / 10f;

  @Override
  public Result place(CellDesign design, Options options, Progress progress) {
    CellSites sites = new CellSites(design);
    SliceRules rules = SliceRules.of(design);
    Molecules molecules = Molecules.of(rules);
    SliceFilling filling = new SliceFilling(molecules, sites, rules);
    filling.seat(spread(molecules, sites, rules, options, progress), progress);
    long moves = new MoleculeAnnealer(molecules, sites, filling, options, progress).anneal();
    return new Result(filling.toPlacement(), moves, Map.of());
  }

  private static Sketch spread(
      Molecules molecules, CellSites sites, SliceRules rules, Options options, Progress progress) {
    int flipFlops = sites.typeCount();
    BitSet[] usable =
        IntStream.rangeClosed(0, flipFlops)
            .mapToObj(type -> sites.usable(type == flipFlops ? CellSites.SLICE : type))
            .toArray(BitSet[]::new);
    int[] types = new int[molecules.count()];
    float[] areas = new float[types.length];
    double[] needed = new double[usable.length];
    for (int molecule = 0; molecule < types.length; molecule++) {
      int cell = molecules.leader(molecule);
      boolean isFlipFlop = rules.design().isFlipFlop(cell);
      types[molecule] = isFlipFlop ? flipFlops : sites.typeOf(cell);
      areas[molecule] =
          !rules.isLut(cell)
              ? isFlipFlop ? LONE_FLIP_FLOP : 1
              : rules.sizes()[cell] > 4 ? WHOLE_PAIR : SMALL_LUT;
      needed[types[molecule]] += molecules.fixed(molecule).isEmpty() ? areas[molecule] : 0;
    }
    SiteMapWindow window =
        SiteMapWindow.of(
            sites.sites(),
            usable,
            needed,
            IntStream.range(0, types.length)
                .flatMap(
                    molecule ->
                        molecules.fixed(molecule).stream()
                            .mapToInt(slot -> sites.siteOf(molecules.leader(molecule), slot))));
    Region.Rectangle[] bounds =
        IntStream.range(0, types.length)
            .mapToObj(molecule -> molecules.fixed(molecule).map(window::tileOf).orElse(null))
            .toArray(Region.Rectangle[]::new);
    return window.on(
        sites.sites().device(),
        FlatPlacer.place(
            molecules.nets(),
            new FlatPlacer.Loose(types, areas, bounds),
            window.sites(),
            window.usable(),
            options,
            progress));
  }
}
