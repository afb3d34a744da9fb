package org.kilneda.flow.sweep;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.flow.ResultFolder;

/**
 * Detects edits of a job's inputs while it runs, which would make its result another key's.
 *
 * <p>From before the job starts, a file in its folder lists the state of each input. The list is
 * removed once the job is seen to be finished with none of them written to. While it is there, a
 * result counts only as long as that holds, whichever process asks.
 */
record InputGuard(Job job) {
  private Path list() {
    return job.folder().resolve("unconfirmed");
  }

  /** Holds the digest of the summary that was confirmed, which a later run may have replaced. */
  private Path seal() {
    return job.folder().resolve("confirmed");
  }

  private String digestOfSummary() {
    byte[] summary =
        Job.textOf(job.folder().resolve(ResultFolder.SUMMARY)).getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(SourceFile.newDigest().digest(summary));
  }

  private List<InputSnapshot> states() {
    return Job.textOf(list()).lines().map(InputSnapshot::parse).flatMap(Optional::stream).toList();
  }

  private void write(Stream<InputSnapshot> states) {
    job.write(list(), states.distinct().map(state -> state + "\n").collect(Collectors.joining()));
  }

  /** Lists the inputs of a job without a result. One that has not ended may be running still. */
  void expect(List<InputSnapshot> inputs) {
    if (Files.exists(job.ending())) {
      discardAttempt();
      job.delete(list());
    }
    write(Stream.concat(states().stream(), inputs.stream()));
  }

  /** Returns whether the job may start. If an input has other contents by now, it has ended. */
  boolean admit() {
    discardAttempt();
    List<InputSnapshot> present = new ArrayList<>();
    for (InputSnapshot state : states()) {
      Optional<InputSnapshot> renewed = state.renewed();
      if (renewed.isEmpty()) {
        job.end(causeOf(state));
        return false;
      }
      present.add(renewed.get());
    }
    write(present.stream());
    return true;
  }

  private void discardAttempt() {
    job.delete(job.folder().resolve(ResultFolder.SUMMARY));
    job.delete(job.ending());
    job.delete(seal());
  }

  /** Makes a job's result final. One that was given up may still bring one, so it stays watched. */
  void confirm() {
    if (Files.exists(list()) && job.isFinished()) {
      job.write(seal(), digestOfSummary());
      job.delete(list());
    }
  }

  /**
   * Returns why the job's outcome does not count, if an input or its result has been written to.
   */
  Optional<String> breach() {
    if (Files.exists(seal()) && !Job.textOf(seal()).equals(digestOfSummary())) {
      return Optional.of("its results have been replaced since it ended");
    }
    return states().stream()
        .filter(state -> !state.isUntouched())
        .findFirst()
        .map(InputGuard::causeOf);
  }

  private static String causeOf(InputSnapshot state) {
    return state.file() + " has changed since the sweep began";
  }
}
