package org.kilneda.timing;

import org.kilneda.core.diagnostic.Location;

/**
 * The timing requirement on some paths between two clock edges.
 *
 * @param isBinding false if a clock has no period, so that the paths are only to be fast
 * @param allowanceNs from the launching edge to the edge that the check is made against
 * @param periods what a path's delay is divided by to give the period that it needs: a half between
 *     opposite edges of a clock, and as a rule 1
 * @param origin the exception that set the allowance, or else the capturing clock's definition
 */
public record Requirement(
    boolean isBinding, double allowanceNs, double uncertaintyNs, float periods, Location origin) {}
