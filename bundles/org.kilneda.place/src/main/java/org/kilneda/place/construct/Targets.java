package org.kilneda.place.construct;

/**
 * Where each block should be, which need not be legal. A macro's target is that of its middle.
 *
 * @param urgency the greater, the nearer to its target a block gets
 */
public record Targets(int[] x, int[] y, float[] urgency) {}
