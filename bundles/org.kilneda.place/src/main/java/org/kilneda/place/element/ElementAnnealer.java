package org.kilneda.place.element;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Elements;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.DelayTable;
import org.kilneda.place.anneal.Objective;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.anneal.WarmAnnealer;
import org.kilneda.place.kernel.DirectedMoves;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.WirelengthCost;
import org.kilneda.timing.ConnectionWeights;

/**
 * Moves single logic elements between the clusters of a placement, which stay where they are, after
 * SCPlace (Chen and Cong). It is the usual anneal, with elements for blocks and their slots for
 * sites.
 */
public final class ElementAnnealer {

  private static final double TILES_PER_INPUT = 2;
  private static final WarmAnnealer.Plan PLAN = new WarmAnnealer.Plan(24, 100, 0.1, 0.02);
  private static final DirectedMoves.Mix AIMS = new DirectedMoves.Mix(0.2, 0.1, 0.4, 0.1);

  private final Elements elements;
  private final Placement placement;
  private final int[] firstSite;
  private final int[] siteBlock;
  private final Occupancy occupancy;

  /** Takes the elements of a placement's packing. */
  public ElementAnnealer(Elements elements, Placement placement) {
    this.elements = elements;
    this.placement = placement;
    Device device = placement.device();
    int[] slotsByTile = new int[device.width() * device.height()];
    firstSite = new int[elements.slots().length];
    for (int block = 0; block < firstSite.length; block++) {
      int tile = device.index(placement.x(block), placement.y(block));
      firstSite[block] = slotsByTile[tile];
      slotsByTile[tile] += elements.slots()[block];
    }
    Sites sites = Sites.within(device, slotsByTile);
    siteBlock = new int[sites.count()];
    BitSet open = new BitSet();
    for (int block = 0; block < firstSite.length; block++) {
      firstSite[block] = sites.at(placement.x(block), placement.y(block), firstSite[block]);
      Arrays.fill(siteBlock, firstSite[block], firstSite[block] + elements.slots()[block], block);
      open.set(
          firstSite[block], firstSite[block] + elements.slots()[block], elements.open().get(block));
    }
    BitSet[] allowed = new BitSet[elements.count()];
    BitSet nowhere = new BitSet();
    Arrays.setAll(allowed, element -> elements.movable().get(element) ? open : nowhere);
    occupancy = new Occupancy(elements.groups(), sites, allowed);
    for (int element = 0; element < elements.count(); element++) {
      occupancy.put(element, firstSite[elements.block()[element]] + elements.slot()[element]);
    }
  }

  Occupancy occupancy() {
    return occupancy;
  }

  /** A net's crossing factor follows from how many blocks it meets at the start. */
  ElementCost cost() {
    BlockNetlist blocks = placement.netlist();
    int[] terminals = new int[blocks.packing().circuit().netCount()];
    for (int net = 0; net < blocks.netCount(); net++) {
      terminals[blocks.circuitNet(net)] = blocks.routedSinkCount(net) + 1;
    }
    WirelengthCost boxes =
        new WirelengthCost(
            occupancy,
            net ->
                elements.groups().weight(net)
                    * BoundingBoxCost.crossingFactor(terminals[elements.groups().circuitNet(net)]));
    return new ElementCost(elements, boxes, TILES_PER_INPUT, siteBlock);
  }

  /**
   * Anneals, and returns where the elements are then.
   *
   * @param weights for the terminals of the elements' nets
   */
  public Elements anneal(
      DelayTable delays, ConnectionWeights weights, Options options, Progress progress) {
    SplittableRandom random = new SplittableRandom(options.get(CommonOptions.SEED));

    Objective objective =
        new Objective(
            occupancy,
            cost(),
            new DelayEstimate(
                delays.freeWithinTile(), weights, List.of(), Workers.of(options, progress)),
            Schedule.Weighting.DEFAULT.overriddenBy(options),
            AIMS.unlessOff(options),
            random);
    new WarmAnnealer(objective, options, progress, random).anneal(PLAN.at(options), () -> {});
    return current();
  }

  Elements current() {
    int[] block = new int[elements.count()];
    int[] slot = new int[elements.count()];
    Arrays.setAll(block, element -> siteBlock[occupancy.siteOf(element)]);
    Arrays.setAll(slot, element -> occupancy.siteOf(element) - firstSite[block[element]]);
    return elements.movedTo(block, slot);
  }
}
