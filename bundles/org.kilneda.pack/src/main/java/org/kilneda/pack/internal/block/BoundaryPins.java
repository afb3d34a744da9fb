package org.kilneda.pack.internal.block;

import java.util.function.IntPredicate;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.BlockType;

/**
 * The external pins by which the nets of an {@link OpenCluster} may enter and leave it.
 *
 * <p>Data keeps to wired pins. An ideal pin, which would bring it in with no wire and no delay, is
 * only for clocks and for what no wired pin reaches. A dedicated pin is only for the connection
 * that the {@link LinkPlan} gives it to.
 */
final class BoundaryPins {
  private static final float BARRED = Float.POSITIVE_INFINITY;

  /** The price, in pins, of a clock that comes over the wires, and so later than elsewhere. */
  private static final float WIRED_CLOCK = 30;

  private final OpenCluster cluster;
  private final LinkPlan plan;
  private final Circuit circuit;
  private final BlockType type;
  private final PinAccess access;

  // The sink in hand.
  private LinkPlan.End planned;
  private float idealPrice;
  private float wiredPrice;

  BoundaryPins(OpenCluster cluster, LinkPlan plan) {
    this.cluster = cluster;
    this.plan = plan;
    circuit = cluster.circuit();
    type = cluster.model().type();
    access = cluster.model().access();
  }

  /**
   * Selects the sink that the next prices are for. A link leads from another block, so a net driven
   * inside has none.
   */
  void aimAt(int sink, boolean isDrivenInside) {
    int pin = cluster.nominalPin(sink);
    boolean isClock = type.portOf(pin).global();
    planned = isDrivenInside ? null : plan.endOf(sink);
    idealPrice = isClock || !access.isBehindWired(pin) ? 0 : BARRED;
    wiredPrice = isClock ? WIRED_CLOCK : 0;
  }

  /** Returns what it costs the selected sink to be fed from an input that the net has already. */
  float priceOfSharing(int input) {
    return access.isIdeal(input) ? idealPrice : wiredPrice;
  }

  /** Returns what it costs the selected sink to bring its net in by an input. */
  float priceOfEntry(int input) {
    boolean isOpen = planned == null ? !access.isDedicated(input) : planned.admits(type, input);
    return isOpen ? priceOfSharing(input) : BARRED;
  }

  /**
   * Returns the outputs by which a net may leave.
   *
   * @param comesBack whether it enters this block again, for which it needs the wires
   */
  IntPredicate exitsOf(int net, boolean comesBack) {
    LinkPlan.End exit = plan.endOf(circuit.driver(net));
    if (exit == null) {
      return access::isWired;
    }
    if (exit == LinkPlan.End.ANY) {
      return pin -> true;
    }
    boolean usesLink = false;
    boolean usesWires = comesBack;
    for (int i = 0; i < circuit.sinkCount(net); i++) {
      int sink = circuit.sink(net, i);
      if (cluster.nodeOf(circuit.atomOf(sink)) < 0) {
        usesLink |= plan.endOf(sink) != null;
        usesWires |= plan.endOf(sink) == null;
      }
    }
    IntPredicate suitsLink = usesLink ? pin -> exit.admits(type, pin) : pin -> true;
    return usesWires ? suitsLink.and(access::isWired) : suitsLink;
  }
}
