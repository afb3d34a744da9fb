package org.kilneda.pack.internal.block;

import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;

/**
 * The drivers and delays of the edges into the pins of a block type, by their positions in {@link
 * BlockType#edgesInto}. Routing a cluster is mostly scanning those of a crossbar, which is several
 * times faster in arrays than edge by edge.
 */
record FanIns(int[] drivers, float[] delaysNs) {
  static FanIns of(BlockType type) {
    Rows into = type.edgesInto();
    int count = into.start(into.rowCount());
    FanIns all = new FanIns(new int[count], new float[count]);
    for (int at = 0; at < count; at++) {
      PbEdge edge = type.edge(into.item(at));
      all.drivers[at] = edge.from();
      all.delaysNs[at] = edge.maxDelayNs();
    }
    return all;
  }
}
