package org.kilneda.flow.reliability;

import org.kilneda.core.diagnostic.Location;

/**
 * One gate's share in a circuit's failures.
 *
 * @param name that of its output
 * @param observability how often a flip of it alone reaches an output
 * @param share its part of all the risk, which is fault rate times observability
 */
public record WeakGate(
    String name, double faultRate, double observability, double share, Location location) {}
