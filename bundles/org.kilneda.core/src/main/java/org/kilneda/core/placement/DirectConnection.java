package org.kilneda.core.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DirectWire;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.packing.BlockNetlist;

/**
 * A connection between two blocks that only a dedicated wire can make, such as a carry. It fixes
 * where the sink's block lies from the driver's.
 *
 * @param terminal the sink
 * @param wires those that can make it, in any slot; the first sets its {@link #step}
 */
public record DirectConnection(
    int terminal, DirectLink link, float delayNs, List<DirectWire> wires) {

  /** Makes a connection that keeps its link's own offset. */
  public DirectConnection(int terminal, DirectLink link, float delayNs) {
    this(terminal, link, delayNs, List.of());
  }

  /** Returns all direct connections of a netlist. A carry that is constant still needs its wire. */
  public static List<DirectConnection> of(BlockNetlist netlist) {
    List<DirectWire> dedicated =
        DirectWire.of(netlist.packing().fabric()).stream().filter(DirectWire::isDedicated).toList();
    List<DirectConnection> found = new ArrayList<>();
    List<DirectWire> leaving = new ArrayList<>();
    for (int net = 0; net < netlist.netCount(); net++) {
      int driver = netlist.driver(net);
      leaving.clear();
      for (DirectWire wire : dedicated) {
        if (isOn(netlist, driver, wire.from())) {
          leaving.add(wire);
        }
      }
      for (int sink = driver + 1; sink < netlist.endTerminal(net) && !leaving.isEmpty(); sink++) {
        between(netlist, driver, sink, leaving).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<DirectConnection> between(
      BlockNetlist netlist, int driver, int sink, List<DirectWire> leaving) {
    boolean isLoop = netlist.blockOf(driver) == netlist.blockOf(sink);
    List<DirectWire> wires =
        leaving.stream()
            .filter(wire -> isOn(netlist, sink, wire.to()))
            .sorted(Comparator.comparing(wire -> isLoop(wire) != isLoop))
            .toList();
    if (wires.isEmpty()) {
      return Optional.empty();
    }
    Fabric fabric = netlist.packing().fabric();
    DirectLink link = wires.get(0).link();
    float delayNs = link.switchType() < 0 ? 0 : fabric.switches().get(link.switchType()).delayNs();
    return Optional.of(new DirectConnection(sink, link, delayNs, wires));
  }

  private static boolean isLoop(DirectWire wire) {
    return wire.link().slotOffset() == 0 && wire.step().equals(new DirectWire.Step(0, 0));
  }

  private static boolean isOn(BlockNetlist netlist, int terminal, DirectWire.End end) {
    BlockType type = netlist.typeOf(netlist.blockOf(terminal));
    int slot = end.tilePin().slot();
    return end.tile().accepts(slot, type)
        && end.tile().pinOf(slot, type, netlist.pinOf(terminal)) == end.pin();
  }

  /** Returns where the sink's tile lies from the driver's. */
  public DirectWire.Step step() {
    return wires.isEmpty() ? new DirectWire.Step(link.dx(), link.dy()) : wires.get(0).step();
  }

  /** Returns whether a wire makes this connection when the driver's block is on a site. */
  public boolean isWiredFrom(Device device, int x, int y, int slot) {
    Optional<DirectWire.Step> step = Optional.of(step());
    return wires.stream()
        .anyMatch(
            wire ->
                wire.from().tilePin().slot() == slot
                    && wire.link().slotOffset() == link.slotOffset()
                    && wire.stepFrom(device, x, y).equals(step));
  }
}
