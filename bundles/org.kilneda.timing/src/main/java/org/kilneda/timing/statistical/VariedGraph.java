package org.kilneda.timing.statistical;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.constraint.Check;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.Requirement;
import org.kilneda.timing.TimingGraph;

/**
 * The input of statistical timing analysis: one check, setup or hold, of a design whose delays
 * vary. It is immutable.
 *
 * <p>Requirements differ from path to path, so the analyses work out how late the latest check is.
 * The <em>critical delay</em> of a chip is the nominal critical path, plus however much later that
 * is than without variation. With one clock, it is the chip's own critical path.
 */
public final class VariedGraph {
  private final DelayElements elements;
  private final VariationField field;
  private final Stretches stretches;
  private final float sign;
  private final ScheduleEvaluator walk;
  private final IntBinaryOperator pairOf;

  /** The allowance of the nominally worst check, which is added to every check's lateness. */
  private final double allowanceNs;

  private final float periods;
  private final double nominalNs;

  public VariedGraph(DelayElements elements, CheckPlan plan, VariationField field) {
    this(elements, plan, field, null);
  }

  /**
   * Takes a number for each pair of a startpoint and an endpoint. The checks with one number are
   * then folded and marked as those of an endpoint otherwise are, in the order of the numbers.
   */
  VariedGraph(
      DelayElements elements, CheckPlan plan, VariationField field, IntBinaryOperator pairOf) {
    this.pairOf = pairOf;
    this.elements = elements;
    this.field = field;
    stretches = new Stretches(elements, field);
    sign = plan.check() == Check.SETUP ? 1 : -1;
    ScheduleBuilder unroller = new ScheduleBuilder(elements, stretches, plan);
    List<ScheduleBuilder.Arrival> arrivals = unroller.unroll();
    arrivals.sort(Comparator.comparingDouble(arrival -> -latenessNs(arrival)));
    if (arrivals.isEmpty()) {
      allowanceNs = 0;
      periods = 1;
      nominalNs = 0;
    } else {
      Requirement worst = arrivals.get(0).requirement();
      allowanceNs = sign * worst.allowanceNs();
      periods = worst.isBinding() ? worst.periods() : 1;
      nominalNs = sign * arrivals.get(0).nominalNs() / worst.periods();
    }
    Schedule schedule = unroller.schedule();
    int worstBinding = addChecks(arrivals, true, Schedule.ORIGIN, schedule);
    schedule.markWorstBinding(worstBinding);
    int worst = addChecks(arrivals, false, worstBinding, schedule);
    walk = new ScheduleEvaluator(schedule.leadingTo(worst, input -> true));
  }

  private double latenessNs(ScheduleBuilder.Arrival arrival) {
    Requirement requirement = arrival.requirement();
    return arrival.nominalNs() / divisorOf(requirement) - sign * requirement.allowanceNs();
  }

  private static float divisorOf(Requirement requirement) {
    return requirement.isBinding() ? 1 : requirement.periods();
  }

  /** Adds the checks that are binding, or the others, and folds them into the worst so far. */
  private int addChecks(
      List<ScheduleBuilder.Arrival> worstFirst,
      boolean binding,
      int worstSoFar,
      Schedule schedule) {
    Map<Integer, IntList> byEndpoint = pairOf == null ? new LinkedHashMap<>() : new TreeMap<>();
    for (ScheduleBuilder.Arrival arrival : worstFirst) {
      if (arrival.requirement().isBinding() == binding) {
        int key =
            pairOf == null
                ? arrival.endpoint()
                : pairOf.applyAsInt(arrival.start(), arrival.endpoint());
        byEndpoint.computeIfAbsent(key, end -> new IntList(1)).add(addCheck(arrival, schedule));
      }
    }
    int worst = worstSoFar;
    for (Map.Entry<Integer, IntList> checks : byEndpoint.entrySet()) {
      int atEndpoint = Schedule.ORIGIN;
      for (int check : checks.getValue().toArray()) {
        atEndpoint = later(atEndpoint, check, schedule);
      }
      schedule.markEndpoint(
          atEndpoint, binding || pairOf != null ? checks.getKey() : Schedule.NO_ENDPOINT);
      worst = later(worst, atEndpoint, schedule);
    }
    return worst;
  }

  private int addCheck(ScheduleBuilder.Arrival arrival, Schedule schedule) {
    Requirement requirement = arrival.requirement();
    float offsetNs = (float) (allowanceNs - sign * requirement.allowanceNs());
    schedule.addInput(arrival.step(), stretches.shiftNs(arrival.guard()), 1, Schedule.NO_ARC);
    return schedule.endStep(
        arrival.guard(),
        new Schedule.Capture(
            arrival.clockStep(),
            arrival.tailNs(),
            divisorOf(requirement),
            offsetNs,
            requirement.isBinding()));
  }

  private static int later(int soFar, int next, Schedule schedule) {
    if (soFar == Schedule.ORIGIN) {
      return next;
    }
    schedule.addInput(soFar, 0, 0, Schedule.NO_ARC);
    schedule.addInput(next, 0, 0, Schedule.NO_ARC);
    return schedule.endStep(Stretches.NONE, null);
  }

  public DelayElements elements() {
    return elements;
  }

  public VariationField field() {
    return field;
  }

  public TimingGraph graph() {
    return elements.delays().graph();
  }

  /** Returns the critical delay with neither random nor systematic variation. */
  public double nominalNs() {
    return nominalNs;
  }

  /** Returns whether any path has a requirement, and so a slack. */
  public boolean isConstrained() {
    return walk.schedule().worstBinding() != Schedule.ORIGIN;
  }

  Stretches stretches() {
    return stretches;
  }

  ScheduleEvaluator walk() {
    return walk;
  }

  /** Turns the time of the last step into the critical delay. */
  float delayNs(float timeNs) {
    return sign * timeNs / periods;
  }

  /** Turns the time of a step that is a binding check into its slack. */
  double slackNs(float timeNs) {
    return allowanceNs - timeNs;
  }
}
