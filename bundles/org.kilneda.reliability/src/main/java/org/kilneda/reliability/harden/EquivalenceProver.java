package org.kilneda.reliability.harden;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Node;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;

/** Proves with the SAT solver Sat4j that a change to a netlist changes no output. */
final class EquivalenceProver {
  private static final int MOST_CONFLICTS = 2000;

  private final GateNetlist netlist;
  private final Map<Integer, Node> changes;
  private final ISolver solver = SolverFactory.newDefault();
  private final BitSet cone = new BitSet();

  /** The variable of each node as it was, at twice its number, and as it would be, after that. */
  private final Map<Integer, Integer> variables = new TreeMap<>();

  private final IntList unencoded = new IntList();

  /**
   * The result of an attempt at a proof.
   *
   * @param counterexample if one was found, the inputs that matter, by their nets
   */
  record ProofResult(boolean isProved, Map<Integer, Boolean> counterexample) {}

  private EquivalenceProver(GateNetlist netlist, Map<Integer, Node> changes) {
    this.netlist = netlist;
    this.changes = changes;
    changes.keySet().forEach(node -> cone.or(netlist.fanOutOf(node)));
    solver.setTimeoutOnConflicts(MOST_CONFLICTS);
  }

  /**
   * Takes changes of which the last dominates the others. If that keeps its function, the proof
   * ends there.
   */
  static ProofResult of(GateNetlist netlist, Map<Integer, Node> changes) {
    ProofResult local =
        new EquivalenceProver(netlist, changes)
            .compare(new int[] {Collections.max(changes.keySet())});
    return local.isProved
        ? local
        : new EquivalenceProver(netlist, changes).compare(netlist.outputs());
  }

  private ProofResult compare(int[] nodes) {
    try {
      VecInt someDiffer = new VecInt();
      for (int node : Arrays.stream(nodes).filter(cone::get).toArray()) {
        someDiffer.push(xor(variableOf(node, 0), variableOf(node, 1)));
      }
      while (!unencoded.isEmpty()) {
        encode(unencoded.removeLast());
      }
      solver.addClause(someDiffer);
      if (!solver.isSatisfiable()) {
        return new ProofResult(true, Map.of());
      }
      Map<Integer, Boolean> inputs = new TreeMap<>();
      variables.forEach(
          (key, variable) -> {
            if (netlist.node(key >> 1).kind() == Node.Kind.INPUT) {
              inputs.put(netlist.node(key >> 1).net(), solver.model(variable));
            }
          });
      return new ProofResult(false, inputs);
    } catch (ContradictionException noDifference) {
      return new ProofResult(true, Map.of());
    } catch (org.sat4j.specs.TimeoutException tooHard) {
      return new ProofResult(false, Map.of());
    }
  }

  private int variableOf(int node, int version) {
    return variables.computeIfAbsent(
        2 * node + (cone.get(node) ? version : 0),
        key -> {
          unencoded.add(key);
          return solver.nextFreeVarId(true);
        });
  }

  private void encode(int key) throws ContradictionException {
    Node node =
        key % 2 == 1
            ? changes.getOrDefault(key >> 1, netlist.node(key >> 1))
            : netlist.node(key >> 1);
    int output = node.isInverted() ? -variables.get(key) : variables.get(key);
    int[] inputs =
        Arrays.stream(node.literals())
            .map(literal -> (1 - 2 * (literal & 1)) * variableOf(literal >> 1, key & 1))
            .toArray();
    if (node.kind() == Node.Kind.XOR) {
      int parity = inputs[0];
      for (int i = 1; i < inputs.length; i++) {
        parity = xor(parity, inputs[i]);
      }
      inputs = new int[] {parity};
    }
    if (node.kind() != Node.Kind.INPUT) {
      for (int input : inputs) {
        clause(-output, input);
      }
      clause(
          IntStream.concat(IntStream.of(output), Arrays.stream(inputs).map(input -> -input))
              .toArray());
    }
  }

  private int xor(int a, int b) throws ContradictionException {
    int result = solver.nextFreeVarId(true);
    clause(-result, a, b);
    clause(-result, -a, -b);
    clause(result, -a, b);
    clause(result, a, -b);
    return result;
  }

  private void clause(int... literals) throws ContradictionException {
    solver.addClause(new VecInt(literals));
  }
}
