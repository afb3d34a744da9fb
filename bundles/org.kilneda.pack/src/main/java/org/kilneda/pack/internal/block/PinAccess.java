package org.kilneda.pack.internal.block;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.TileType;

/**
 * Classifies the pins of a block type by how they are reached from outside. An external pin is
 * <em>wired</em> if general routing meets it at every site, <em>ideal</em> if it is a clock or
 * another global input, and otherwise <em>dedicated</em>: at most a direct link leads to it.
 */
public final class PinAccess {
  private final BlockType type;
  private final BitSet wired = new BitSet();
  private final BitSet behindWired;
  private final BitSet behindIdeal;

  PinAccess(BlockType type, Fabric fabric) {
    this.type = type;
    externalPins().filter(pin -> !isIdeal(pin)).forEach(wired::set);
    for (TileType tile : fabric.tileTypes()) {
      for (int slot = 0; slot < tile.capacity(); slot++) {
        for (int pin = 0; tile.accepts(slot, type) && pin < type.externalPinCount(); pin++) {
          TileType.Pin outer = tile.pins().get(tile.pinOf(slot, type, pin));
          if (outer.global() || !outer.meetsWires() || outer.locations().isEmpty()) {
            wired.clear(pin);
          }
        }
      }
    }
    behindWired = behind(wired.stream());
    behindIdeal = behind(externalPins().filter(this::isIdeal));
  }

  private IntStream externalPins() {
    return IntStream.range(0, type.externalPinCount());
  }

  public boolean isWired(int external) {
    return wired.get(external);
  }

  boolean isIdeal(int external) {
    return type.portOf(external).global() || type.portOf(external).kind() == PortKind.CLOCK;
  }

  boolean isDedicated(int external) {
    return !isWired(external) && !isIdeal(external);
  }

  /** Returns whether the block's wiring joins a primitive's pin to a wired pin. */
  public boolean isBehindWired(int pin) {
    return behindWired.get(pin);
  }

  /** Returns whether the block's wiring joins a primitive's pin to an ideal pin. */
  public boolean isBehindIdeal(int pin) {
    return behindIdeal.get(pin);
  }

  /**
   * Returns the primitives' inputs that some external inputs reach, and their outputs that reach
   * some external outputs, in any mode. One input of a LUT stands for all.
   */
  public BitSet behind(IntStream externals) {
    int[] starts = externals.toArray();
    BitSet found = flood(starts, false);
    found.or(flood(starts, true));
    return found;
  }

  private BitSet flood(int[] starts, boolean backwards) {
    Rows onward = backwards ? type.edgesInto() : type.edgesFrom();
    IntList queue = new IntList();
    IntStream.of(starts).filter(pin -> type.isOutput(pin) == backwards).forEach(queue::add);
    BitSet seen = new BitSet();
    BitSet found = new BitSet();
    for (int i = 0; i < queue.size(); i++) {
      int pin = queue.get(i);
      PbNode node = type.nodeOf(pin);
      if (node.type().isPrimitive()) {
        boolean permutes = node.type().model().kind() == CellModel.Kind.LUT;
        int first = permutes ? pin - type.bitOf(pin) : pin;
        found.set(first, first + (permutes ? type.portOf(pin).width() : 1));
      }
      for (int at = onward.start(pin); at < onward.end(pin); at++) {
        PbEdge edge = type.edge(onward.item(at));
        int next = backwards ? edge.from() : edge.to();
        if (!seen.get(next)) {
          seen.set(next);
          queue.add(next);
        }
      }
    }
    return found;
  }
}
