package org.kilneda.flow.internal.run;

import java.util.function.Consumer;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;

/**
 * Whoever follows a run.
 *
 * @param observer is shown the placement as it forms, or is {@code null}
 */
public record Monitor(Progress progress, DiagnosticSink diagnostics, Consumer<Placement> observer) {
  /** Returns the threads that some options allow, which report to this. */
  public Workers workers(Options options) {
    return Workers.of(options, progress);
  }

  public void warn(String code, Location where, String cause, String remedy) {
    diagnostics.report(Diagnostic.warning(code, where, cause, remedy));
  }
}
