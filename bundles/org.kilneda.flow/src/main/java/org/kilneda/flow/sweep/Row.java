package org.kilneda.flow.sweep;

import java.util.Map;

/**
 * How one run of a sweep went.
 *
 * @param folder where its files are, within the sweep's
 * @param figures the numbers of its summary; none if it failed
 * @param cause why it failed, or empty
 */
public record Row(
    SweepRun run, String architecture, String folder, Map<String, Double> figures, String cause) {
  public boolean isDone() {
    return !figures.isEmpty();
  }
}
