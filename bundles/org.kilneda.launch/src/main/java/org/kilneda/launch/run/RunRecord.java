package org.kilneda.launch.run;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.KeptRun;

/**
 * What is remembered of a finished run, so that runs can be compared.
 *
 * @param name that of the launch configuration
 * @param startMillis when the run began to read its inputs
 * @param endMillis the date of its {@code summary.json}, which tells whose results a folder holds
 * @param figures by their keys in {@code summary.json}, such as {@code blocks.clb}
 * @param kept the copy of its files, if one was made
 */
public record RunRecord(
    String name,
    long startMillis,
    long endMillis,
    LaunchSettings settings,
    Map<String, Double> figures,
    Optional<KeptRun> kept) {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());

  /** Makes the record of a run whose files are not kept. */
  public RunRecord(
      String name, long startMillis, LaunchSettings settings, Map<String, Double> figures) {
    this(name, startMillis, 0, settings, figures, Optional.empty());
  }

  /** Returns a time as the list of runs shows it. */
  public static String when(long millis) {
    return WHEN.format(Instant.ofEpochMilli(millis));
  }

  /** Returns its name and its start, as in {@code "alu" of 03-14 09:26:53}. */
  public String title() {
    return "\"" + name + "\" of " + when(startMillis);
  }

  /** Returns whether it can be reopened. */
  public boolean isKept() {
    return kept.filter(KeptRun::exists).isPresent();
  }

  /**
   * Returns the copy of its files.
   *
   * @throws InputException if there is none
   */
  public KeptRun copy() {
    return kept.filter(KeptRun::exists)
        .orElseThrow(
            () ->
                new InputException(
                    "run.not-kept",
                    Location.NONE,
                    "the files of the run " + title() + " are not kept",
                    "Raise the disk budget in the menu of the Runs view, and run the design"
                        + " again."));
  }

  RunRecord with(LaunchSettings other) {
    return new RunRecord(name, startMillis, endMillis, other, figures, kept);
  }

  public Optional<Double> figure(String key) {
    return Optional.ofNullable(figures.get(key));
  }
}
