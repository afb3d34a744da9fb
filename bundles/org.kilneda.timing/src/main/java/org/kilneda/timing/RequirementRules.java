package org.kilneda.timing;

import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PathException.Kind;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.constraint.Uncertainty;
import org.kilneda.core.diagnostic.Location;

/**
 * Works out a {@link Requirement} from the clocks and the exceptions.
 *
 * <p>A false path beats a maximum or minimum delay, which beats a multicycle path. Within a kind,
 * the most specific exception counts: a pin at the start weighs most, then a pin at the end, a
 * clock at the start, and a clock at the end. Among equals the last counts.
 */
final class RequirementRules {
  private final TimingConstraints constraints;
  private final TerminalGroup from;
  private final TerminalGroup to;
  private final Clock launch;
  private final Clock capture;
  private final Check check;
  private final boolean isClocked;

  RequirementRules(CheckPlan plan, TerminalGroup from, TerminalGroup to) {
    constraints = plan.constraints();
    check = plan.check();
    this.from = from;
    this.to = to;
    launch = plan.clockOf(from);
    capture = plan.clockOf(to);
    isClocked = plan.isClocked(from) && plan.isClocked(to);
  }

  /** Returns whether paths may be checked though an end has no clock, which takes a delay. */
  static boolean canTimeUnclocked(TimingConstraints constraints, Check check) {
    return constraints.rules() == ClockRules.STANDARD
        && constraints.exceptions().stream()
            .anyMatch(given -> given.kind() == Kind.DELAY && given.check() == check);
  }

  /** Returns the exception that cuts the paths, if there is one. */
  Optional<PathException> falsePath() {
    return Optional.ofNullable(strongest(check, Kind.FALSE_PATH, Kind.FALSE_PATH));
  }

  /** Returns nothing if the paths are not checked. */
  Optional<Requirement> requirement() {
    if (falsePath().isPresent()) {
      return Optional.empty();
    }
    double uncertaintyNs = uncertaintyNs();
    PathException delay = strongest(check, Kind.DELAY, Kind.DELAY);
    if (delay != null && (isClocked || constraints.rules() == ClockRules.STANDARD)) {
      return Optional.of(new Requirement(true, delay.value(), uncertaintyNs, 1, delay.location()));
    }
    if (!isClocked) {
      return Optional.empty();
    }
    boolean isBinding = launch.hasPeriod() && capture.hasPeriod();
    boolean oppositeEdges = from.fallingEdge() != to.fallingEdge();
    if (check == Check.HOLD && !isBinding && oppositeEdges) {
      // A slow enough clock always meets this check.
      return Optional.empty();
    }
    EdgePairing edges =
        EdgePairing.of(launch, from.fallingEdge(), capture, to.fallingEdge(), constraints.rules());
    double allowanceNs = check == Check.SETUP ? edges.setupNs() : edges.holdNs();
    Location origin = capture.location();
    PathException setupCycles = strongest(Check.SETUP, Kind.CAPTURE_CYCLES, Kind.LAUNCH_CYCLES);
    if (setupCycles != null) {
      allowanceNs += (setupCycles.value() - 1) * cycleNs(setupCycles);
      origin = setupCycles.location();
    }
    PathException holdCycles = strongest(Check.HOLD, Kind.CAPTURE_CYCLES, Kind.LAUNCH_CYCLES);
    if (check == Check.HOLD && holdCycles != null) {
      allowanceNs -= holdCycles.value() * cycleNs(holdCycles);
      origin = holdCycles.location();
    }
    float periods = check == Check.SETUP ? periods(edges, oppositeEdges, setupCycles) : 1;
    return Optional.of(new Requirement(isBinding, allowanceNs, uncertaintyNs, periods, origin));
  }

  private float periods(EdgePairing edges, boolean oppositeEdges, PathException cycles) {
    if (launch.hasPeriod() || capture.hasPeriod()) {
      boolean withinPeriod = oppositeEdges && from.clock() == to.clock() && cycles == null;
      return withinPeriod ? (float) (edges.setupNs() / capture.periodNs()) : 1;
    }
    boolean counts = cycles != null && constraints.rules() == ClockRules.STANDARD;
    return (oppositeEdges ? 0.5f : 1) + (counts ? (float) Math.max(0, cycles.value() - 1) : 0);
  }

  private double cycleNs(PathException cycles) {
    return (cycles.kind() == Kind.LAUNCH_CYCLES ? launch : capture).periodNs();
  }

  /** Returns the exception that counts among those of either kind, or {@code null}. */
  private PathException strongest(Check check, Kind kind, Kind otherKind) {
    PathException strongest = null;
    int greatestWeight = 0;
    for (int i = 0; i < constraints.exceptions().size(); i++) {
      PathException exception = constraints.exceptions().get(i);
      if (exception.check() == check
          && (exception.kind() == kind || exception.kind() == otherKind)) {
        int atStart = weight(exception.from(), i, from);
        int atEnd = weight(exception.to(), i, to);
        if (atStart >= 0 && atEnd >= 0 && 2 * atStart + atEnd >= greatestWeight) {
          greatestWeight = 2 * atStart + atEnd;
          strongest = exception;
        }
      }
    }
    return strongest;
  }

  /** Returns how closely one end of an exception singles out a group, or -1 if it misses it. */
  private static int weight(PathEnd end, int exception, TerminalGroup group) {
    if (group.namedBy().get(exception)) {
      return 4;
    }
    if (end.isAnywhere()) {
      return 0;
    }
    return end.covers(group.clock()) ? 1 : -1;
  }

  /**
   * Returns the clock uncertainty. One that is given for a launching clock overrides any that is
   * given for the capturing clock alone.
   */
  private double uncertaintyNs() {
    double marginNs = 0;
    boolean isInterClock = false;
    for (Uncertainty given : constraints.uncertainties()) {
      if (given.check() == check
          && to.clock() < constraints.clocks().size()
          && given.from().covers(from.clock())
          && given.to().covers(to.clock())
          && !(isInterClock && given.from().isAnywhere())) {
        marginNs = given.marginNs();
        isInterClock = constraints.rules() == ClockRules.STANDARD && !given.from().isAnywhere();
      }
    }
    return marginNs;
  }
}
