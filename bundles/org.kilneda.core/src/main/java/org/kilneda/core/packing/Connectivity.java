package org.kilneda.core.packing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.placement.BoundingBoxCost;

/**
 * Which blocks each net joins: all that a placer's costs need to know of a netlist.
 *
 * <p>A <em>terminal</em> is a place where a net meets a block. A net's terminals are consecutive,
 * the driver first.
 */
public sealed class Connectivity permits BlockNetlist, Grouping {

  private final int[] circuitNet;
  private final int[] firstTerminal;
  private final int[] terminalNet;
  private final int[] terminalBlock;
  private final Rows blockTerminals;
  private final BitSet global;
  private final IntToDoubleFunction weightOfCircuitNet;

  /** Terminals as they are met, in any order. */
  static final class Draft {

    final IntList circuitNets = new IntList();
    final BitSet global = new BitSet();
    private final IntList blocks = new IntList();
    private final IntList keys = new IntList();
    private Rows order;

    /** Adds a terminal, and returns how many came before it. */
    int add(int net, int block, boolean drives) {
      blocks.add(block);
      keys.add(2 * net + (drives ? 0 : 1));
      return keys.size() - 1;
    }

    /** Returns what {@link #add} returned for a terminal, once all are in. */
    int metAs(int terminal) {
      return order.item(terminal);
    }
  }

  Connectivity(Draft draft, int blockCount, IntToDoubleFunction weightOfCircuitNet) {
    this.weightOfCircuitNet = weightOfCircuitNet;
    circuitNet = draft.circuitNets.toArray();
    global = draft.global;
    draft.order = Rows.groupBy(draft.keys.toArray(), 2 * circuitNet.length);
    firstTerminal = new int[circuitNet.length + 1];
    Arrays.setAll(firstTerminal, net -> draft.order.start(2 * net));
    terminalNet = new int[draft.keys.size()];
    terminalBlock = new int[terminalNet.length];
    for (int terminal = 0; terminal < terminalNet.length; terminal++) {
      terminalNet[terminal] = draft.keys.get(draft.metAs(terminal)) / 2;
      terminalBlock[terminal] = draft.blocks.get(draft.metAs(terminal));
    }
    blockTerminals = Rows.groupBy(terminalBlock, blockCount);
  }

  /** Returns nets that are given as rows of blocks. None is global, and none may be empty. */
  public static Connectivity of(Rows netBlocks, int blockCount) {
    Draft draft = new Draft();
    for (int net = 0; net < netBlocks.rowCount(); net++) {
      draft.circuitNets.add(net);
      for (int i = netBlocks.start(net); i < netBlocks.end(net); i++) {
        draft.add(net, netBlocks.item(i), i == netBlocks.start(net));
      }
    }
    return new Connectivity(draft, blockCount, net -> 1);
  }

  /**
   * Returns the routed nets between groups of these blocks, with one terminal on each group that
   * they meet.
   *
   * @param groupOf by block; negative for a block that is left out
   */
  public final Connectivity merged(int[] groupOf, int groupCount) {
    Draft draft = new Draft();
    int[] seenIn = new int[groupCount];
    IntList groups = new IntList();
    for (int net = 0; net < netCount(); net++) {
      groups.clear();
      for (int terminal = driver(net); terminal < endTerminal(net); terminal++) {
        int group = groupOf[blockOf(terminal)];
        if (group >= 0 && seenIn[group] <= net) {
          seenIn[group] = net + 1;
          groups.add(group);
        }
      }
      if (groups.size() > 1 && !isGlobal(net)) {
        for (int i = 0; i < groups.size(); i++) {
          draft.add(draft.circuitNets.size(), groups.get(i), i == 0);
        }
        draft.circuitNets.add(circuitNet(net));
      }
    }
    return new Connectivity(draft, groupCount, weightOfCircuitNet);
  }

  public final int blockCount() {
    return blockTerminals.rowCount();
  }

  /** Returns each block's terminals, in ascending order and so grouped by net. */
  public final Rows blockTerminals() {
    return blockTerminals;
  }

  public final int netCount() {
    return circuitNet.length;
  }

  public final int circuitNet(int net) {
    return circuitNet[net];
  }

  /**
   * Returns whether a net is left out of placement and routing, and has no delay. As in VPR, these
   * are the constant nets and those that reach a clock pin or another global pin.
   */
  public final boolean isGlobal(int net) {
    return global.get(net);
  }

  /** Returns the {@link Circuit#netWeight} of a net. */
  public final double weight(int net) {
    return weightOfCircuitNet.applyAsDouble(circuitNet[net]);
  }

  /** Returns what one tile of a net's bounding box costs a placer. */
  public final double costFactor(int net) {
    return weight(net) * BoundingBoxCost.crossingFactor(sinkCount(net) + 1);
  }

  /** Returns how many nets are not global. */
  public final int routedNetCount() {
    return netCount() - global.cardinality();
  }

  /** Returns a net's first terminal. Its sinks follow, up to {@link #endTerminal}. */
  public final int driver(int net) {
    return firstTerminal[net];
  }

  public final int endTerminal(int net) {
    return firstTerminal[net + 1];
  }

  public final int sinkCount(int net) {
    return firstTerminal[net + 1] - firstTerminal[net] - 1;
  }

  public final int terminalCount() {
    return terminalNet.length;
  }

  public final int netOf(int terminal) {
    return terminalNet[terminal];
  }

  public final int blockOf(int terminal) {
    return terminalBlock[terminal];
  }
}
