package org.kilneda.core.check;

import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/**
 * Checks that the numbers stored in a cluster are in range, so that the other checks can use them
 * as indices.
 */
final class ClusterIndexCheck {
  private ClusterIndexCheck() {}

  static boolean isSound(Cluster cluster, Packing packing) {
    BlockType type = cluster.type();
    int[] pins = cluster.pins();
    return packing.fabric().blockTypes().contains(type)
        && cluster.atomNodes().length == cluster.atoms().length
        && cluster.pinNets().length == pins.length
        && cluster.pinEdges().length == pins.length
        && allWithin(cluster.atomNodes(), 0, type.nodeCount())
        && allWithin(pins, 0, type.pinCount())
        && allWithin(cluster.pinNets(), 0, packing.circuit().netCount())
        && allWithin(cluster.pinEdges(), -1, type.edgeCount())
        && isAscending(pins);
  }

  private static boolean allWithin(int[] values, int low, int end) {
    for (int value : values) {
      if (value < low || value >= end) {
        return false;
      }
    }
    return true;
  }

  private static boolean isAscending(int[] values) {
    for (int i = 1; i < values.length; i++) {
      if (values[i] <= values[i - 1]) {
        return false;
      }
    }
    return true;
  }
}
