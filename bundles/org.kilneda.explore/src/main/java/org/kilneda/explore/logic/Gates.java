package org.kilneda.explore.logic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.logic.Cover;

/**
 * The LUTs of a circuit as AND and XOR gates of two inputs, no two of which are alike.
 *
 * <p>A <em>literal</em> is twice a node, plus 1 if it is negated. Node 0 is the constant 0, the
 * circuit's {@link Combinational#starts} follow, and a gate comes after its inputs.
 */
public final class Gates {
  private final Combinational logic;
  private final int[] starts;
  private final int[] literalOfNet;
  private final IntList lefts = new IntList();
  private final IntList rights = new IntList();
  private final IntList levels = new IntList();
  private final BitSet parity = new BitSet();
  private final Map<List<Integer>, Integer> known = new HashMap<>();

  /** Throws an {@link InputException} if the circuit has a combinational loop. */
  public Gates(Combinational logic) {
    this.logic = logic.withoutLoops("");
    starts = logic.starts();
    literalOfNet = new int[logic.circuit().netCount()];
    addNode(0, 0, 0);
    for (int net : starts) {
      literalOfNet[net] = 2 * addNode(0, 0, 0);
    }
    LutDecomposer decomposer = new LutDecomposer(this);
    for (Cover cover : logic.covers()) {
      literalOfNet[cover.output()] = decomposer.literalOf(cover, literalOfNet);
    }
  }

  private int addNode(int left, int right, int level) {
    lefts.add(left);
    rights.add(right);
    levels.add(level);
    return levels.size() - 1;
  }

  int and(int a, int b) {
    if (a > b) {
      return and(b, a);
    }
    return a == 0 || a == (b ^ 1) ? 0 : a == 1 || a == b ? b : gate(a, b, false);
  }

  int or(int a, int b) {
    return and(a ^ 1, b ^ 1) ^ 1;
  }

  int xor(int a, int b) {
    int low = Math.min(a, b) & ~1;
    int high = Math.max(a, b) & ~1;
    return (low == high ? 0 : low == 0 ? high : gate(low, high, true)) ^ (a ^ b) & 1;
  }

  private int gate(int a, int b, boolean isXor) {
    int node =
        known.computeIfAbsent(
            List.of(a, isXor ? ~b : b),
            any -> addNode(a, b, 1 + Math.max(level(a >> 1), level(b >> 1))));
    parity.set(node, isXor);
    return 2 * node;
  }

  public Combinational logic() {
    return logic;
  }

  public int nodeCount() {
    return levels.size();
  }

  public boolean isGate(int node) {
    return node > starts.length;
  }

  boolean isXor(int gate) {
    return parity.get(gate);
  }

  public int left(int gate) {
    return lefts.get(gate);
  }

  public int right(int gate) {
    return rights.get(gate);
  }

  int level(int node) {
    return levels.get(node);
  }

  /** Returns the circuit's net of a node that is neither a gate nor the constant. */
  int netOf(int node) {
    return starts[node - 1];
  }

  public int literalOf(int net) {
    return literalOfNet[net];
  }

  /** Returns the gates that some end of the logic depends on. */
  public int[] usedGates() {
    BitSet used = new BitSet();
    Arrays.stream(logic.ends()).forEach(net -> used.set(literalOf(net) >> 1));
    for (int node = used.length() - 1; isGate(node); node = used.previousSetBit(node - 1)) {
      used.set(left(node) >> 1);
      used.set(right(node) >> 1);
    }
    return used.stream().filter(this::isGate).toArray();
  }

  /** Returns the share of the gates that are in multiplexers, three to each. */
  public double multiplexerShare() {
    int[] used = usedGates();
    return 3.0 * Arrays.stream(used).filter(this::isMultiplexer).count() / Math.max(1, used.length);
  }

  private boolean isMultiplexer(int gate) {
    int one = left(gate) >> 1;
    int other = right(gate) >> 1;
    return (left(gate) & right(gate) & 1) == 1
        && IntStream.of(gate, one, other).allMatch(node -> isGate(node) && !isXor(node))
        && IntStream.of(left(one), right(one))
            .anyMatch(select -> (select ^ 1) == left(other) || (select ^ 1) == right(other));
  }

  /** Returns the most gates on a path. */
  public int depth() {
    return Arrays.stream(logic.ends()).map(net -> level(literalOf(net) >> 1)).max().orElse(0);
  }
}
