package org.kilneda.place.kernel;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Connectivity;

/**
 * The incidence lists of a netlist: the blocks of each net and the nets of each block, without
 * repeats. Ideal terminals do not count.
 *
 * @param netBlocks by net, in ascending order
 * @param blockNets by block, in ascending order
 */
public record Incidence(Rows netBlocks, Rows blockNets) {
  public static Incidence of(Connectivity netlist) {
    return of(netlist, net -> true);
  }

  /** Leaves out the nets that do not count. */
  public static Incidence of(Connectivity netlist, IntPredicate counts) {
    IntList blocks = new IntList();
    IntList nets = new IntList();
    Rows terminals = netlist.blockTerminals();
    for (int block = 0; block < netlist.blockCount(); block++) {
      int previous = -1;
      for (int i = terminals.start(block); i < terminals.end(block); i++) {
        int net = netlist.netOf(terminals.item(i));
        if (net != previous && !netlist.isIdeal(terminals.item(i)) && counts.test(net)) {
          blocks.add(block);
          nets.add(net);
          previous = net;
        }
      }
    }
    return new Incidence(
        Rows.of(nets, blocks, netlist.netCount()), Rows.of(blocks, nets, netlist.blockCount()));
  }

  /** Visits the other blocks on a block's nets, once for each net that they share. */
  public void forEachNeighbour(int block, IntConsumer visitor) {
    for (int i = blockNets.start(block); i < blockNets.end(block); i++) {
      int net = blockNets.item(i);
      for (int j = netBlocks.start(net); j < netBlocks.end(net); j++) {
        if (netBlocks.item(j) != block) {
          visitor.accept(netBlocks.item(j));
        }
      }
    }
  }
}
