package org.kilneda.core.packing;

import java.util.Arrays;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.PbPort;

/**
 * The nets between the blocks of a legal {@link Packing}: what is placed and routed.
 *
 * <p>A terminal is an external pin of a block that carries a net. Nets and sinks are numbered as
 * VPR numbers them, in the order in which they are met when each block's inputs, outputs and clocks
 * are walked in turn.
 */
public final class BlockNetlist extends Connectivity {

  private final Packing packing;
  private final int[] terminalPin;

  public BlockNetlist(Packing packing) {
    this(packing, new Draft(), new IntList());
  }

  private BlockNetlist(Packing packing, Draft draft, IntList pins) {
    super(walk(packing, draft, pins), packing.blockCount(), packing.circuit()::netWeight);
    this.packing = packing;
    terminalPin = new int[pins.size()];
    Arrays.setAll(terminalPin, terminal -> pins.get(draft.metAs(terminal)));
  }

  private static Draft walk(Packing packing, Draft draft, IntList pins) {
    int[] blockNet = new int[packing.circuit().netCount()];
    Arrays.fill(blockNet, -1);
    for (int block = 0; block < packing.blockCount(); block++) {
      Cluster cluster = packing.cluster(block);
      for (int i = 0; i < cluster.pins().length; i++) {
        int pin = cluster.pins()[i];
        if (!cluster.type().isExternal(pin)) {
          break;
        }
        int net = cluster.pinNets()[i];
        if (blockNet[net] < 0) {
          blockNet[net] = draft.circuitNets.size();
          draft.circuitNets.add(net);
        }
        pins.add(pin);
        int terminal = draft.add(blockNet[net], block, cluster.type().isOutput(pin));
        if (packing.circuit().isConstant(net) && !packing.fabric().clocking().wiresConstants()
            || packing.clockModelAt(net, cluster.type().portOf(pin)) == ClockModel.IDEAL) {
          draft.ideal.set(terminal);
        }
      }
    }
    return draft;
  }

  public Packing packing() {
    return packing;
  }

  public BlockType typeOf(int block) {
    return packing.cluster(block).type();
  }

  public String blockName(int block) {
    return packing.cluster(block).name();
  }

  /** Returns the terminal on an external pin of a block, or -1. */
  public int terminalAt(int block, int pin) {
    Rows terminals = blockTerminals();
    for (int i = terminals.start(block); i < terminals.end(block); i++) {
      if (terminalPin[terminals.item(i)] == pin) {
        return terminals.item(i);
      }
    }
    return -1;
  }

  public String netName(int net) {
    return packing.circuit().netName(circuitNet(net));
  }

  /** Returns the external pin of its block's type that a terminal is. */
  public int pinOf(int terminal) {
    return terminalPin[terminal];
  }

  /** Returns the port of its block that a terminal is on. */
  public PbPort portOf(int terminal) {
    return typeOf(blockOf(terminal)).portOf(pinOf(terminal));
  }
}
