package org.kilneda.pack.internal.block;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.circuit.Circuit;

/** The nets of a circuit that pack patterns match. Only a net with one sink can be such a link. */
public final class CircuitLinks {
  private final Circuit circuit;
  private final List<BlockModel> blocks;
  private final int[] partner;
  private final BitSet chainPins = new BitSet();

  public CircuitLinks(Circuit circuit, List<BlockModel> blocks) {
    this.circuit = circuit;
    this.blocks = blocks;
    partner = new int[circuit.pinCount()];
    Arrays.fill(partner, -1);
    for (int net = 0; net < circuit.netCount(); net++) {
      if (circuit.sinkCount(net) == 1) {
        findLink(circuit.driver(net), circuit.sink(net, 0));
      }
    }
  }

  private void findLink(int driver, int sink) {
    PatternLinks.Kind kind = PatternLinks.Kind.of(circuit, driver, sink);
    for (BlockModel block : blocks) {
      if (block.links().has(kind)) {
        partner[driver] = sink;
        partner[sink] = driver;
      }
      if (block.links().isChain(kind)) {
        chainPins.set(driver);
        chainPins.set(sink);
      }
    }
  }

  /** Returns the pin that a pin is linked to, or -1. */
  public int partner(int pin) {
    return partner[pin];
  }

  /** Returns the pin by which a chain leaves an atom, or -1. */
  public int carryOut(int atom) {
    return chainPin(atom, true);
  }

  /** Returns whether a pin is at either end of a link of a chain. */
  public boolean isCarry(int pin) {
    return chainPins.get(pin);
  }

  public boolean isOnChain(int atom) {
    return carryOut(atom) >= 0 || chainPin(atom, false) >= 0;
  }

  public boolean isHead(int atom) {
    return carryOut(atom) >= 0 && chainPin(atom, false) < 0;
  }

  private int chainPin(int atom, boolean output) {
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (chainPins.get(pin) && circuit.isDriver(pin) == output) {
        return pin;
      }
    }
    return -1;
  }

  /** Returns how many atoms of the chain that starts at a head a block type holds. */
  public int pieceLength(int head, BlockModel block) {
    PatternLinks.Kind kind = PatternLinks.Kind.of(circuit, carryOut(head), partner[carryOut(head)]);
    return block.links().isChain(kind) ? block.links().chainLength(kind) : 0;
  }

  /** Returns the most that any block type holds. */
  public int pieceLength(int head) {
    int longest = 1;
    for (BlockModel block : blocks) {
      longest = Math.max(longest, pieceLength(head, block));
    }
    return longest;
  }
}
