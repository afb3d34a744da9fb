package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.DelayTable;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.timing.ConnectionWeights;

/** Global placement of a circuit that is not yet packed. */
public final class FlatPlacer {

  private static final double TRADEOFF = 0.3;
  private static final double FIRST_EXPONENT = 4;
  private static final double LAST_EXPONENT = 12;
  private static final double MEMORY = 0.8;

  /** The share of a net's sinks that will be in blocks of their own. */
  private static final double APART = 0.4;

  private FlatPlacer() {}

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
    SplittableRandom random = new SplittableRandom(options.get(CommonOptions.SEED));
    Grouping nets = netlist.groups();
    int count = nets.blockCount();
    Cells cells =
        new Cells(
            IntStream.range(0, count).toArray(),
            netlist.type(),
            netlist.area(),
            new Region.Rectangle[count]);
    Sites sites = new Sites(device);
    BitSet[] usable = new BitSet[device.fabric().blockTypes().size()];
    Arrays.setAll(usable, type -> sites.accepting(type, sites.within(Region.EVERYWHERE)));
    Bodies bodies =
        new GlobalPlacer(
                nets,
                net -> BoundingBoxCost.crossingFactor(2 + (int) (APART * nets.sinkCount(net))),
                cells,
                Field.of(sites, usable, cells, random),
                options,
                progress,
                random)
            .timedBy(
                new DelayEstimate(delays.freeWithinTile(), weights, List.of()),
                new Schedule.Weighting(TRADEOFF, FIRST_EXPONENT, LAST_EXPONENT, MEMORY)
                    .overriddenBy(options))
            .place();
    return bodies.sketch(cells, device);
  }
}
