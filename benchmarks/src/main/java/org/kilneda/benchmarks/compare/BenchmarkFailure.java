package org.kilneda.benchmarks.compare;

/** Something that keeps a comparison, or one circuit of it, from being made. */
final class BenchmarkFailure extends Exception {
  private static final long serialVersionUID = 1L;

  BenchmarkFailure(String message) {
    super(message);
  }
}
