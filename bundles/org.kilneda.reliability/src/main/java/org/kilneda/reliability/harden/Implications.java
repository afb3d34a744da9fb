package org.kilneda.reliability.harden;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Node;

/**
 * The mandatory assignments of a wire, as in test generation: the values that every test of the
 * wire must give other nodes. They are found by direct implication, and by one level of the
 * recursive learning of Kunz and Pradhan (1994).
 */
final class Implications {
  private static final int MOST_LEARNED = 12;

  private final GateNetlist netlist;

  /** The literals that are true. */
  private final BitSet holds = new BitSet();

  private final IntList trail = new IntList();

  /**
   * The nearest node that every path from each node to an output goes through; the size if there is
   * none.
   */
  private final int[] dominator;

  Implications(GateNetlist netlist) {
    this.netlist = netlist;
    dominator = new int[netlist.size()];
    for (int node = dominator.length - 1; node >= 0; node--) {
      dominator[node] =
          netlist.isOutput(node)
              ? dominator.length
              : Arrays.stream(netlist.readers().row(node)).reduce(this::meet).orElseThrow();
    }
  }

  private int meet(int one, int other) {
    int a = one;
    int b = other;
    while (a != b) {
      int lower = Math.min(a, b);
      b = Math.max(a, b);
      a = dominator[lower];
    }
    return a;
  }

  /** Returns a gate and its dominators, the nearest first. */
  int[] dominatorsOf(int gate) {
    return IntStream.iterate(gate, node -> node < dominator.length, node -> dominator[node])
        .toArray();
  }

  /**
   * Returns the literals that hold whenever an input of an AND matters: it alone is false, and
   * nothing blocks the gate's dominators. There are none if that cannot be.
   *
   * @param cone the gate and all that depends on it
   */
  int[] ofWire(int gate, int literal, BitSet cone) {
    undoTo(0);
    boolean isPossible = assume(literal ^ 1);
    for (int node : dominatorsOf(gate)) {
      for (int side :
          netlist.node(node).kind() == Node.Kind.AND ? netlist.node(node).literals() : new int[0]) {
        isPossible =
            isPossible && (cone.get(side >> 1) || node == gate && side == literal || assume(side));
      }
    }
    return isPossible && learn() ? trail.toArray() : new int[0];
  }

  /** What follows from each way of making an AND false follows from its being false. */
  private boolean learn() {
    int[] unjustified =
        Arrays.stream(trail.toArray()).filter(this::isUnjustified).limit(MOST_LEARNED).toArray();
    for (int literal : unjustified) {
      Set<Integer> common = null;
      int mark = trail.size();
      for (int way : isUnjustified(literal) ? netlist.node(literal >> 1).literals() : new int[0]) {
        if (assume(way ^ 1)) {
          Set<Integer> found =
              IntStream.range(mark, trail.size())
                  .mapToObj(trail::get)
                  .collect(Collectors.toCollection(TreeSet::new));
          found.retainAll(common == null ? found : common);
          common = found;
        }
        undoTo(mark);
      }
      if (common != null && !common.stream().allMatch(this::assume)) {
        return false;
      }
    }
    return true;
  }

  private boolean isUnjustified(int literal) {
    Node node = netlist.node(literal >> 1);
    return node.kind() == Node.Kind.AND
        && literal == (trueLiteralOf(literal >> 1) ^ 1)
        && Arrays.stream(node.literals()).noneMatch(input -> holds.get(input ^ 1));
  }

  /** Returns the literal of a node that holds when its operation gives 1. */
  private int trueLiteralOf(int node) {
    return 2 * node + (netlist.node(node).isInverted() ? 1 : 0);
  }

  private void undoTo(int size) {
    while (trail.size() > size) {
      holds.clear(trail.removeLast());
    }
  }

  /** Makes a literal true with all that follows, and returns whether that is consistent. */
  private boolean assume(int literal) {
    int next = trail.size();
    boolean isConsistent = set(literal);
    for (; isConsistent && next < trail.size(); next++) {
      int node = trail.get(next) >> 1;
      isConsistent = imply(node);
      for (int i = netlist.readers().start(node);
          isConsistent && i < netlist.readers().end(node);
          i++) {
        isConsistent = imply(netlist.readers().item(i));
      }
    }
    return isConsistent;
  }

  private boolean set(int literal) {
    if (!holds.get(literal) && !holds.get(literal ^ 1)) {
      holds.set(literal);
      trail.add(literal);
    }
    return holds.get(literal);
  }

  private boolean imply(int number) {
    Node node = netlist.node(number);
    int output = trueLiteralOf(number);
    int open = -1;
    int opens = 0;
    int trues = 0;
    for (int literal : node.literals()) {
      trues += holds.get(literal) ? 1 : 0;
      if (!holds.get(literal) && !holds.get(literal ^ 1)) {
        open = literal;
        opens++;
      }
    }
    boolean isKnown = holds.get(output) || holds.get(output ^ 1);
    return switch (node.kind()) {
      case INPUT -> true;
      case XOR ->
          opens == 0
              ? set(output ^ ~trues & 1)
              : opens > 1 || !isKnown || set(open ^ (trues + (holds.get(output) ? 0 : 1)) & 1);
      case AND ->
          trues + opens < node.literals().length
              ? set(output ^ 1)
              : opens == 0
                  ? set(output)
                  : holds.get(output)
                      ? Arrays.stream(node.literals()).allMatch(this::set)
                      : opens > 1 || !isKnown || set(open ^ 1);
    };
  }
}
