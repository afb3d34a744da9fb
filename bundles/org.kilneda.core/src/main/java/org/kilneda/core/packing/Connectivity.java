package org.kilneda.core.packing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * A netlist reduced to the blocks that each net joins, which is all that a placer's cost functions
 * need.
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
  private final boolean[] ideal;
  private final int[] routedSinkCount;
  private final int routedNetCount;
  private final IntToDoubleFunction weightOfCircuitNet;

  /** Collects terminals, in any order, for a netlist that is being built. */
  static final class Draft {

    final IntList circuitNets = new IntList();

    /** The sinks that need no wires, by what {@link #add} returned for them. */
    final BitSet ideal = new BitSet();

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
    ideal = new boolean[terminalNet.length];
    routedSinkCount = new int[circuitNet.length];
    for (int net = 0; net < circuitNet.length; net++) {
      for (int sink = driver(net) + 1; sink < endTerminal(net); sink++) {
        ideal[sink] = draft.ideal.get(draft.metAs(sink));
        routedSinkCount[net] += ideal[sink] ? 0 : 1;
      }
      ideal[driver(net)] = routedSinkCount[net] == 0 && sinkCount(net) > 0;
    }
    routedNetCount = (int) IntStream.range(0, netCount()).filter(net -> !isGlobal(net)).count();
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
        if (group >= 0 && seenIn[group] <= net && !isIdeal(terminal)) {
          seenIn[group] = net + 1;
          groups.add(group);
        }
      }
      if (groups.size() > 1) {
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
   * Returns whether the connection to a sink needs no wires, and so has no delay and no say in
   * placement. That holds on a clock pin or another global pin of a block, and for every sink of a
   * constant. A driver is ideal if all its sinks are.
   */
  public final boolean isIdeal(int terminal) {
    return ideal[terminal];
  }

  /** Returns whether all sinks of a net are {@link #isIdeal ideal}, so that it has no route. */
  public final boolean isGlobal(int net) {
    return ideal[driver(net)];
  }

  /** Returns the {@link Circuit#netWeight} of a net. */
  public final double weight(int net) {
    return weightOfCircuitNet.applyAsDouble(circuitNet[net]);
  }

  /** Returns what one tile of a net's bounding box costs a placer. */
  public final double costFactor(int net) {
    return weight(net) * CrossingFactor.of(routedSinkCount(net) + 1);
  }

  /** Returns how many nets are not global. */
  public final int routedNetCount() {
    return routedNetCount;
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

  /** Returns how many of a net's sinks are not {@link #isIdeal ideal}. */
  public final int routedSinkCount(int net) {
    return routedSinkCount[net];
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
