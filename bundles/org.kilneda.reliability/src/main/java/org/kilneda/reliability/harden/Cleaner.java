package org.kilneda.reliability.harden;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Node;

/**
 * Simplifies a netlist after a change: removes constants, repeated inputs, and the gates that the
 * change has made mere buffers. Other buffers stay, since they may be there for speed.
 */
public final class Cleaner {
  private Cleaner() {}

  /** Returns a netlist with some of its nodes replaced, and cleaned. */
  public static GateNetlist clean(GateNetlist old, Map<Integer, Node> changes) {
    List<Node> changed = old.nodes();
    changes.forEach(changed::set);
    GateNetlist netlist = new GateNetlist(old.circuit(), changed, old.outputs());
    List<Node> nodes = netlist.nodes();
    int[] same = IntStream.range(0, nodes.size()).toArray();
    Set<Integer> changedNets = changes.values().stream().map(Node::net).collect(Collectors.toSet());
    BitSet named = new BitSet();
    Arrays.stream(netlist.outputs()).forEach(named::set);
    for (int number = 0; number < same.length; number++) {
      Node node = simplified(nodes.get(number), same, nodes);
      nodes.set(number, node);
      boolean isChanged =
          changedNets.contains(node.net())
              || node.literals().length < netlist.node(number).literals().length;
      int source = isChanged ? sourceOf(node, nodes) : -1;
      if (source >= 0 && !netlist.isOutput(number)) {
        same[number] = source;
      } else if (source >= 0 && nodes.get(source).isGate() && !named.get(source)) {
        // The gate before takes the output's name.
        Node driver = nodes.get(source);
        nodes.set(
            source,
            new Node(
                node.net(),
                driver.kind(),
                driver.literals(),
                driver.isInverted(),
                driver.chance(),
                driver.size()));
        named.set(source);
        same[number] = source;
      }
    }
    return new GateNetlist(
        old.circuit(),
        nodes,
        Arrays.stream(netlist.outputs()).map(output -> same[output]).toArray());
  }

  private static Node simplified(Node node, int[] same, List<Node> nodes) {
    boolean canShrink = node.isGate() && node.kind() == Node.Kind.AND;
    IntList kept = new IntList(node.literals().length + 1);
    for (int old : node.literals()) {
      int literal = 2 * same[old >> 1] | old & 1;
      Node source = nodes.get(literal >> 1);
      boolean isConstant = source.isGate() && source.literals().length == 0;
      if (canShrink
          && (isConstant
              ? source.isInverted() != (literal % 2 == 1)
              : kept.contains(literal ^ 1))) {
        return node.as(!node.isInverted());
      }
      if (!canShrink || !isConstant && !kept.contains(literal)) {
        kept.add(literal);
      }
    }
    return new Node(
        node.net(), node.kind(), kept.toArray(), node.isInverted(), node.chance(), node.size());
  }

  /** Returns the node that a gate only repeats, or -1. */
  private static int sourceOf(Node gate, List<Node> nodes) {
    int literal = soleLiteralOf(gate, nodes);
    if (literal >= 0 && literal % 2 == 1) {
      int before = soleLiteralOf(nodes.get(literal >> 1), nodes);
      literal = before < 0 ? -1 : before ^ 1;
    }
    return literal >= 0 && literal % 2 == 0 ? literal >> 1 : -1;
  }

  private static int soleLiteralOf(Node gate, List<Node> nodes) {
    return gate.isGate()
            && gate.literals().length == 1
            && nodes.get(gate.literals()[0] >> 1).net() != Node.INNER
        ? gate.literals()[0] ^ (gate.isInverted() ? 1 : 0)
        : -1;
  }
}
