package org.kilneda.place.partition;

import java.util.stream.IntStream;
import org.kilneda.core.hypergraph.HypergraphBuilder;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.parallel.Workers;
import org.kilneda.partition.Partitioner;

/** Partitions a set of blocks into parts of similar size, with few nets between them. */
public final class BlockParts {
  private static final double SPREAD = 0.03;

  private BlockParts() {}

  /** Returns the part of each block. There must be a block for each part. */
  public static int[] of(Connectivity nets, int parts, long seed, Workers workers) {
    HypergraphBuilder graph = new HypergraphBuilder(nets.blockCount(), 1);
    IntStream.range(0, nets.blockCount()).forEach(block -> graph.addWeight(block, 0, 1));
    for (int net = 0; net < nets.netCount(); net++) {
      for (int terminal = nets.driver(net); terminal < nets.endTerminal(net); terminal++) {
        if (nets.isGlobal(net) || !nets.isIdeal(terminal)) {
          graph.addPin(nets.blockOf(terminal));
        }
      }
      graph.endNet(nets.isGlobal(net) ? 0 : 1);
    }
    return Partitioner.evenly(graph.build(), parts, SPREAD, seed, workers);
  }
}
