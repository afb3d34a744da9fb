package org.kilneda.pack.internal.block;

import java.util.Arrays;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.PbNode;

/** The quick test of legality: no node of a cluster may need more pins than it has. */
final class PinBudget {
  private final OpenCluster cluster;
  private final Circuit circuit;
  private final PinReach reach;
  private final int[] capacity;

  /** As {@link #capacity}, but with the share of a logic block's inputs that is to stay free. */
  private final int[] target;

  private final int[] demand;
  private final IntList touched = new IntList();

  /** By net: its latest entry in {@link #entries}, or -1. */
  private final int[] latestEntry;

  /** Triples of a net that enters the node, the group that it enters by, and its entry before. */
  private final IntList entries = new IntList();

  PinBudget(OpenCluster cluster, double inputUtilization) {
    this.cluster = cluster;
    circuit = cluster.circuit();
    BlockModel model = cluster.model();
    reach = model.reach();
    capacity = reach.groupSizes();
    target = capacity.clone();
    for (PbNode lut : model.primitives()[circuit.library().lut().index()]) {
      int group = reach.groupOf(0, lut.firstPin());
      int share = (int) (inputUtilization * capacity[group] + 1e-6);
      target[group] = Math.min(capacity[group], Math.max(circuit.library().lutSize(), share));
    }
    demand = new int[capacity.length];
    latestEntry = new int[circuit.netCount()];
    Arrays.fill(latestEntry, -1);
  }

  /**
   * Returns whether a node has enough pins for the atoms in it.
   *
   * @param sparing whether to leave the spare inputs free
   */
  boolean allows(PbNode node, boolean sparing) {
    int[] limit = sparing ? target : capacity;

    boolean enough = true;
    for (int i = 0; enough && i < cluster.size(); i++) {
      int atom = cluster.atom(i);
      if (node.contains(cluster.nodeOf(atom))) {
        enough = charge(atom, node, limit);
      }
    }
    while (!touched.isEmpty()) {
      demand[touched.removeLast()] = 0;
    }
    for (int entry = 0; entry < entries.size(); entry += 3) {
      latestEntry[entries.get(entry)] = -1;
    }
    entries.clear();
    return enough;
  }

  private boolean charge(int atom, PbNode node, int[] limit) {
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      int net = circuit.netOf(pin);
      int group = reach.groupOf(node.depth(), cluster.nominalPin(pin));
      boolean crosses = circuit.isDriver(pin) ? leaves(net, node) : enters(pin, group, node);
      if (crosses) {
        touched.add(group);
        if (++demand[group] > limit[group]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether a sink needs a pin of a group that its net does not have yet. */
  private boolean enters(int sink, int group, PbNode node) {
    int net = circuit.netOf(sink);
    for (int entry = latestEntry[net]; entry >= 0; entry = entries.get(entry + 2)) {
      if (entries.get(entry + 1) == group) {
        return false;
      }
    }
    if (isMadeInside(circuit.driver(net), sink, node)) {
      return false;
    }
    entries.add(net);
    entries.add(group);
    entries.add(latestEntry[net]);
    latestEntry[net] = entries.size() - 3;
    return true;
  }

  private boolean leaves(int net, PbNode node) {
    for (int i = 0; i < circuit.sinkCount(net); i++) {
      if (!isMadeInside(circuit.driver(net), circuit.sink(net, i), node)) {
        return true;
      }
    }
    return false;
  }

  private boolean isMadeInside(int driver, int sink, PbNode node) {
    return node.contains(cluster.nodeOf(circuit.atomOf(driver)))
        && node.contains(cluster.nodeOf(circuit.atomOf(sink)))
        && reach.meetingDepth(cluster.nominalPin(driver), cluster.nominalPin(sink)) >= node.depth();
  }
}
