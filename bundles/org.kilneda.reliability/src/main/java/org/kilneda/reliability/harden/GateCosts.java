package org.kilneda.reliability.harden;

import java.util.Arrays;
import java.util.List;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Node;
import org.kilneda.reliability.Observability;

/**
 * The area, power and delay of static CMOS gates, by logical effort (Sutherland, Sproull and
 * Harris). Wires cost nothing.
 *
 * @param area in transistors of the smallest gates
 * @param power the capacitance that switches, in inputs of the smallest inverter
 * @param delay of the longest path, in that inverter's time constants
 */
public record GateCosts(double area, double power, double delay) {
  private static final double OUTPUT_LOAD = 2;

  public static GateCosts of(Observability simulated) {
    GateNetlist netlist = simulated.netlist();
    List<Node> nodes = netlist.nodes();
    double[] loads = loadsOf(netlist, nodes);
    double power = 0;
    for (int node = 0; node < loads.length; node++) {
      double one = simulated.chanceOfOne(node);
      power +=
          2
              * one
              * (1 - one)
              * (loads[node] + nodes.get(node).size() * nodes.get(node).literals().length);
    }
    return new GateCosts(areaOf(nodes), power, delayOf(netlist, nodes));
  }

  static double areaOf(List<Node> nodes) {
    return nodes.stream().mapToDouble(GateCosts::areaOf).sum();
  }

  static double areaOf(Node node) {
    int inputs = node.literals().length;
    return node.size()
        * (node.kind() == Node.Kind.XOR
            ? 8 * (inputs - 1)
            : 2 * inputs + (hasInverter(node) ? 2 : 0));
  }

  /**
   * Returns whether a gate ends in an inverter: AND, OR and a buffer are an inverting gate and an
   * inverter.
   */
  private static boolean hasInverter(Node node) {
    return node.isGate()
        && node.literals().length > 0
        && node.literals()[0] % 2 == 1 == node.isInverted();
  }

  private static double[] loadsOf(GateNetlist netlist, List<Node> nodes) {
    double[] loads = new double[nodes.size()];
    Arrays.stream(netlist.outputs()).forEach(output -> loads[output] = OUTPUT_LOAD);
    for (Node node : nodes) {
      for (int literal : node.literals()) {
        loads[literal >> 1] +=
            node.size() * (node.kind() == Node.Kind.XOR ? 4 : (node.literals().length + 2) / 3.0);
      }
    }
    return loads;
  }

  /** Takes a netlist's nodes in other sizes. The inputs have ideal drivers. */
  static double delayOf(GateNetlist netlist, List<Node> nodes) {
    double[] loads = loadsOf(netlist, nodes);
    double[] arrivals = new double[loads.length];
    double longest = 0;
    for (int number = 0; number < loads.length; number++) {
      Node node = nodes.get(number);
      for (int literal : node.literals()) {
        arrivals[number] = Math.max(arrivals[number], arrivals[literal >> 1]);
      }
      if (node.kind() != Node.Kind.INPUT) {
        arrivals[number] +=
            node.literals().length * (node.kind() == Node.Kind.XOR ? 2 : 1)
                + (hasInverter(node) ? 2 : 0)
                + loads[number] / node.size();
      }
      longest = Math.max(longest, arrivals[number]);
    }
    return longest;
  }
}
