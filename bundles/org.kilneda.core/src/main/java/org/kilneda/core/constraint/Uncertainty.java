package org.kilneda.core.constraint;

import org.kilneda.core.diagnostic.Location;

/** A margin that is taken from the slack of all paths between some clocks. */
public record Uncertainty(
    Check check, PathEnd from, PathEnd to, double marginNs, Location location) {}
