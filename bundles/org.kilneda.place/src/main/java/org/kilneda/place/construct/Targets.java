package org.kilneda.place.construct;

/**
 * Where on the device each block should be, which need not be legal. A macro's target is that of
 * its middle.
 *
 * @param urgency the greater, the nearer to its target a block gets
 */
public record Targets(float[] x, float[] y, float[] urgency) {}
