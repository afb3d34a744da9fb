package org.kilneda.flow;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;

/**
 * Warns of options that have been changed, and of files that are given, but that other choices
 * leave without effect. Each draws one warning, with the first reason that is found.
 */
public final class IdleOptions {
  private final Options options;
  private final DiagnosticSink diagnostics;

  /** The keys of the options and inputs that have been warned of. */
  private final Set<String> reported = new HashSet<>();

  /** Why something has no effect, and what would give it one. */
  record Reason(String cause, String remedy) {}

  public IdleOptions(Options options, DiagnosticSink diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Warns of all that a run would ignore. */
  public static void report(RunRequest request, DiagnosticSink diagnostics) {
    new IdleRules(request, new IdleOptions(request.options(), diagnostics)).apply();
  }

  /** Returns the keys of the options and inputs that a run would ignore. */
  static Set<String> keysIn(RunRequest request) {
    IdleOptions idle = new IdleOptions(request.options(), DiagnosticSink.IGNORE);
    new IdleRules(request, idle).apply();
    return idle.reported;
  }

  /** Warns of those among some options that have been changed. */
  public void warn(String reason, String remedy, Option<?>... idle) {
    warn(new Reason(reason, remedy), idle);
  }

  void warn(Reason reason, Option<?>... idle) {
    warn(reason, List.of(idle));
  }

  void warn(Reason reason, List<Option<?>> idle) {
    idle.stream().filter(this::isChanged).forEach(option -> report(reason, option));
  }

  /** Warns of an option even if it has its default. */
  void report(Reason reason, Option<?> option) {
    if (reported.add(option.key())) {
      diagnostics.report(
          Diagnostic.warning(
                  "usage.idle-option",
                  Location.NONE,
                  "option " + option.key() + " is ignored, because " + reason.cause,
                  reason.remedy + ", or leave it out.")
              .about(option.key()));
    }
  }

  void warn(Reason reason, InputRole role, Path file) {
    if (reported.add(role.key())) {
      diagnostics.report(
          Diagnostic.warning(
              "usage.unread-input",
              Location.of(file),
              (role == InputRole.EARLIER_RUN
                      ? "this earlier run is not used"
                      : "this file is not read")
                  + ", because "
                  + reason.cause,
              reason.remedy + ", or leave this out."));
    }
  }

  /** Returns whether an option has been changed, and has not been found idle. */
  boolean isInEffect(Option<?> option) {
    return isChanged(option) && !reported.contains(option.key());
  }

  private boolean isChanged(Option<?> option) {
    return !options.find(option).equals(option.defaultValue());
  }
}
