package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * The {@link DelayAlgebra} of Monte Carlo: a time is an array with an entry for each chip of a
 * {@link ChipBatch}. Nothing is approximated.
 */
final class SampleAlgebra implements DelayAlgebra<float[]> {
  private static final int WORDS = ChipBatch.PER_BATCH / Long.SIZE;

  private final Schedule schedule;
  private final Stretches stretches;
  private final ChipBatch chips;
  private final float[] deviationNs = new float[ChipBatch.PER_BATCH];

  /** By input: a bit for each chip on which it beat those before it. Empty unless tracing. */
  private final long[] wins;

  private ObjIntConsumer<float[]> endpoints = (time, endpoint) -> {};

  /** Receives the chips, of one word of a batch, on whose critical path an arc lies. */
  @FunctionalInterface
  interface PathListener {
    void onPath(int arc, int firstChip, long chips);
  }

  SampleAlgebra(Schedule schedule, Stretches stretches, ChipBatch chips, boolean traces) {
    this.schedule = schedule;
    this.stretches = stretches;
    this.chips = chips;
    wins = new long[traces ? schedule.inputCount() * WORDS : 0];
    Arrays.fill(wins, -1L);
  }

  @Override
  public float[] zero() {
    return new float[ChipBatch.PER_BATCH];
  }

  @Override
  public void begin(int stretch) {
    if (stretch == Stretches.NONE) {
      Arrays.fill(deviationNs, 0);
    } else {
      chips.deviation(stretches, stretch, deviationNs);
    }
  }

  @Override
  public void assign(float[] time, float[] source, int input) {
    float fixedNs = schedule.fixedNs(input);
    float weight = schedule.weight(input);
    float[] deviation = deviationNs;
    for (int chip = 0; chip < time.length; chip++) {
      time[chip] = source[chip] + (fixedNs + weight * deviation[chip]);
    }
  }

  @Override
  public void raise(float[] time, float[] source, int input) {
    float fixedNs = schedule.fixedNs(input);
    float weight = schedule.weight(input);
    float[] deviation = deviationNs;
    if (wins.length > 0) {
      noteWins(time, source, input);
    }
    for (int chip = 0; chip < time.length; chip++) {
      time[chip] = Math.max(time[chip], source[chip] + (fixedNs + weight * deviation[chip]));
    }
  }

  private void noteWins(float[] time, float[] source, int input) {
    float fixedNs = schedule.fixedNs(input);
    float weight = schedule.weight(input);
    for (int word = 0; word < WORDS; word++) {
      long bits = 0;
      for (int chip = (word + 1) * Long.SIZE - 1; chip >= word * Long.SIZE; chip--) {
        // The sign bit says who is later without a branch, which could not be predicted.
        float leadNs = time[chip] - (source[chip] + (fixedNs + weight * deviationNs[chip]));
        bits = bits << 1 | Float.floatToRawIntBits(leadNs) >>> Integer.SIZE - 1;
      }
      wins[input * WORDS + word] = bits;
    }
  }

  @Override
  public void capture(float[] time, float[] clock, Schedule.Capture capture) {
    for (int chip = 0; chip < time.length; chip++) {
      time[chip] = capture.apply(time[chip], clock[chip]);
    }
  }

  /** Has the time of each step that is marked as an endpoint shown to a listener. */
  void showEndpointsTo(ObjIntConsumer<float[]> listener) {
    endpoints = listener;
  }

  @Override
  public void end(int step, float[] time) {
    if (schedule.endpoint(step) != Schedule.NO_ENDPOINT) {
      endpoints.accept(time, schedule.endpoint(step));
    }
  }

  /** Follows the critical paths of the batch just walked back from the result, 64 at a time. */
  void tracePaths(PathListener listener) {
    long[] through = new long[schedule.stepCount()];
    for (int word = 0; word < WORDS; word++) {
      Arrays.fill(through, 0);
      through[schedule.last()] = -1L;
      for (int step = schedule.last(); step > Schedule.ORIGIN; step--) {
        long rest = through[step];
        for (int input = schedule.endInput(step) - 1; rest != 0; input--) {
          long taken = rest & wins[input * WORDS + word];
          rest &= ~taken;
          through[schedule.source(input)] |= taken;
          if (taken != 0 && schedule.arc(input) != Schedule.NO_ARC) {
            listener.onPath(schedule.arc(input), word * Long.SIZE, taken);
          }
        }
      }
    }
  }
}
