package org.kilneda.launch;

import java.util.Optional;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Sources;

/**
 * A run whose files are on disk.
 *
 * @param result what they mean for these sources; empty if they do not suit them
 * @param summary that of {@code summary.json}, which changes when any program runs the design again
 * @param timedMillis the date of the summary, or a later one if the result is timed under inputs
 *     that the run did not have
 */
record FinishedRun(
    Sources sources,
    Optional<RunResult> result,
    long startMillis,
    FileStamp summary,
    long timedMillis) {
  boolean isRetimed() {
    return result.isPresent() && timedMillis != summary.modifiedMillis();
  }
}
