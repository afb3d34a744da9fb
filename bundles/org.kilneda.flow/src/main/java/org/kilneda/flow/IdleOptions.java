package org.kilneda.flow;

import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.IdleReason;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.internal.run.RequestPlan;

/**
 * Warns of options that have no effect.
 *
 * @deprecated An option declares when it applies, with {@link Option#onlyWith}, and a run warns by
 *     itself. {@link IdleReason#report} serves other reasons.
 */
@Deprecated
public final class IdleOptions {
  private final Options options;
  private final DiagnosticSink diagnostics;

  public IdleOptions(Options options, DiagnosticSink diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Warns of all that a run would ignore. */
  public static void report(RunRequest request, DiagnosticSink diagnostics) {
    new RequestPlan(request).warnings().forEach(diagnostics::report);
  }

  /** Warns of those among some options that have been changed. */
  public void warn(String reason, String remedy, Option<?>... idle) {
    new IdleReason(reason, remedy).report(options, diagnostics, idle);
  }
}
