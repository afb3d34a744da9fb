package org.kilneda.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.StoredRun;

/**
 * A copy of the inputs and the results of a run. Each file lies under the store at its own absolute
 * path, so that the relative paths between them still hold.
 *
 * @param store the folder that holds nothing else
 * @param design the copy of the design file, or of the circuit if there was none
 * @param results the copy of the folder of results
 */
public record KeptRun(Path store, Path design, Path results) {
  /** The warnings that a file is not as a run had it. */
  private static final Set<String> UNFAITHFUL = Set.of("result.stale", "result.input-gone");

  /** Returns whether the copy is still there, and has not made way for later ones. */
  public boolean exists() {
    return Files.isDirectory(results);
  }

  /** Returns the run's inputs and options. */
  public RunRequest request() {
    return StoredRun.settingsIn(results, RunRequest.of(design, DiagnosticSink.IGNORE));
  }

  /**
   * Returns the results, to be timed as the run did.
   *
   * @throws InputException if the figures might not be the run's
   */
  public StoredRun stored() {
    List<Diagnostic> doubts = new ArrayList<>();
    StoredRun stored = StoredRun.in(results, doubts::add);
    doubts.removeIf(doubt -> !UNFAITHFUL.contains(doubt.code()));
    if (!doubts.isEmpty()) {
      throw new InputException(
          doubts.get(0).code(),
          doubts.get(0).location(),
          doubts.get(0).cause(),
          "Open another run.");
    }
    return stored;
  }
}
