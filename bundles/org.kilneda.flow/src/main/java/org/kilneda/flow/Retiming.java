package org.kilneda.flow;

import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.timing.statistical.Gaussian;

/**
 * A run's circuit, retimed. The periods are estimates, for registers that have yet to be placed.
 *
 * @param beforeNs the period with no register moved, by the same estimate
 * @param overChips the retimed period under the variation
 * @param movable how many of the old flip-flops were free to move
 */
public record Retiming(
    Circuit circuit, double beforeNs, double afterNs, Gaussian overChips, int movable) {
  /** Returns whether the period has become shorter. */
  public boolean gains() {
    return afterNs < beforeNs;
  }

  /** Returns how many flip-flops a circuit has. */
  public static int flipFlopsOf(Circuit circuit) {
    return (int)
        IntStream.range(0, circuit.atomCount())
            .filter(atom -> circuit.model(atom).isFlipFlop())
            .count();
  }
}
