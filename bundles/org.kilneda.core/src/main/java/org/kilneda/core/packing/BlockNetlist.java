package org.kilneda.core.packing;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;

/**
 * The nets between the blocks of a legal {@link Packing}: what is placed and routed.
 *
 * <p>A <em>terminal</em> is an external pin of a block that carries a net. A net's terminals are
 * consecutive, the driver first. Nets and sinks are numbered as VPR numbers them, in the order in
 * which they are met when each block's inputs, outputs and clocks are walked in turn.
 */
public final class BlockNetlist {
  private final Packing packing;
  private final int[] circuitNet;
  private final int[] firstTerminal;
  private final int[] terminalNet;
  private final int[] terminalBlock;
  private final int[] terminalPin;
  private final Rows blockTerminals;
  private final BitSet global = new BitSet();

  public BlockNetlist(Packing packing) {
    this.packing = packing;
    int[] blockNet = new int[packing.circuit().netCount()];
    Arrays.fill(blockNet, -1);
    IntList nets = new IntList();
    IntList blocks = new IntList();
    IntList pins = new IntList();
    IntList keys = new IntList();
    for (int block = 0; block < packing.blockCount(); block++) {
      Cluster cluster = packing.cluster(block);
      for (int i = 0; i < cluster.pins().length; i++) {
        int pin = cluster.pins()[i];
        if (!cluster.type().isExternal(pin)) {
          break;
        }
        int net = cluster.pinNets()[i];
        if (blockNet[net] < 0) {
          blockNet[net] = nets.size();
          nets.add(net);
        }
        if (cluster.type().portOf(pin).global() || packing.circuit().isConstant(net)) {
          global.set(blockNet[net]);
        }
        blocks.add(block);
        pins.add(pin);
        keys.add(2 * blockNet[net] + (cluster.type().isOutput(pin) ? 0 : 1));
      }
    }
    circuitNet = nets.toArray();
    Rows order = Rows.groupBy(keys.toArray(), 2 * nets.size());
    firstTerminal = new int[nets.size() + 1];
    Arrays.setAll(firstTerminal, net -> order.start(2 * net));
    terminalNet = new int[keys.size()];
    terminalBlock = new int[keys.size()];
    terminalPin = new int[keys.size()];
    for (int terminal = 0; terminal < keys.size(); terminal++) {
      int met = order.item(terminal);
      terminalNet[terminal] = keys.get(met) / 2;
      terminalBlock[terminal] = blocks.get(met);
      terminalPin[terminal] = pins.get(met);
    }
    blockTerminals = Rows.groupBy(terminalBlock, packing.blockCount());
  }

  public Packing packing() {
    return packing;
  }

  public int blockCount() {
    return packing.blockCount();
  }

  public BlockType typeOf(int block) {
    return packing.cluster(block).type();
  }

  public String blockName(int block) {
    return packing.cluster(block).name();
  }

  /** Returns each block's terminals, in ascending order and so grouped by net. */
  public Rows blockTerminals() {
    return blockTerminals;
  }

  /** Returns the terminal on an external pin of a block, or -1. */
  public int terminalAt(int block, int pin) {
    for (int i = blockTerminals.start(block); i < blockTerminals.end(block); i++) {
      if (terminalPin[blockTerminals.item(i)] == pin) {
        return blockTerminals.item(i);
      }
    }
    return -1;
  }

  public int netCount() {
    return circuitNet.length;
  }

  public int circuitNet(int net) {
    return circuitNet[net];
  }

  public String netName(int net) {
    return packing.circuit().netName(circuitNet[net]);
  }

  /**
   * Returns whether a net is left out of placement and routing, and has no delay. As in VPR, these
   * are the constant nets and those that reach a clock pin or another global pin.
   */
  public boolean isGlobal(int net) {
    return global.get(net);
  }

  /** Returns a net's first terminal. Its sinks follow, up to {@link #endTerminal}. */
  public int driver(int net) {
    return firstTerminal[net];
  }

  public int endTerminal(int net) {
    return firstTerminal[net + 1];
  }

  public int sinkCount(int net) {
    return firstTerminal[net + 1] - firstTerminal[net] - 1;
  }

  public int terminalCount() {
    return terminalNet.length;
  }

  public int netOf(int terminal) {
    return terminalNet[terminal];
  }

  public int blockOf(int terminal) {
    return terminalBlock[terminal];
  }

  /** Returns the external pin of its block's type that a terminal is. */
  public int pinOf(int terminal) {
    return terminalPin[terminal];
  }
}
