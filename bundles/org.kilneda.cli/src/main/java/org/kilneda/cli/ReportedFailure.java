package org.kilneda.cli;

/** Ends a command that has said all there is to say, with an exit code of its choice. */
final class ReportedFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ExitCode exitCode;

  ReportedFailure(ExitCode exitCode) {
    super(exitCode.name());
    this.exitCode = exitCode;
  }

  ExitCode exitCode() {
    return exitCode;
  }
}
