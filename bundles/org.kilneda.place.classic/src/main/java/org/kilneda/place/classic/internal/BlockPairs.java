package org.kilneda.place.classic.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Connectivity;

/**
 * The pairs of blocks of which one drives the other, each pair once. Ideal connections join none.
 */
public final class BlockPairs {
  private final IntList ends = new IntList();

  /** By pair: the sinks of its connections. */
  private final Rows terminals;

  private BlockPairs(Connectivity nets) {
    Map<Long, Integer> known = new HashMap<>();
    int[] pairOf = new int[nets.terminalCount()];
    for (int terminal = 0; terminal < pairOf.length; terminal++) {
      int from = nets.blockOf(nets.driver(nets.netOf(terminal)));
      int to = nets.blockOf(terminal);
      pairOf[terminal] =
          from == to || nets.isIdeal(terminal)
              ? -1
              : known.computeIfAbsent(
                  (long) Math.min(from, to) * nets.blockCount() + Math.max(from, to),
                  key -> add(from, to));
    }
    terminals = Rows.groupBy(pairOf, count());
  }

  public static BlockPairs of(Connectivity nets) {
    return new BlockPairs(nets);
  }

  private int add(int from, int to) {
    ends.add(from);
    ends.add(to);
    return count() - 1;
  }

  public int count() {
    return ends.size() / 2;
  }

  public int one(int pair) {
    return ends.get(2 * pair);
  }

  public int other(int pair) {
    return ends.get(2 * pair + 1);
  }

  /** Returns how many connections a pair has. */
  public int multiplicity(int pair) {
    return terminals.size(pair);
  }

  /** Returns the greatest value among a pair's connections. */
  public double greatest(int pair, float[] byTerminal) {
    return Arrays.stream(terminals.row(pair))
        .mapToDouble(terminal -> byTerminal[terminal])
        .max()
        .orElseThrow();
  }
}
