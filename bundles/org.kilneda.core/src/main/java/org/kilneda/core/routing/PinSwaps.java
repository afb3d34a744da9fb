package org.kilneda.core.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.DirectConnection;
import org.kilneda.core.placement.Placement;

/**
 * The pin swaps that the router may make: which pins of its equivalence class a route may use for a
 * terminal.
 *
 * <p>A port that is declared equivalent lets the router take any of its pins, while timing and the
 * implemented netlist follow the pin that the packing has. The two agree only among pins that the
 * block's wiring treats alike, so a route must keep to those.
 */
public final class PinSwaps {
  /**
   * The symmetries of each block type that is still in use. A run asks several times, and a large
   * block takes long.
   */
  private static final Map<BlockType, int[]> LEADERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final BlockNetlist netlist;

  /** By block type in use and external pin: the first pin that it can trade nets with. */
  private final int[][] leaders;

  /** By block type: the first pins of the ports that are equivalent only by declaration. */
  private final BitSet[] falsePorts;

  /** The drivers whose own pin alone has the direct link that some sink needs. */
  private final BitSet linked = new BitSet();

  /** Works out the symmetries of the block types that a netlist uses. */
  public PinSwaps(BlockNetlist netlist) {
    this.netlist = netlist;
    Fabric fabric = netlist.packing().fabric();
    int[] counts = netlist.packing().blocksByType();
    leaders = new int[counts.length][0];
    falsePorts = new BitSet[counts.length];
    Arrays.setAll(falsePorts, type -> new BitSet());
    for (BlockType type : fabric.blockTypes()) {
      if (counts[type.index()] > 0) {
        leaders[type.index()] =
            LEADERS.computeIfAbsent(type, key -> new PinSymmetry(key).leaders());
        findFalsePorts(type);
      }
    }
    for (DirectConnection connection : DirectConnection.of(netlist)) {
      int driver = netlist.driver(netlist.netOf(connection.terminal()));
      BlockType type = netlist.typeOf(netlist.blockOf(driver));
      linked.set(driver, type.portOf(netlist.pinOf(driver)).isEquivalent());
    }
  }

  private void findFalsePorts(BlockType type) {
    for (int pin = 0; pin < type.externalPinCount(); pin++) {
      PbPort port = type.portOf(pin);
      if (port.isEquivalent() && !port.global() && leaders[type.index()][pin] != port.offset()) {
        falsePorts[type.index()].set(port.offset());
      }
    }
  }

  /**
   * Returns the pins of its tile that a terminal must keep to, or {@code null} for all its class.
   */
  public BitSet tilePinsOf(Placement placement, int terminal) {
    int block = netlist.blockOf(terminal);
    BlockType type = netlist.typeOf(block);
    int own = netlist.pinOf(terminal);
    boolean isLinked = linked.get(terminal);
    if (!isLinked && !falsePorts[type.index()].get(type.portOf(own).offset())) {
      return null;
    }
    int[] leaderOf = leaders[type.index()];
    TileType tile = placement.tileOf(block);
    BitSet pins = new BitSet();
    IntStream.range(0, leaderOf.length)
        .filter(pin -> isLinked ? pin == own : leaderOf[pin] == leaderOf[own])
        .forEach(pin -> pins.set(tile.pinOf(placement.slot(block), type, pin)));
    return pins;
  }

  /** Returns a warning for each port whose pins are less equivalent than it declares. */
  public List<Diagnostic> warnings() {
    Fabric fabric = netlist.packing().fabric();
    List<Diagnostic> warnings = new ArrayList<>();
    for (BlockType type : fabric.blockTypes()) {
      for (int first : falsePorts[type.index()].stream().toArray()) {
        String port = type.name() + "." + type.portOf(first).name();
        warnings.add(
            Diagnostic.warning(
                    "architecture.false-equivalence",
                    fabric.source().at(0),
                    "the pins of "
                        + port
                        + " are declared equivalent, but differ in what they reach or in delay,"
                        + " so the router swaps only those that are really equivalent",
                    "Give the port equivalent=\"none\", or wire and time its pins alike.")
                .about(port));
      }
    }
    return warnings;
  }
}
