package org.kilneda.core.constraint;

/** The two kinds of timing check: setup and hold. */
public enum Check {
  /** Arrive before the capturing edge, on the slowest delays. */
  SETUP,
  /** Leave the previous value in place until it is captured, on the fastest delays. */
  HOLD
}
