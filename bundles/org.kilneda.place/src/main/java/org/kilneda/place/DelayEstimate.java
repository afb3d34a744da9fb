package org.kilneda.place;

import java.util.List;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.DirectConnection;
import org.kilneda.timing.ConnectionWeights;

/**
 * The timing model of a placer: estimated delays, and the weights of the connections.
 *
 * @param table the delay of a connection by its length
 * @param weights how much the delay to each terminal matters
 * @param directs the connections whose delay does not depend on the placement
 * @param workers share the passes over all terminals
 */
public record DelayEstimate(
    DelayTable table, ConnectionWeights weights, List<DirectConnection> directs, Workers workers) {

  public static DelayEstimate of(PlacementProblem problem) {
    BlockNetlist netlist = problem.netlist();
    return new DelayEstimate(
        problem.delays(),
        problem.weights(),
        DirectConnection.of(netlist).stream()
            .filter(direct -> !netlist.isIdeal(direct.terminal()))
            .toList(),
        Workers.of(problem.options(), problem.progress()));
  }
}
