package org.kilneda.core.constraint;

/** The two things that a timed path must do. */
public enum Check {
  /** Arrive before the capturing edge, on the slowest delays. */
  SETUP,
  /** Leave the previous value in place until it is captured, on the fastest delays. */
  HOLD
}
