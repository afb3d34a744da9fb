package org.kilneda.core.option;

import java.util.Arrays;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;

/**
 * Why an option has no effect.
 *
 * @param cause a clause that can follow "because"
 * @param remedy what would give it an effect, as a command without a full stop
 */
public record IdleReason(String cause, String remedy) {
  /** Returns the warning that an option is ignored. */
  public Diagnostic about(Option<?> option) {
    return Diagnostic.warning(
            "usage.idle-option",
            Location.NONE,
            "option " + option.key() + " is ignored, because " + cause,
            remedy + ", or leave it out.")
        .about(option.key());
  }

  /**
   * Warns of those among some options that have been changed. It serves a reason that only the
   * input shows; any other is declared with {@link Option#onlyWith}.
   */
  public void report(Options options, DiagnosticSink diagnostics, Option<?>... idle) {
    Arrays.stream(idle).filter(options::isChanged).map(this::about).forEach(diagnostics::report);
  }
}
