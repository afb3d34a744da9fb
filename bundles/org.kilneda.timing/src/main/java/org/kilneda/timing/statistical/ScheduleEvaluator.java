package org.kilneda.timing.statistical;

import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.collect.IntList;

/** Runs a {@link Schedule} in any {@link DelayAlgebra}. Steps share values once these are dead. */
final class ScheduleEvaluator {
  private final Schedule schedule;
  private final int[] slots;
  private int slotCount = 1;

  ScheduleEvaluator(Schedule schedule) {
    this.schedule = schedule;
    slots = new int[schedule.stepCount()];
    // Backwards, a value is met first at its last use, and its slot is free before its step.
    IntList free = new IntList();
    claim(schedule.last(), free);
    claim(schedule.worstBinding(), free);
    for (int step = schedule.last(); step > Schedule.ORIGIN; step--) {
      int first = schedule.firstInput(step);
      for (int input = first + 1; input < schedule.endInput(step); input++) {
        claim(schedule.source(input), free);
      }
      if (schedule.capture(step) != null) {
        claim(schedule.capture(step).clock(), free);
      }
      // A first input that dies here is worked on in place.
      free.add(slots[step]);
      claim(schedule.source(first), free);
    }
  }

  private void claim(int step, IntList free) {
    if (step != Schedule.ORIGIN && slots[step] == 0) {
      slots[step] = free.isEmpty() ? slotCount++ : free.removeLast();
    }
  }

  Schedule schedule() {
    return schedule;
  }

  /** Allocates the values for {@link #run}. */
  <V> List<V> newValues(DelayAlgebra<V> algebra) {
    return Stream.generate(algebra::zero).limit(slotCount).toList();
  }

  <V> void run(DelayAlgebra<V> algebra, List<V> values) {
    for (int step = 1; step < slots.length; step++) {
      compute(step, algebra, values);
    }
  }

  private <V> void compute(int step, DelayAlgebra<V> algebra, List<V> values) {
    V time = values.get(slots[step]);
    int first = schedule.firstInput(step);
    algebra.begin(schedule.stretch(step));
    algebra.assign(time, values.get(slots[schedule.source(first)]), first);
    for (int input = first + 1; input < schedule.endInput(step); input++) {
      algebra.raise(time, values.get(slots[schedule.source(input)]), input);
    }
    Schedule.Capture capture = schedule.capture(step);
    if (capture != null) {
      algebra.capture(time, values.get(slots[capture.clock()]), capture);
    }
    algebra.end(step, time);
  }

  /** Returns the worst of all checks, after a run. */
  <V> V worst(List<V> values) {
    return values.get(slots[schedule.last()]);
  }

  /** Returns the worst of the checks with a binding requirement. */
  <V> V worstBinding(List<V> values) {
    return values.get(slots[schedule.worstBinding()]);
  }
}
