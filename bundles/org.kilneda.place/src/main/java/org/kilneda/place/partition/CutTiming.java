package org.kilneda.place.partition;

import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.place.PlacementProblem;

/**
 * The weight of each connection, from the least distance that the cuts so far force on it.
 *
 * <p>The delay table holds the fastest route, which the router gives to critical connections alone,
 * so a connection's delay is stretched as its criticality falls.
 */
final class CutTiming {
  /** By how much a connection of no criticality is slower than the table. */
  private static final float DETOUR = 0.2f;

  private static final int EXPONENT = 8;

  /** The share of a weight that outlasts a level, so that a path once shortened stays short. */
  private static final float MEMORY = 0.6f;

  private final PlacementProblem problem;
  private final BlockNetlist netlist;
  private final CutRegion[] cellOf;
  private final float[] criticality;
  private final float[] weights;
  private boolean isFirst = true;

  /** Follows an array of each block's cell as it changes. */
  CutTiming(PlacementProblem problem, CutRegion[] cellOf) {
    this.problem = problem;
    this.cellOf = cellOf;
    netlist = problem.netlist();
    criticality = new float[netlist.terminalCount()];
    weights = new float[criticality.length];
  }

  void refresh() {
    if (problem.options().get(CommonOptions.OBJECTIVE) != CommonOptions.Objective.TIMING) {
      return;
    }
    float[] delayNs = new float[criticality.length];
    for (int net = 0; net < netlist.netCount(); net++) {
      CutRegion from = cellOf[netlist.blockOf(netlist.driver(net))];
      for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
        if (netlist.isIdeal(sink)) {
          continue;
        }
        CutRegion to = cellOf[netlist.blockOf(sink)];
        int dy = from.gap(to, false);
        int dx = Math.max(from.gap(to, true), dy == 0 ? 1 : 0);
        delayNs[sink] = problem.delays().delayNs(dx, dy) * (1 + DETOUR * (1 - criticality[sink]));
      }
    }
    problem.weights().update(delayNs, criticality);
    float memory = isFirst ? 0 : MEMORY;
    isFirst = false;
    for (int terminal = 0; terminal < weights.length; terminal++) {
      weights[terminal] =
          memory * weights[terminal]
              + (1 - memory) * (float) StrictMath.pow(criticality[terminal], EXPONENT);
    }
  }

  /** Returns the weight of the connection into a terminal, from 0 to 1. */
  float weightOf(int terminal) {
    return weights[terminal];
  }

  /** Returns the greatest weight of each block's connections. */
  float[] urgencyByBlock() {
    float[] urgency = new float[netlist.blockCount()];
    for (int terminal = 0; terminal < weights.length; terminal++) {
      for (int end : new int[] {terminal, netlist.driver(netlist.netOf(terminal))}) {
        urgency[netlist.blockOf(end)] = Math.max(urgency[netlist.blockOf(end)], weights[terminal]);
      }
    }
    return urgency;
  }
}
