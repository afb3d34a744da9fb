package org.kilneda.place.construct;

/**
 * The result of global placement: a target position for each block, which need not be legal. A
 * macro's target is that of its middle.
 *
 * @param urgency the greater, the nearer to its target a block gets
 */
public record Targets(float[] x, float[] y, float[] urgency) {
  /** Returns the column or row that is nearest to any position, among so many. */
  public static int tileOf(double position, int count) {
    return (int) Math.max(0, Math.min(count - 1, Math.round(position)));
  }
}
