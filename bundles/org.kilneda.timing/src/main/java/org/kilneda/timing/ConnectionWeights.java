package org.kilneda.timing;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The interface between an optimiser and timing analysis: a weight for each connection, which says
 * how much its delay matters. See {@link DelayModel} for what a connection is.
 */
@FunctionalInterface
public interface ConnectionWeights {

  /** Weights for an optimiser that is to ignore timing. */
  ConnectionWeights NONE =
      (delayNs, criticality) -> {
        Arrays.fill(criticality, 0);
        return 0;
      };

  /**
   * Analyses the design.
   *
   * @param delayNs the delay of each connection
   * @param criticality receives a number from 0 to 1 for each connection
   * @return the figure to be minimised, such as the critical path in nanoseconds
   */
  double update(float[] delayNs, float[] criticality);

  /** Says where each block is now, before an update. Most weights do not care. */
  default void locate(IntUnaryOperator x, IntUnaryOperator y) {}
}
