package org.kilneda.place;

import org.kilneda.core.placement.Placement;

/**
 * What a placer returns.
 *
 * @param moves how many moves it evaluated
 */
public record PlacementResult(Placement placement, long moves) {}
