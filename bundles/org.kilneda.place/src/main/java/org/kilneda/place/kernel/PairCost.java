package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Connectivity;

/** The sum, over the connections between blocks, of a price that depends on their two sites. */
public final class PairCost implements CostTerm {
  private final IntBinaryOperator price;

  /** By block: the block at the far end of each of its connections. */
  private final Rows neighbours;

  private final int[] site;
  private long total;
  private long lastDelta;

  /** Takes the price of two sites, which does not depend on their order. */
  public PairCost(Occupancy occupancy, IntBinaryOperator price) {
    this.price = price;
    Connectivity nets = occupancy.nets();
    IntList ends = new IntList();
    IntList farEnds = new IntList();
    for (int terminal = 0; terminal < nets.terminalCount(); terminal++) {
      int driver = nets.blockOf(nets.driver(nets.netOf(terminal)));
      int sink = nets.blockOf(terminal);
      if (sink != driver && !nets.isIdeal(terminal)) {
        ends.add(driver);
        farEnds.add(sink);
        ends.add(sink);
        farEnds.add(driver);
      }
    }
    neighbours = Rows.of(ends, farEnds, nets.blockCount());
    site = new int[nets.blockCount()];
    resync(occupancy);
  }

  private PairCost(PairCost other) {
    price = other.price;
    neighbours = other.neighbours;
    site = other.site.clone();
    total = other.total;
  }

  @Override
  public PairCost fork() {
    return new PairCost(this);
  }

  @Override
  public void resync(Occupancy occupancy) {
    Arrays.setAll(site, occupancy::siteOf);
    total =
        IntStream.range(0, site.length).mapToLong(block -> priceAt(block, site[block])).sum() / 2;
  }

  private long priceAt(int block, int at) {
    long sum = 0;
    for (int link = neighbours.start(block); link < neighbours.end(block); link++) {
      sum += price.applyAsInt(at, site[neighbours.item(link)]);
    }
    return sum;
  }

  @Override
  public long total() {
    return total;
  }

  /** The blocks go one after another, so a connection between two of them telescopes. */
  @Override
  public long delta(Move move) {
    lastDelta = 0;
    for (int i = 0; i < move.size(); i++) {
      lastDelta += priceAt(move.block(i), move.to(i)) - priceAt(move.block(i), move.from(i));
      site[move.block(i)] = move.to(i);
    }
    for (int i = 0; i < move.size(); i++) {
      site[move.block(i)] = move.from(i);
    }
    return lastDelta;
  }

  @Override
  public void commit(Move move) {
    total += lastDelta;
    for (int i = 0; i < move.size(); i++) {
      site[move.block(i)] = move.to(i);
    }
  }
}
