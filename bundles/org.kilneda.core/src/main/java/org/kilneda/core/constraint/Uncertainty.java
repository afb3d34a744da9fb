package org.kilneda.core.constraint;

import org.kilneda.core.diagnostic.Location;

/**
 * A clock uncertainty: a margin that is subtracted from the slack of all paths between given
 * clocks.
 */
public record Uncertainty(
    Check check, PathEnd from, PathEnd to, double marginNs, Location location) {}
