package org.kilneda.core.incremental;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;

/**
 * How much of an earlier run an incremental one has kept.
 *
 * @param keptBlocks those whose contents are as they were
 * @param unmovedBlocks those of them that are where they were
 * @param meanDisplacement in tiles along the axes, over the atoms that both runs have
 * @param keptRoutes the nets that use the very wires and pins that they did
 */
public record Reuse(
    int blocks,
    int keptBlocks,
    int unmovedBlocks,
    double meanDisplacement,
    int maxDisplacement,
    int routes,
    int keptRoutes) {

  /** Compares the results themselves, whatever the stages meant to keep. */
  public static Reuse of(EarlierRun earlier, Placement placement, Optional<Routing> routing) {
    BlockNetlist netlist = placement.netlist();
    Packing packing = netlist.packing();
    IntSummaryStatistics displacement =
        IntStream.range(0, packing.circuit().atomCount())
            .filter(earlier::knows)
            .map(
                atom ->
                    Math.abs(placement.x(packing.blockOf(atom)) - (int) earlier.atoms().x()[atom])
                        + Math.abs(
                            placement.y(packing.blockOf(atom)) - (int) earlier.atoms().y()[atom]))
            .summaryStatistics();
    boolean sameGraph =
        routing.isPresent()
            && earlier.wasOn(placement.device())
            && routing.get().graph().channelWidth() == earlier.channelWidth();
    long keptRoutes =
        IntStream.range(0, sameGraph ? netlist.netCount() : 0)
            .filter(
                net ->
                    !netlist.isGlobal(net)
                        && Arrays.equals(
                            routing.get().trees().get(net).nodes(),
                            earlier.routes().get(netlist.circuitNet(net)).nodes()))
            .count();
    return new Reuse(
        packing.blockCount(),
        (int) packing.clusters().stream().filter(earlier.intact()::containsKey).count(),
        (int)
            IntStream.range(0, packing.blockCount())
                .filter(block -> earlier.stays(placement, block))
                .count(),
        displacement.getAverage(),
        Math.max(0, displacement.getMax()),
        routing.isPresent() ? netlist.routedNetCount() : 0,
        (int) keptRoutes);
  }
}
