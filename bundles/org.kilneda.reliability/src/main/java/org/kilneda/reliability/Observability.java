package org.kilneda.reliability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;

/**
 * The observability of each node, by simulation: its value on some input patterns, and the patterns
 * on which flipping it alone would change an output. Only a stem needs simulating: any other node
 * is seen where its one reader passes it on.
 */
public final class Observability {
  private final GateNetlist netlist;
  private final int countedWords;
  private final long[][] values;
  private final long[][] seen;

  /**
   * Simulates a netlist.
   *
   * @param patterns the words of each input, by its net
   * @param countedWords how many of the first words are random, and so count for shares
   */
  public Observability(
      GateNetlist netlist, IntFunction<long[]> patterns, int words, int countedWords) {
    this.netlist = netlist;
    this.countedWords = countedWords;
    values = new long[netlist.size()][];
    seen = new long[values.length][words];
    for (int node = 0; node < values.length; node++) {
      boolean isInput = netlist.node(node).kind() == Node.Kind.INPUT;
      values[node] = isInput ? patterns.apply(netlist.node(node).net()).clone() : new long[words];
      if (!isInput) {
        netlist.node(node).evaluate(values, values[node]);
      }
    }
    long[][] changed = values.clone();
    long[][] spare = new long[values.length][words];
    for (int node = values.length - 1; node >= 0; node--) {
      if (netlist.isOutput(node)) {
        Arrays.fill(seen[node], -1);
      } else if (netlist.node(node).kind() != Node.Kind.INPUT) {
        flip(node, changed, spare);
      }
    }
  }

  /** Simulates random patterns, in some words of 64. */
  public static Observability of(GateNetlist netlist, int words, long seed) {
    return new Observability(netlist, randomPatterns(netlist, words, seed)::get, words, words);
  }

  /** Returns words for each input, by its net. */
  public static Map<Integer, long[]> randomPatterns(GateNetlist netlist, int words, long seed) {
    Map<Integer, long[]> patterns = new HashMap<>();
    for (Node node : netlist.nodes()) {
      if (node.kind() == Node.Kind.INPUT) {
        RandomBits.fill(
            patterns.computeIfAbsent(node.net(), any -> new long[words]),
            node.chance(),
            new SplittableRandom(seed * 1_000_003 + node.net()));
      }
    }
    return patterns;
  }

  /**
   * Follows a flip until it has died out, or has narrowed to one node whose observability is known.
   */
  private void flip(int stem, long[][] changed, long[][] spare) {
    IntList touched = new IntList();
    BitSet due = new BitSet();
    due.set(stem);
    long[] result = seen[stem];
    for (int node = stem; node >= 0; node = due.nextSetBit(node + 1)) {
      long[] now = spare[node];
      long[] before = values[node];
      if (node == stem) {
        Arrays.setAll(now, word -> ~before[word]);
      } else {
        netlist.node(node).evaluate(changed, now);
      }
      boolean isLast = node != stem && due.length() == node + 1;
      for (int word = 0; (isLast || netlist.isOutput(node)) && word < now.length; word++) {
        result[word] |= (now[word] ^ before[word]) & seen[node][word];
      }
      if (!isLast && !Arrays.equals(now, before)) {
        changed[node] = now;
        touched.add(node);
        for (int i = netlist.readers().start(node); i < netlist.readers().end(node); i++) {
          due.set(netlist.readers().item(i));
        }
      }
    }
    while (!touched.isEmpty()) {
      int node = touched.removeLast();
      changed[node] = values[node];
    }
  }

  public GateNetlist netlist() {
    return netlist;
  }

  private double shareOf(long[] words) {
    int ones = 0;
    for (int word = 0; word < countedWords; word++) {
      ones += Long.bitCount(words[word]);
    }
    return (double) ones / (Long.SIZE * countedWords);
  }

  /** Returns how often a flip of a gate reaches an output. */
  public double of(int gate) {
    return shareOf(seen[gate]);
  }

  public double chanceOfOne(int node) {
    return shareOf(values[node]);
  }

  /** Returns the chance that a gate fails and is seen to. */
  public double risk(int gate) {
    return netlist.node(gate).faultRate() * of(gate);
  }

  /** Returns the sum of all risks, which is the chance of a failure while faults are rare. */
  public double risk() {
    return netlist.gates().mapToDouble(this::risk).sum();
  }

  /** Returns the gates, the greatest risk first. */
  public List<Integer> weakestFirst() {
    double[] risks = IntStream.range(0, netlist.size()).mapToDouble(this::risk).toArray();
    return netlist
        .gates()
        .boxed()
        .sorted(Comparator.comparingDouble(gate -> -risks[gate]))
        .toList();
  }

  /**
   * Returns whether a gate could be another function of the nodes, as far as these patterns tell.
   */
  public boolean allows(int gate, Node other) {
    long[] words = new long[values[gate].length];
    other.evaluate(values, words);
    return IntStream.range(0, words.length)
        .allMatch(word -> ((words[word] ^ values[gate][word]) & seen[gate][word]) == 0);
  }

  /** Returns whether a gate could be replaced by a literal, as far as these patterns tell. */
  public boolean allows(int gate, int literal) {
    long[] other = values[literal >> 1];
    for (int word = 0; word < other.length; word++) {
      if (((other[word] ^ -(literal & 1) ^ values[gate][word]) & seen[gate][word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
