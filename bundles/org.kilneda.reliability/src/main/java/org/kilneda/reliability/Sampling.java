package org.kilneda.reliability;

import java.util.OptionalLong;
import java.util.function.Supplier;
import org.kilneda.core.progress.Progress;

/**
 * The stopping rule of a sampling estimator: after a number of samples, or else once the confidence
 * interval is narrow enough.
 *
 * @param precision half the width of the 95 % interval
 */
public record Sampling(OptionalLong samples, double precision, long seed, Progress progress) {
  /** Draws batch after batch, each of which returns the estimate so far. */
  Reliability until(Supplier<Reliability> batch) {
    while (true) {
      Reliability estimate = batch.get();
      double done =
          samples.isPresent()
              ? (double) estimate.samples() / samples.getAsLong()
              : Math.pow(2 * precision / (estimate.high() - estimate.low()), 2);
      if (done >= 1) {
        return estimate;
      }
      progress.checkpoint(done, estimate.samples() + " samples");
    }
  }
}
