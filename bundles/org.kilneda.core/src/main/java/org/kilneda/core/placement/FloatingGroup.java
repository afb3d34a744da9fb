package org.kilneda.core.placement;

/**
 * The blocks of a floating region, whose positions may span at most a given number of columns and
 * rows.
 *
 * @param blocks never written to
 */
public record FloatingGroup(int[] blocks, int width, int height) {}
