package org.kilneda.timing.statistical;

import java.util.BitSet;

/**
 * The tightness probabilities of an analysis, each the chance that an input is later than the
 * inputs before it, and the criticalities that follow from them.
 */
final class Tightness {
  private final Schedule schedule;
  private final float[] wins;

  Tightness(Schedule schedule, float[] wins) {
    this.schedule = schedule;
    this.wins = wins;
  }

  /**
   * Returns, by input, how far the mean of the result follows that input's time, or else the sum of
   * the means of all checks.
   */
  private float[] influence(boolean onEachCheck) {
    float[] byInput = new float[schedule.inputCount()];
    float[] byStep = new float[schedule.stepCount()];
    byStep[schedule.last()] = 1;
    for (int step = schedule.last(); step > Schedule.ORIGIN; step--) {
      float rest = onEachCheck && schedule.capture(step) != null ? 1 : byStep[step];
      if (rest == 0) {
        continue;
      }
      if (schedule.capture(step) != null) {
        byStep[schedule.capture(step).clock()] -= rest;
      }
      for (int input = schedule.endInput(step) - 1; input >= schedule.firstInput(step); input--) {
        byInput[input] = rest * wins[input];
        byStep[schedule.source(input)] += byInput[input];
        rest -= byInput[input];
      }
    }
    return byInput;
  }

  float[] byArc(int arcCount, boolean onEachCheck) {
    float[] byInput = influence(onEachCheck);
    float[] byArc = new float[arcCount];
    for (int input = 0; input < byInput.length; input++) {
      if (schedule.arc(input) != Schedule.NO_ARC) {
        byArc[schedule.arc(input)] += byInput[input];
      }
    }
    return byArc;
  }

  /** Returns how far the result follows each stretch. */
  float[] stretchUse(int stretchCount) {
    float[] byInput = influence(false);
    float[] use = new float[stretchCount];
    for (int step = 0; step < schedule.stepCount(); step++) {
      int stretch = schedule.stretch(step);
      for (int input = schedule.firstInput(step);
          stretch != Stretches.NONE && input < schedule.endInput(step);
          input++) {
        use[stretch] += byInput[input] * schedule.weight(input);
      }
    }
    return use;
  }

  /**
   * Returns the inputs that may be more likely than a threshold to decide their step. To do so one
   * must win its own comparison and all later ones, and the least of those chances bounds that
   * whatever their correlation.
   */
  BitSet inputsAbove(float threshold) {
    BitSet kept = new BitSet(wins.length);
    for (int step = 0; step < schedule.stepCount(); step++) {
      float survives = 1;
      for (int input = schedule.endInput(step) - 1; input >= schedule.firstInput(step); input--) {
        kept.set(input, Math.min(survives, wins[input]) >= threshold);
        survives = Math.min(survives, 1 - wins[input]);
      }
    }
    return kept;
  }
}
