package org.kilneda.core.placement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.packing.BlockNetlist;

/**
 * A connection between two blocks that only a dedicated wire can make, such as a carry. It fixes
 * where the sink's block lies from the driver's.
 *
 * @param terminal the sink
 */
public record DirectConnection(int terminal, DirectLink link, float delayNs) {

  /** Returns all such connections of a netlist. A carry that is constant still needs its wire. */
  public static List<DirectConnection> of(BlockNetlist netlist) {
    Fabric fabric = netlist.packing().fabric();
    List<DirectConnection> found = new ArrayList<>();
    BitSet served = new BitSet();
    for (DirectLink link : fabric.directs()) {
      TileType fromTile = fabric.tileTypes().get(link.fromTile());
      TileType toTile = fabric.tileTypes().get(link.toTile());
      float delayNs =
          link.switchType() < 0 ? 0 : fabric.switches().get(link.switchType()).delayNs();
      for (int wire = 0; wire < link.fromPins().length; wire++) {
        int from = link.fromPins()[wire];
        int to = link.toPins()[wire];
        if (fromTile.pins().get(from).meetsWires() && toTile.pins().get(to).meetsWires()) {
          continue;
        }
        for (int net = 0; net < netlist.netCount(); net++) {
          if (!isOn(netlist, netlist.driver(net), fromTile, from)) {
            continue;
          }
          for (int sink = netlist.driver(net) + 1; sink < netlist.endTerminal(net); sink++) {
            if (isOn(netlist, sink, toTile, to) && !served.get(sink)) {
              served.set(sink);
              found.add(new DirectConnection(sink, link, delayNs));
            }
          }
        }
      }
    }
    return found;
  }

  private static boolean isOn(BlockNetlist netlist, int terminal, TileType tile, int tilePin) {
    BlockType type = netlist.typeOf(netlist.blockOf(terminal));
    int slot = tile.pins().get(tilePin).slot();
    return tile.accepts(slot, type) && tile.pinOf(slot, type, netlist.pinOf(terminal)) == tilePin;
  }
}
