package org.kilneda.timing.statistical;

/**
 * The operations of timing analysis, sum and maximum, on one representation of random times, such
 * as canonical forms or samples. Values are reused, so every operation writes in place.
 *
 * @param <V> a time
 */
interface DelayAlgebra<V> {

  /** Returns a time of exactly 0. */
  V zero();

  /** Says that the inputs which follow belong to a step with this stretch, or with none. */
  void begin(int stretch);

  /** Sets a time to that of a step's first input. It and the source may be the same value. */
  void assign(V time, V source, int input);

  /** Raises a time to the later of itself and that of a further input. */
  void raise(V time, V source, int input);

  /** Applies a capture to a time, as {@link Schedule.Capture#apply} does to a number. */
  void capture(V time, V clock, Schedule.Capture capture);

  /** Shows a step's finished time, which is valid during the call. */
  default void end(int step, V time) {}
}
