package org.kilneda.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.logic.Cover;
import org.kilneda.core.logic.Relogic;

/**
 * The logic of a circuit, cut at its registers and hard blocks. A node comes after those that it
 * reads.
 */
public final class GateNetlist {
  private final Circuit circuit;
  private final Node[] nodes;
  private final int[] outputs;
  private final BitSet isOutput = new BitSet();
  private final Rows readers;

  /**
   * Makes a netlist of the nodes that some outputs depend on, in any order.
   *
   * @param outputs gates, whose nets the circuit's pads and registers read
   */
  public GateNetlist(Circuit circuit, List<Node> all, int[] outputs) {
    this.circuit = circuit;
    int[] number = new int[all.size()];
    List<Node> ordered = new ArrayList<>();
    BitSet seen = new BitSet();
    IntList stack = new IntList();
    for (int output : outputs) {
      for (stack.add(output); !stack.isEmpty(); ) {
        int next = stack.removeLast();
        if (next < 0) {
          Node node = all.get(~next);
          int[] literals = node.literals().clone();
          Arrays.setAll(literals, i -> 2 * number[literals[i] >> 1] | literals[i] & 1);
          number[~next] = ordered.size();
          ordered.add(
              new Node(
                  node.net(),
                  node.kind(),
                  literals,
                  node.isInverted(),
                  node.chance(),
                  node.size()));
        } else if (!seen.get(next)) {
          seen.set(next);
          stack.add(~next);
          for (int literal : all.get(next).literals()) {
            stack.add(literal >> 1);
          }
        }
      }
    }
    nodes = ordered.toArray(Node[]::new);
    this.outputs = Arrays.stream(outputs).map(output -> number[output]).toArray();
    Arrays.stream(this.outputs).forEach(isOutput::set);
    IntList sources = new IntList();
    IntList sinks = new IntList();
    for (int node = 0; node < nodes.length; node++) {
      for (int literal : nodes[node].literals()) {
        sources.add(literal >> 1);
        sinks.add(node);
      }
    }
    readers = Rows.of(sources, sinks, nodes.length);
  }

  /**
   * Takes each LUT of a circuit as a gate.
   *
   * @param chanceOfNet the probability of an input, or the fault rate of a gate
   * @throws InputException if there is a combinational loop
   */
  public static GateNetlist of(Circuit circuit, IntToDoubleFunction chanceOfNet) {
    Combinational logic = Combinational.of(circuit).withoutLoops("");
    List<Node> nodes = new ArrayList<>();
    IntStream.range(0, circuit.netCount())
        .forEach(
            net ->
                nodes.add(
                    new Node(
                        net,
                        Node.Kind.INPUT,
                        new int[0],
                        false,
                        chanceOfNet.applyAsDouble(net),
                        1)));
    for (Cover cover : logic.covers()) {
      nodes.set(cover.output(), Covers.gateOf(cover, nodes));
    }
    return new GateNetlist(
        circuit,
        nodes,
        Arrays.stream(logic.ends()).filter(net -> nodes.get(net).isGate()).toArray());
  }

  /** Returns the circuit with these gates. */
  public Circuit toCircuit() {
    Relogic rebuilt = new Relogic(circuit);
    gates().forEach(gate -> Covers.drive(this, gate, rebuilt));
    return rebuilt.build();
  }

  /** Returns the circuit that the nets are of. */
  public Circuit circuit() {
    return circuit;
  }

  public int size() {
    return nodes.length;
  }

  public Node node(int node) {
    return nodes[node];
  }

  /** Returns a list of the nodes, which the caller may change. */
  public List<Node> nodes() {
    return new ArrayList<>(Arrays.asList(nodes));
  }

  public IntStream gates() {
    return IntStream.range(0, nodes.length).filter(node -> nodes[node].isGate());
  }

  /** Returns the output gates. The array is never written to. */
  public int[] outputs() {
    return outputs;
  }

  public boolean isOutput(int node) {
    return isOutput.get(node);
  }

  /** Returns the nodes that read each node, once for each literal. */
  public Rows readers() {
    return readers;
  }

  /** Returns whether a node's value goes to several places, from which it may reconverge. */
  public boolean isStem(int node) {
    return readers.size(node) + (isOutput(node) ? 1 : 0) > 1;
  }

  /** Returns a node and all that depend on it. */
  public BitSet fanOutOf(int node) {
    BitSet cone = new BitSet();
    cone.set(node);
    for (int next = node; next >= 0; next = cone.nextSetBit(next + 1)) {
      for (int i = readers.start(next); i < readers.end(next); i++) {
        cone.set(readers.item(i));
      }
    }
    return cone;
  }

  public String nameOf(int node) {
    return circuit.netName(nodes[node].net());
  }
}
