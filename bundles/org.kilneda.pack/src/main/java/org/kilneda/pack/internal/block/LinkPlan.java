package org.kilneda.pack.internal.block;

import java.util.BitSet;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/**
 * The assignment of direct links: the block pins at the two ends of each connection that general
 * routing cannot make. Blocks are filled one at a time, so they can meet at one direct link only if
 * that is agreed beforehand.
 */
public final class LinkPlan {
  /** An external pin of a block type. */
  public record End(BlockType type, int pin) {
    /** Leaves the choice open, as for a constant or a clock, which needs no wire. */
    public static final End ANY = new End(null, -1);

    boolean admits(BlockType other, int otherPin) {
      return type == null || type == other && pin == otherPin;
    }
  }

  /** By pin of the circuit; {@code null} for nearly all. */
  private final End[] ends;

  public LinkPlan(Circuit circuit) {
    ends = new End[circuit.pinCount()];
  }

  /** Returns the plan that keeps each net on a dedicated pin of a packing as it is. */
  public static LinkPlan of(Packing packing) {
    Circuit circuit = packing.circuit();
    LinkPlan plan = new LinkPlan(circuit);
    for (int net : netsOnDedicatedPins(packing).stream().toArray()) {
      plan.keepExit(packing, net);
      for (int i = 0; i < circuit.sinkCount(net); i++) {
        plan.keepEntry(packing, circuit.sink(net, i));
      }
    }
    return plan;
  }

  private static BitSet netsOnDedicatedPins(Packing packing) {
    PinAccess[] access = new PinAccess[packing.fabric().blockTypes().size()];
    BitSet nets = new BitSet();
    for (Cluster cluster : packing.clusters()) {
      BlockType type = cluster.type();
      if (access[type.index()] == null) {
        access[type.index()] = new PinAccess(type, packing.fabric());
      }
      for (int i = 0; i < cluster.pins().length && type.isExternal(cluster.pins()[i]); i++) {
        if (access[type.index()].isDedicated(cluster.pins()[i])) {
          nets.set(cluster.pinNets()[i]);
        }
      }
    }
    return nets;
  }

  private void keepExit(Packing packing, int net) {
    int driver = packing.circuit().driver(net);
    Cluster cluster = packing.cluster(packing.blockOf(packing.circuit().atomOf(driver)));
    for (int pin = 0; pin < cluster.type().externalPinCount(); pin++) {
      if (cluster.type().isOutput(pin) && cluster.netAt(pin) == net) {
        ends[driver] = new End(cluster.type(), pin);
      }
    }
  }

  private void keepEntry(Packing packing, int sink) {
    Cluster cluster = packing.cluster(packing.blockOf(packing.circuit().atomOf(sink)));
    int pin = packing.primitivePin(sink);
    while (cluster.edgeInto(pin) >= 0) {
      pin = cluster.type().edge(cluster.edgeInto(pin)).from();
    }
    ends[sink] = cluster.type().isExternal(pin) ? new End(cluster.type(), pin) : End.ANY;
  }

  /**
   * Returns where a driver leaves its block or a sink enters its own, or {@code null} if by wire.
   */
  End endOf(int circuitPin) {
    return ends[circuitPin];
  }

  public void set(int circuitPin, End end) {
    ends[circuitPin] = end;
  }
}
