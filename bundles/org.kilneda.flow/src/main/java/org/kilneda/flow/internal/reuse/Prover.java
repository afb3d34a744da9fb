package org.kilneda.flow.internal.reuse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Proves with Sat4j that signals of a network of gates are equal, and from then on takes one for
 * the other. A literal is twice a signal, plus 1 if it is negated.
 */
final class Prover {
  private static final int MOST_CONFLICTS = 2000;
  private static final int BOTH = 3;

  /** By signal: its gate, or {@code null} if it is free. */
  private final Gate[] gates;

  /** By signal: its place in a topological order. */
  private final int[] rank;

  /** By signal: the literal that stands for it. */
  private final int[] standIn;

  private int gateCount;

  Prover(int signals) {
    gates = new Gate[signals];
    rank = new int[signals];
    standIn = IntStream.range(0, signals).map(signal -> 2 * signal).toArray();
  }

  /** Adds a gate, after those that it reads. */
  void add(Gate gate) {
    gates[gate.output()] = gate;
    rank[gate.output()] = ++gateCount;
  }

  /** Returns whether a signal is proved to equal the literal of a gate that was added before. */
  boolean merge(int signal, int literal) {
    boolean isEqual =
        new Miter(signal, literal, true).isUnsatisfiable()
            || new Miter(signal, literal, false).isUnsatisfiable();
    if (isEqual) {
      standIn[signal] = literal;
    }
    return isEqual;
  }

  /** The question whether two signals can differ. */
  private final class Miter {
    private final ISolver solver = SolverFactory.newDefault();
    private final Map<Integer, Integer> variables = new HashMap<>();

    /** By signal: a bit for each of the two signals that depends on it. */
    private final Map<Integer, Integer> sides = new HashMap<>();

    private final Queue<Integer> waiting =
        new PriorityQueue<>(Comparator.comparingInt(signal -> -rank[signal]));
    private final int one;
    private final int other;

    /** Whether the signals that both depend on are left free, which is quick and mostly enough. */
    private final boolean isLocal;

    Miter(int signal, int literal, boolean isLocal) {
      this.isLocal = isLocal;
      one = reach(2 * signal, 1);
      other = reach(literal, 2);
      solver.setTimeoutOnConflicts(MOST_CONFLICTS);
    }

    boolean isUnsatisfiable() {
      try {
        while (!waiting.isEmpty()) {
          int signal = waiting.remove();
          int side = sides.get(signal);
          if (gates[signal] != null && !(isLocal && side == BOTH)) {
            imply(gates[signal].ones().cubes(), variables.get(signal), side);
            imply(gates[signal].zeros().cubes(), -variables.get(signal), side);
          }
        }
        solver.addClause(new VecInt(new int[] {one, other}));
        solver.addClause(new VecInt(new int[] {-one, -other}));
        return !solver.isSatisfiable();
      } catch (ContradictionException cannotDiffer) {
        return true;
      } catch (TimeoutException tooHard) {
        return false;
      }
    }

    private void imply(int[][] cubes, int output, int side) throws ContradictionException {
      for (int[] cube : cubes) {
        VecInt clause = new VecInt(cube.length + 1);
        for (int literal : cube) {
          clause.push(-reach(literal, side));
        }
        solver.addClause(clause.push(output));
      }
    }

    /** Returns the solver's literal for one of the network's, and notes who depends on it. */
    private int reach(int literal, int side) {
      int actual = standIn[literal >> 1] ^ literal & 1;
      sides.merge(actual >> 1, side, (some, more) -> some | more);
      int variable =
          variables.computeIfAbsent(
              actual >> 1,
              signal -> {
                waiting.add(signal);
                return solver.nextFreeVarId(true);
              });
      return (actual & 1) == 0 ? variable : -variable;
    }
  }
}
