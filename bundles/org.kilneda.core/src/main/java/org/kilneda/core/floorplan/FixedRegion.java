package org.kilneda.core.floorplan;

import org.kilneda.core.device.Region;

/**
 * A directive that confines atoms to a given region, which may be a single site.
 *
 * @param atoms in ascending order; never written to
 * @param reserved whether all other atoms stay out of it
 */
public record FixedRegion(Origin origin, int[] atoms, Region region, boolean reserved) {}
