package org.kilneda.explore.heat;

/**
 * A transient thermal simulator, which follows a die from the ambient temperature through intervals
 * of constant power.
 */
public interface Simulator {
  /** Returns the rise of each block at the end of one more interval, given its watts in that. */
  double[] advance(double[] watts);
}
