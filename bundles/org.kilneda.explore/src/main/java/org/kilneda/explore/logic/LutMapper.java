package org.kilneda.explore.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.logic.Relogic;

/**
 * Covers gates with LUTs of one size, by the priority cuts of Mishchenko, Cho, Chatterjee and
 * Brayton (ICCAD 2007). A first pass finds the least depth, and further ones save LUTs within that
 * depth.
 */
public final class LutMapper {
  private static final int CUTS_KEPT = 8;
  private static final int SAVING_PASSES = 3;

  private final Gates gates;
  private final int lutSize;
  private final int[] ends;
  private final Cut[] best;
  private final int[] required;
  private final double[] expectedUses;
  private final BitSet used = new BitSet();
  private final int depth;

  /** Some nodes in ascending order, with the LUTs that it takes to compute a gate from them. */
  private record Cut(int[] leaves, int depth, double flow) {}

  public LutMapper(Gates gates, int lutSize) {
    this.gates = gates;
    this.lutSize = lutSize;
    ends = gates.logic().ends();
    best = new Cut[gates.nodeCount()];
    required = new int[best.length];
    expectedUses = new double[best.length];
    int[] order = gates.usedGates();
    for (int gate : order) {
      expectedUses[gates.left(gate) >> 1]++;
      expectedUses[gates.right(gate) >> 1]++;
    }
    Arrays.stream(ends).forEach(net -> expectedUses[gates.literalOf(net) >> 1]++);
    chooseCuts(order, true);
    depth = Arrays.stream(ends).map(net -> depthOf(gates.literalOf(net) >> 1)).max().orElse(0);
    for (int pass = 0; pass < SAVING_PASSES; pass++) {
      cover();
      chooseCuts(order, false);
    }
    cover();
  }

  public int lutCount() {
    return used.cardinality();
  }

  /** Returns the most LUTs on a path. */
  public int depth() {
    return depth;
  }

  private int depthOf(int node) {
    return gates.isGate(node) ? best[node].depth : 0;
  }

  private void chooseCuts(int[] order, boolean forDepth) {
    Map<Integer, List<int[]>> kept = new HashMap<>();
    for (int gate : order) {
      List<Cut> cuts = new ArrayList<>();
      if (best[gate] != null) {
        cuts.add(cutOf(best[gate].leaves));
      }
      for (int[] left :
          kept.getOrDefault(gates.left(gate) >> 1, List.of(new int[] {gates.left(gate) >> 1}))) {
        for (int[] right :
            kept.getOrDefault(
                gates.right(gate) >> 1, List.of(new int[] {gates.right(gate) >> 1}))) {
          int[] leaves = union(left, right);
          if (leaves.length <= lutSize
              && cuts.stream().noneMatch(cut -> Arrays.equals(cut.leaves, leaves))) {
            cuts.add(cutOf(leaves));
          }
        }
      }
      cuts.sort(
          forDepth
              ? Comparator.comparingInt(Cut::depth)
                  .thenComparingInt(cut -> cut.leaves.length)
                  .thenComparingDouble(Cut::flow)
              : Comparator.comparing((Cut cut) -> cut.depth > required[gate])
                  .thenComparingDouble(Cut::flow)
                  .thenComparingInt(cut -> cut.leaves.length));
      best[gate] = cuts.get(0);
      kept.put(
          gate,
          Stream.concat(
                  cuts.stream().limit(CUTS_KEPT).map(Cut::leaves), Stream.of(new int[] {gate}))
              .toList());
    }
  }

  private static int[] union(int[] a, int[] b) {
    int[] all = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; size++) {
      all[size] = j == b.length || i < a.length && a[i] <= b[j] ? a[i++] : b[j];
      j += j < b.length && b[j] == all[size] ? 1 : 0;
    }
    return Arrays.copyOf(all, size);
  }

  private Cut cutOf(int[] leaves) {
    int deepest = 0;
    double flow = 1;
    for (int leaf : leaves) {
      deepest = Math.max(deepest, depthOf(leaf));
      flow += gates.isGate(leaf) ? best[leaf].flow / Math.max(1, expectedUses[leaf]) : 0;
    }
    return new Cut(leaves, deepest + 1, flow);
  }

  /** Finds the gates that are LUTs under the best cuts, and by when each is needed. */
  private void cover() {
    int[] uses = new int[best.length];
    Arrays.fill(required, Integer.MAX_VALUE);
    for (int net : ends) {
      uses[gates.literalOf(net) >> 1]++;
      required[gates.literalOf(net) >> 1] = depth;
    }
    for (int gate = best.length - 1; gates.isGate(gate); gate--) {
      used.set(gate, uses[gate] > 0);
      expectedUses[gate] = (expectedUses[gate] + 2 * uses[gate]) / 3;
      for (int leaf : used.get(gate) ? best[gate].leaves : new int[0]) {
        uses[leaf]++;
        required[leaf] = Math.min(required[leaf], required[gate] - 1);
      }
    }
  }

  /** Returns the circuit with these LUTs. The nets of its pads and registers keep their names. */
  public Circuit circuit() {
    Relogic mapped = new Relogic(gates.logic().circuit());
    Map<Integer, Integer> signalOfLiteral = new LinkedHashMap<>();
    for (int node = 1; !gates.isGate(node) && node < best.length; node++) {
      signalOfLiteral.put(2 * node, gates.netOf(node));
    }
    for (int net : ends) {
      mapped.replace(net, signalOfLiteral.computeIfAbsent(gates.literalOf(net), any -> net));
    }
    used.stream()
        .filter(gate -> !signalOfLiteral.containsKey(2 * gate + 1))
        .forEach(gate -> signalOfLiteral.computeIfAbsent(2 * gate, any -> mapped.addSignal("lut")));
    signalOfLiteral.forEach(
        (literal, signal) -> {
          int node = literal >> 1;
          if (node == 0) {
            mapped.drive(signal, new int[0], literal == 1 ? List.of(" 1") : List.of());
          } else if (gates.isGate(node) || literal % 2 == 1) {
            int[] leaves =
                Arrays.stream(gates.isGate(node) ? best[node].leaves : new int[] {node})
                    .map(leaf -> signalOfLiteral.containsKey(2 * leaf) ? 2 * leaf : 2 * leaf + 1)
                    .toArray();
            mapped.drive(
                signal,
                Arrays.stream(leaves).map(signalOfLiteral::get).toArray(),
                rowsOf(literal, leaves));
          }
        });
    return mapped.build();
  }

  /** Returns the rows of a LUT that computes a literal from some others. */
  private List<String> rowsOf(int literal, int[] leaves) {
    long[] words = new long[Math.max(1, (1 << leaves.length) / Long.SIZE)];
    for (int word = 0; word < words.length; word++) {
      Map<Integer, Long> values = new HashMap<>();
      for (int i = 0; i < leaves.length; i++) {
        long value =
            i < LutDecomposer.INPUTS.length
                ? LutDecomposer.INPUTS[i]
                : -(word >> i - LutDecomposer.INPUTS.length & 1);
        values.put(leaves[i] >> 1, value ^ -(leaves[i] & 1));
      }
      words[word] = valueOf(literal, values);
    }
    List<String> rows = new ArrayList<>();
    addRows(BitSet.valueOf(words).get(0, 1 << leaves.length), leaves.length, " 1", rows);
    return rows;
  }

  private long valueOf(int literal, Map<Integer, Long> values) {
    int node = literal >> 1;
    if (!values.containsKey(node)) {
      long left = valueOf(gates.left(node), values);
      long right = valueOf(gates.right(node), values);
      values.put(node, gates.isXor(node) ? left ^ right : left & right);
    }
    return values.get(node) ^ -(literal & 1);
  }

  private static void addRows(BitSet table, int inputs, String rest, List<String> rows) {
    if (table.cardinality() == 1 << inputs) {
      rows.add("-".repeat(inputs) + rest);
    } else if (!table.isEmpty()) {
      BitSet low = table.get(0, 1 << inputs - 1);
      BitSet high = table.get(1 << inputs - 1, 1 << inputs);
      addRows(low, inputs - 1, (low.equals(high) ? "-" : "0") + rest, rows);
      addRows(low.equals(high) ? new BitSet() : high, inputs - 1, "1" + rest, rows);
    }
  }
}
