package org.kilneda.launch.run;

import java.util.Map;
import java.util.Optional;
import org.kilneda.flow.report.Summary;

/**
 * What is remembered of a finished run, so that runs can be compared.
 *
 * @param name that of the launch configuration
 * @param startMillis when the run began to read its inputs
 * @param figures by their keys in {@code summary.json}, such as {@code blocks.clb}
 */
public record RunRecord(
    String name, long startMillis, LaunchSettings settings, Map<String, Double> figures) {
  static RunRecord of(String name, long startMillis, LaunchSettings settings, Summary summary) {
    return new RunRecord(name, startMillis, settings, summary.numbers());
  }

  public Optional<Double> figure(String key) {
    return Optional.ofNullable(figures.get(key));
  }
}
