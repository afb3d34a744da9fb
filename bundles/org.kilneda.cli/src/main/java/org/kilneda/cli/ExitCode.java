package org.kilneda.cli;

/** What the program tells the shell. */
enum ExitCode {
  DONE(0),
  /** The design does not fit or does not route. */
  INFEASIBLE(1),
  /** A file or the command line is wrong. */
  BAD_INPUT(2),
  /** From {@code kiln vpr}, which has VPR's codes: any error but the next. */
  VPR_ERROR(1),
  /** From {@code kiln vpr}: the design does not route. */
  VPR_UNROUTABLE(2),
  /** A timing constraint is missed, and the user asked for that to be a failure. */
  TIMING_MISSED(3),
  /** Kiln has a defect or ran out of memory; {@code EX_SOFTWARE} in BSD's list. */
  INTERNAL(70),
  /** The program was told to stop, as by Ctrl-C. */
  INTERRUPTED(130);

  private final int value;

  ExitCode(int value) {
    this.value = value;
  }

  int value() {
    return value;
  }
}
