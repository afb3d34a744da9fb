package org.kilneda.ui.schematic.block;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.timing.TimingPath;

/** Follows a timing path through the wiring of a block. */
final class PathTrace {
  private PathTrace() {}

  /** Returns the pins of a block's type that a path passes in that block. */
  static BitSet pinsOf(TimingPath path, Packing packing, int block) {
    Circuit circuit = packing.circuit();
    Cluster cluster = packing.cluster(block);
    BitSet passed = new BitSet();
    for (int sink : path.sinkPins(circuit)) {
      int net = circuit.netOf(sink);
      // A connection within one block may still have to leave it, and come in again.
      boolean comesFromOutside =
          packing.blockOf(circuit.atomOf(sink)) != block
              || cluster.type().isExternal(traceBack(cluster, packing.primitivePin(sink), passed));
      if (comesFromOutside) {
        IntStream.range(0, cluster.type().externalPinCount())
            .filter(pin -> cluster.type().isOutput(pin) && cluster.netAt(pin) == net)
            .findFirst()
            .ifPresent(exit -> traceBack(cluster, exit, passed));
      }
    }
    return passed;
  }

  /** Marks the pins on the way to a pin, and returns where that way starts. */
  private static int traceBack(Cluster cluster, int pin, BitSet passed) {
    passed.set(pin);
    int edge = cluster.edgeInto(pin);
    return edge < 0 ? pin : traceBack(cluster, cluster.type().edge(edge).from(), passed);
  }
}
