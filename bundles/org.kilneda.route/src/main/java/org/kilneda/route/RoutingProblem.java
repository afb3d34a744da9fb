package org.kilneda.route;

import org.kilneda.core.option.Options;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.timing.ConnectionWeights;

/**
 * What the router is given besides a graph.
 *
 * @param weights how much the delay to each terminal of the placement's netlist matters
 */
public record RoutingProblem(
    Placement placement, ConnectionWeights weights, Options options, Progress progress) {}
