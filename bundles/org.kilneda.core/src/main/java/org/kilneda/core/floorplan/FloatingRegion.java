package org.kilneda.core.floorplan;

/**
 * Atoms that lie in a box of a given size, anywhere on the device.
 *
 * @param atoms in ascending order; never written to
 */
public record FloatingRegion(Origin origin, int[] atoms, int width, int height) {}
