package org.kilneda.timing.statistical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.collect.FloatList;
import org.kilneda.core.collect.IntList;

/**
 * A timing check as a straight list of steps, each of which computes one time from earlier ones.
 *
 * <p>A step is the latest of its <em>inputs</em>. An input is an earlier step, plus a fixed delay,
 * plus a multiple of the deviation of the step's one stretch. A step that is a check then takes off
 * the capturing clock. Step 0 is the time 0, and the last step is the result. As in static
 * analysis, the times of a hold check are negated.
 */
final class Schedule {
  static final int ORIGIN = 0;
  static final int NO_ARC = -1;
  static final int NO_ENDPOINT = -1;

  private final IntList firstInput;
  private final IntList stretches;
  private final IntList endpoints;

  /** By step: its place among the captures, which start with {@code null}. */
  private final IntList captureIndices;

  private final List<Capture> captures = new ArrayList<>(Collections.singleton(null));
  private final IntList sources;
  private final IntList arcs;
  private final FloatList fixedNs;
  private final FloatList weights;

  /** The step that is the worst of all checks with a binding requirement, or the origin. */
  private int worstBinding = ORIGIN;

  /** Turns an arrival into {@code (arrival + (tailNs - clock)) / periods + offsetNs}. */
  record Capture(int clock, float tailNs, float periods, float offsetNs, boolean isBinding) {
    Capture withClock(int step) {
      return new Capture(step, tailNs, periods, offsetNs, isBinding);
    }

    float apply(float arrivalNs, float clockNs) {
      return (arrivalNs + (tailNs - clockNs)) / periods + offsetNs;
    }
  }

  /** Takes the counts to make room for, which may be exceeded. */
  Schedule(int steps, int inputs) {
    firstInput = new IntList(steps + 1);
    stretches = new IntList(steps);
    endpoints = new IntList(steps);
    captureIndices = new IntList(steps);
    sources = new IntList(inputs);
    arcs = new IntList(inputs);
    fixedNs = new FloatList(inputs);
    weights = new FloatList(inputs);
    firstInput.add(0);
    endStep(Stretches.NONE, null);
  }

  /** Adds an input to the step that the next {@link #endStep} makes. */
  void addInput(int source, float ns, float weight, int arc) {
    sources.add(source);
    fixedNs.add(ns);
    weights.add(weight);
    arcs.add(arc);
  }

  int endStep(int stretch, Capture capture) {
    firstInput.add(sources.size());
    stretches.add(stretch);
    captureIndices.add(capture == null ? 0 : captures.size());
    if (capture != null) {
      captures.add(capture);
    }
    endpoints.add(NO_ENDPOINT);
    return last();
  }

  /** Says that a step is the worst check with a binding requirement at an endpoint. */
  void markEndpoint(int step, int endpoint) {
    endpoints.set(step, endpoint);
  }

  void markWorstBinding(int step) {
    worstBinding = step;
  }

  /**
   * Returns the steps that one needs through some inputs, ordered depth first. Few values are then
   * alive at a time, and most are still in the cache when they are used.
   */
  Schedule leadingTo(int result, IntPredicate keepsInput) {
    int inputs = (int) IntStream.range(0, inputCount()).filter(keepsInput).count();
    Schedule ordered = new Schedule(Math.min(inputs + 1, stepCount()), inputs);
    int[] copyOf = new int[stepCount()];
    int[] nextInput = firstInput.toArray();
    IntList stack = new IntList();
    if (result != ORIGIN) {
      stack.add(result);
    }
    while (!stack.isEmpty()) {
      int step = stack.get(stack.size() - 1);
      int input = nextInput[step]++;
      int needed = ORIGIN;
      if (input < endInput(step)) {
        needed = keepsInput.test(input) ? source(input) : ORIGIN;
      } else if (input == endInput(step) && capture(step) != null) {
        needed = capture(step).clock();
      } else {
        copyOf[stack.removeLast()] = copy(step, keepsInput, copyOf, ordered);
      }
      if (needed != ORIGIN && copyOf[needed] == ORIGIN) {
        stack.add(needed);
      }
    }
    ordered.markWorstBinding(copyOf[worstBinding]);
    return ordered;
  }

  private int copy(int step, IntPredicate keepsInput, int[] copyOf, Schedule into) {
    for (int input = firstInput(step); input < endInput(step); input++) {
      if (keepsInput.test(input)) {
        into.addInput(copyOf[source(input)], fixedNs(input), weight(input), arc(input));
      }
    }
    Capture old = capture(step);
    int copy = into.endStep(stretch(step), old == null ? null : old.withClock(copyOf[old.clock()]));
    into.markEndpoint(copy, endpoint(step));
    return copy;
  }

  int stepCount() {
    return stretches.size();
  }

  int last() {
    return stepCount() - 1;
  }

  int worstBinding() {
    return worstBinding;
  }

  int stretch(int step) {
    return stretches.get(step);
  }

  /** Returns {@code null} unless the step is a check. */
  Capture capture(int step) {
    return captures.get(captureIndices.get(step));
  }

  int endpoint(int step) {
    return endpoints.get(step);
  }

  int inputCount() {
    return sources.size();
  }

  int firstInput(int step) {
    return firstInput.get(step);
  }

  int endInput(int step) {
    return firstInput.get(step + 1);
  }

  int source(int input) {
    return sources.get(input);
  }

  float fixedNs(int input) {
    return fixedNs.get(input);
  }

  float weight(int input) {
    return weights.get(input);
  }

  /** Returns the arc of the timing graph that an input carries data along, if any. */
  int arc(int input) {
    return arcs.get(input);
  }
}
