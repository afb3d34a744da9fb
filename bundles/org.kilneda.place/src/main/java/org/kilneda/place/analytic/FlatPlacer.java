package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.DelayTable;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.timing.ConnectionWeights;

/** Global placement of a circuit that is not yet packed. */
public final class FlatPlacer {

  /** The share of a net's sinks that will be in blocks of their own. */
  private static final double APART = 0.4;

  /**
   * Things to be spread that are of no architecture.
   *
   * @param area by thing: how many sites of its type it needs
   * @param bounds by thing: where it must stay, or {@code null} if anywhere
   */
  public record Loose(int[] type, float[] area, Region.Rectangle[] bounds) {}

  private FlatPlacer() {}

  /**
   * Returns a position for each of some things, by plain wirelength, given the sites of each type.
   */
  public static Sketch place(
      Connectivity nets,
      Loose things,
      Sites sites,
      BitSet[] usable,
      Options options,
      Progress progress) {
    SplittableRandom random = new SplittableRandom(options.get(CommonOptions.SEED));
    Cells cells =
        new Cells(
            IntStream.range(0, nets.blockCount()).toArray(),
            things.type,
            things.area,
            things.bounds);
    return new GlobalPlacer(
            nets,
            net -> 1,
            cells,
            DensityModel.of(sites, usable, cells, random),
            options,
            progress,
            random)
        .place()
        .sketch(cells, sites.device());
  }

  /**
   * Returns a position for each group.
   *
   * @param weights for the terminals of the netlist's groups
   */
  public static Sketch place(
      FlatNetlist netlist,
      Device device,
      DelayTable delays,
      ConnectionWeights weights,
      Options options,
      Progress progress) {
    Cells cells = cellsOf(netlist);
    return placerOf(netlist, cells, device, options, progress)
        .timedBy(
            new DelayEstimate(
                delays.freeWithinTile(), weights, List.of(), Workers.of(options, progress)),
            Schedule.Weighting.BROAD.overriddenBy(options))
        .place()
        .sketch(cells, device);
  }

  /**
   * Returns a position for each group. A group that has an atom of an earlier run stays where that
   * atom was.
   */
  public static Sketch placeAround(
      EarlierRun earlier, FlatNetlist netlist, Device device, Options options, Progress progress) {
    Cells cells = cellsOf(netlist);
    Sketch old = earlier.atoms().on(device);
    NesterovPoints bodies = new NesterovPoints(cells.count());
    for (int atom = 0; atom < old.x().length; atom++) {
      if (earlier.knows(atom)) {
        int x = Math.round(old.x()[atom]);
        int y = Math.round(old.y()[atom]);
        cells.bounds()[netlist.groups().groupOf(atom)] =
            new Region.Rectangle(x, y, x, y, Region.Rectangle.ANY_SLOT);
        bodies.put(netlist.groups().groupOf(atom), x, y);
      }
    }
    if (Arrays.asList(cells.bounds()).contains(null)) {
      placerOf(netlist, cells, device, options, progress).insert(bodies);
    }
    return bodies.sketch(cells, device);
  }

  private static Cells cellsOf(FlatNetlist netlist) {
    int count = netlist.groups().blockCount();
    return new Cells(
        IntStream.range(0, count).toArray(),
        netlist.type(),
        netlist.area(),
        netlist.bounds().clone());
  }

  private static GlobalPlacer placerOf(
      FlatNetlist netlist, Cells cells, Device device, Options options, Progress progress) {
    SplittableRandom random = new SplittableRandom(options.get(CommonOptions.SEED));
    Grouping nets = netlist.groups();
    Sites sites = new Sites(device);
    BitSet[] usable = new BitSet[device.fabric().blockTypes().size()];
    Arrays.setAll(usable, type -> sites.accepting(type, sites.within(netlist.room())));
    return new GlobalPlacer(
        nets,
        net ->
            nets.weight(net)
                * BoundingBoxCost.crossingFactor(2 + (int) (APART * nets.routedSinkCount(net))),
        cells,
        DensityModel.of(sites, usable, cells, random),
        options,
        progress,
        random);
  }
}
