package org.kilneda.place.element;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Elements;
import org.kilneda.core.packing.Grouping;
import org.kilneda.place.kernel.CostTerm;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.WirelengthCost;

/**
 * The cost function for moving logic elements: the bounding boxes of their nets, plus a price for
 * each block input in use. A move that leaves a block empty, or short of pins, costs more than any
 * anneal accepts.
 */
final class ElementCost implements CostTerm {

  static final long FORBIDDEN = Long.MAX_VALUE / 4;

  // An entry of an element's nets is the net, above these flags.
  private static final int DRIVES = 1;
  private static final int DATA = 2;
  private static final int CLOCK = 4;
  private static final int FLAG_BITS = 3;

  /** A block's demand is its inputs, and this for each clock. */
  private static final int ONE_CLOCK = 1 << 16;

  private final Elements elements;
  private final WirelengthCost boxes;
  private final long inputPrice;
  private final int[] siteBlock;
  private final Rows elementNets;
  private final int[] netDriver;
  private final NetCounts counts;
  private final int[] blockOf;
  private final int[] demand;
  private final int[] population;
  private long inputs;

  /** Takes the price of an input in tiles of wire, and the block that each site is in. */
  ElementCost(Elements elements, WirelengthCost boxes, double tilesPerInput, int[] siteBlock) {
    this.elements = elements;
    this.boxes = boxes;
    this.siteBlock = siteBlock;
    inputPrice = Math.round(tilesPerInput * WirelengthCost.UNIT);
    Grouping nets = elements.groups();
    netDriver =
        IntStream.range(0, nets.netCount()).map(net -> nets.blockOf(nets.driver(net))).toArray();
    elementNets = netsByElement(elements);
    int mostNets =
        IntStream.range(0, elements.count()).map(elementNets::size).max().orElse(0)
            * Arrays.stream(elements.slots()).max().orElse(0);
    counts = new NetCounts(elements.slots().length, mostNets);
    blockOf = new int[elements.count()];
    Arrays.fill(blockOf, -1);
    demand = new int[elements.slots().length];
    population = new int[demand.length];
    for (int element = 0; element < blockOf.length; element++) {
      enter(element, elements.block()[element]);
    }
  }

  private ElementCost(ElementCost other) {
    elements = other.elements;
    boxes = other.boxes.fork();
    inputPrice = other.inputPrice;
    siteBlock = other.siteBlock;
    elementNets = other.elementNets;
    netDriver = other.netDriver;
    counts = new NetCounts(other.counts);
    blockOf = other.blockOf.clone();
    demand = other.demand.clone();
    population = other.population.clone();
    inputs = other.inputs;
  }

  private static Rows netsByElement(Elements elements) {
    Grouping nets = elements.groups();
    IntList owners = new IntList();
    IntList entries = new IntList();
    for (int terminal = 0; terminal < nets.terminalCount(); terminal++) {
      int net = nets.netOf(terminal);
      int flags =
          (elements.dataNets().get(net) ? DATA : 0) | (elements.clockNets().get(net) ? CLOCK : 0);
      if (flags != 0 && elements.open().get(elements.block()[nets.blockOf(terminal)])) {
        owners.add(nets.blockOf(terminal));
        entries.add(net << FLAG_BITS | flags | (terminal == nets.driver(net) ? DRIVES : 0));
      }
    }
    return Rows.of(owners, entries, elements.count());
  }

  @Override
  public ElementCost fork() {
    return new ElementCost(this);
  }

  @Override
  public void resync(Occupancy occupancy) {
    int[] moved =
        IntStream.range(0, blockOf.length)
            .filter(element -> blockOf[element] != siteBlock[occupancy.siteOf(element)])
            .toArray();
    Arrays.stream(moved).forEach(this::leave);
    Arrays.stream(moved).forEach(element -> enter(element, siteBlock[occupancy.siteOf(element)]));
    boxes.resync(occupancy);
  }

  @Override
  public long total() {
    return boxes.total() + inputPrice * inputs;
  }

  /** Returns the change in cost of moving one element to another block, or of swapping two. */
  @Override
  public long delta(Move move) {
    int element = move.block(0);
    int other = move.size() > 1 ? move.block(1) : -1;
    int from = blockOf[element];
    int to = siteBlock[move.to(0)];
    int atTarget = change(to, other, element);
    if (exceeds(to, atTarget) || other < 0 && population[from] == 1) {
      return FORBIDDEN;
    }
    int atSource = change(from, element, other);
    return exceeds(from, atSource)
        ? FORBIDDEN
        : boxes.delta(move) + inputPrice * ((short) atTarget + (short) atSource);
  }

  /** A block that was packed beyond a limit may stay there. */
  private boolean exceeds(int block, int change) {
    int after = demand[block] + change;
    return after % ONE_CLOCK > Math.max(elements.inputLimit(), demand[block] % ONE_CLOCK)
        || after / ONE_CLOCK > Math.max(elements.clockLimit(), demand[block] / ONE_CLOCK);
  }

  /**
   * Returns how a block's demand changes if one element leaves and one enters. Either may be -1.
   */
  private int change(int block, int leaving, int entering) {
    int change = 0;
    for (int i = start(leaving), end = end(leaving); i < end; i++) {
      int entry = elementNets.item(i);
      int net = entry >>> FLAG_BITS;
      int count = counts.get(block, net);
      int driver = netDriver[net];
      boolean isDriven = blockOf[driver] == block;
      boolean stays = count > 1 || meets(entering, net);
      change +=
          (stays ? need(entry, driver == entering || isDriven && driver != leaving) : 0)
              - need(entry, isDriven);
    }
    for (int i = start(entering), end = end(entering); i < end; i++) {
      int entry = elementNets.item(i);
      int net = entry >>> FLAG_BITS;
      if (counts.get(block, net) == 0) {
        change += need(entry, (entry & DRIVES) != 0);
      } else if ((entry & DRIVES) != 0 && !meets(leaving, net)) {
        change += need(entry, true) - need(entry, false);
      }
    }
    return change;
  }

  /** Returns what a net demands of a block that it meets. */
  private static int need(int entry, boolean isDriven) {
    return ((entry & DATA) != 0 && !isDriven ? 1 : 0) + ((entry & CLOCK) != 0 ? ONE_CLOCK : 0);
  }

  private boolean meets(int element, int net) {
    for (int i = start(element), end = end(element); i < end; i++) {
      if (elementNets.item(i) >>> FLAG_BITS == net) {
        return true;
      }
    }
    return false;
  }

  private int start(int element) {
    return element < 0 ? 0 : elementNets.start(element);
  }

  private int end(int element) {
    return element < 0 ? 0 : elementNets.end(element);
  }

  @Override
  public void commit(Move move) {
    for (int i = 0; i < move.size(); i++) {
      leave(move.block(i));
    }
    for (int i = 0; i < move.size(); i++) {
      enter(move.block(i), siteBlock[move.to(i)]);
    }
    boxes.commit(move);
  }

  private void leave(int element) {
    int block = blockOf[element];
    charge(block, change(block, element, -1));
    for (int i = start(element); i < end(element); i++) {
      counts.decrement(block, elementNets.item(i) >>> FLAG_BITS);
    }
    population[block]--;
    blockOf[element] = -1;
  }

  private void enter(int element, int block) {
    charge(block, change(block, -1, element));
    for (int i = start(element); i < end(element); i++) {
      counts.increment(block, elementNets.item(i) >>> FLAG_BITS);
    }
    population[block]++;
    blockOf[element] = block;
  }

  private void charge(int block, int change) {
    demand[block] += change;
    inputs += (short) change;
  }
}
