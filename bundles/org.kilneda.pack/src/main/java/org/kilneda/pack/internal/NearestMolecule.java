package org.kilneda.pack.internal;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;

/**
 * Walks the netlist breadth first from a molecule. When unrelated molecules must share a block,
 * those that are the fewest nets apart will want to be nearest on the device.
 */
final class NearestMolecule {
  private static final int MAX_FOLLOWED_SINKS = 64;
  private static final int MAX_VISITED = 4000;

  private final Circuit circuit;
  private final MoleculePool pool;
  private final IntList queue = new IntList();
  private final BitSet seen = new BitSet();
  private int offered;
  private int expanded;

  NearestMolecule(Circuit circuit, MoleculePool pool) {
    this.circuit = circuit;
    this.pool = pool;
  }

  void startAt(int molecule) {
    while (!queue.isEmpty()) {
      seen.clear(queue.removeLast());
    }
    visit(molecule);
    offered = 0;
    expanded = 0;
  }

  /** Returns the next molecule that is wanted, or {@link Candidates#NONE}. */
  int next(IntPredicate wanted) {
    while (true) {
      while (offered < queue.size()) {
        int id = queue.get(offered++);
        if (wanted.test(id)) {
          return id;
        }
      }
      if (expanded == queue.size() || queue.size() > MAX_VISITED) {
        return Candidates.NONE;
      }
      for (int atom : pool.get(queue.get(expanded++)).atoms()) {
        for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
          follow(circuit.netOf(pin));
        }
      }
    }
  }

  private void follow(int net) {
    if (circuit.sinkCount(net) <= MAX_FOLLOWED_SINKS && !circuit.isConstant(net)) {
      visit(pool.moleculeAt(circuit.driver(net)));
      for (int i = 0; i < circuit.sinkCount(net); i++) {
        visit(pool.moleculeAt(circuit.sink(net, i)));
      }
    }
  }

  private void visit(int molecule) {
    if (!seen.get(molecule)) {
      seen.set(molecule);
      queue.add(molecule);
    }
  }
}
