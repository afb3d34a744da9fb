package org.kilneda.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;

/**
 * A path from a startpoint to an endpoint, and how it fares in one check.
 *
 * @param steps the pins in order; the first step's delay is from the clock to that pin
 * @param guardNs the endpoint's setup time, or its hold time
 * @param delayNs the steps, with the port delays, the guard, the uncertainty and the skew, less the
 *     pessimism
 * @param pessimismNs the common clock pessimism that is given back
 */
public record TimingPath(
    Check check,
    Edge launch,
    List<Step> steps,
    float guardNs,
    Edge capture,
    Requirement requirement,
    float delayNs,
    float pessimismNs,
    Target target) {
  /** What a path ends at, which gives its checks their names. */
  public enum Target {
    DATA("setup", "hold"),
    ASYNCHRONOUS_PIN("recovery", "removal"),
    CLOCK_GATE("gating setup", "gating hold");

    private final String setup;
    private final String hold;

    Target(String setup, String hold) {
      this.setup = setup;
      this.hold = hold;
    }
  }

  /**
   * One edge of a clock.
   *
   * @param latencyNs how long it takes to reach the register
   * @param portDelayNs on a pad, the part of the path that lies outside the device
   * @param way the pins that it passes, from its source on; only paths that answer a query have it
   */
  public record Edge(
      String clock, boolean falling, float latencyNs, float portDelayNs, List<Step> way) {
    public Edge(String clock, boolean falling, float latencyNs, float portDelayNs) {
      this(clock, falling, latencyNs, portDelayNs, List.of());
    }
  }

  /** A pin of the circuit, and the delay from the step before. */
  public record Step(int pin, float delayNs) {}

  /** Makes a path to a data pin, with no pessimism given back. */
  public TimingPath(
      Check check,
      Edge launch,
      List<Step> steps,
      float guardNs,
      Edge capture,
      Requirement requirement,
      float delayNs) {
    this(check, launch, steps, guardNs, capture, requirement, delayNs, 0, Target.DATA);
  }

  /** Returns the usual name of its check, such as setup or recovery. */
  public String checkName() {
    return check == Check.SETUP ? target.setup : target.hold;
  }

  public int startPin() {
    return steps.get(0).pin();
  }

  public int endPin() {
    return steps.get(steps.size() - 1).pin();
  }

  /** Returns the atoms that it passes, in order. A register that feeds itself is there twice. */
  public List<Integer> atoms(Circuit circuit) {
    List<Integer> atoms = new ArrayList<>(List.of(circuit.atomOf(startPin())));
    for (int pin : sinkPins(circuit)) {
      atoms.add(circuit.atomOf(pin));
    }
    return atoms;
  }

  /** Returns the nets between those atoms, in order. */
  public List<Integer> nets(Circuit circuit) {
    return sinkPins(circuit).stream().map(circuit::netOf).toList();
  }

  /** Returns the connections that it uses, each as the pin that it enters. */
  public List<Integer> sinkPins(Circuit circuit) {
    return steps.stream().skip(1).map(Step::pin).filter(pin -> !circuit.isDriver(pin)).toList();
  }

  /** Returns the path's delay, scaled to a whole period if it has half of one. */
  public double periodNs() {
    return delayNs / requirement.periods();
  }

  /** Returns the slack, unless a clock has no period. */
  public OptionalDouble slackNs() {
    return requirement.isBinding() ? OptionalDouble.of(marginNs()) : OptionalDouble.empty();
  }

  /** Returns what paths are ranked by: the slack, a missing period counting as zero as in VPR. */
  public double marginNs() {
    return marginNs(check, requirement, delayNs);
  }

  static double marginNs(Check check, Requirement requirement, float delayNs) {
    if (check == Check.HOLD) {
      // Hold times are computed negated; adding zero turns -0.0 into 0.0.
      return delayNs - requirement.allowanceNs() + 0.0;
    }
    return requirement.allowanceNs()
        - (requirement.isBinding() ? delayNs : delayNs / requirement.periods());
  }
}
