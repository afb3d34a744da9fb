package org.kilneda.timing;

import java.util.Map;
import java.util.Optional;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.constraint.Uncertainty;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.timing.ExceptionRule.Effect;

/**
 * Works out a {@link Requirement} from two clock edges and the exceptions that count. A false path
 * beats a maximum or minimum delay, which beats a multicycle path.
 */
final class RequirementRules {
  private final TimingConstraints constraints;
  private final PathTagger.Launch from;
  private final TimedTerminal to;
  private final Map<Effect, PathException> strongest;
  private final Clock launch;
  private final Clock capture;
  private final Check check;

  RequirementRules(
      CheckPlan plan,
      PathTagger.Launch from,
      TimedTerminal to,
      Map<Effect, PathException> strongest) {
    constraints = plan.constraints();
    check = plan.check();
    this.from = from;
    this.to = to;
    this.strongest = strongest;
    launch = plan.clock(from.clock());
    capture = plan.clock(to.clock());
  }

  /** Returns whether paths may be checked though an end has no clock, which takes a delay. */
  static boolean canTimeUnclocked(TimingConstraints constraints, Check check) {
    return constraints.rules() == ClockRules.STANDARD
        && constraints.exceptions().stream()
            .anyMatch(given -> given.kind() == PathException.Kind.DELAY && given.check() == check);
  }

  /** Returns nothing if the paths are not checked. */
  Optional<Requirement> requirement() {
    if (strongest.containsKey(Effect.CUT)) {
      return Optional.empty();
    }
    boolean isClocked = Math.max(from.clock(), to.clock()) < constraints.clocks().size();
    double uncertaintyNs = uncertaintyNs();
    PathException delay = strongest.get(Effect.DELAY);
    if (delay != null && (isClocked || constraints.rules() == ClockRules.STANDARD)) {
      double marginNs = delay.isDatapathOnly() ? 0 : uncertaintyNs;
      return Optional.of(new Requirement(true, delay.value(), marginNs, 1, delay.location()));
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
    EdgePairing edges = pairing(to.fallingEdge());
    double allowanceNs = check == Check.SETUP ? edges.setupNs() : holdNs(edges);
    Location origin = capture.location();
    PathException setupCycles = strongest.get(Effect.SETUP_CYCLES);
    if (setupCycles != null) {
      allowanceNs += (setupCycles.value() - 1) * cycleNs(setupCycles);
      origin = setupCycles.location();
    }
    PathException holdCycles = strongest.get(Effect.HOLD_CYCLES);
    if (holdCycles != null) {
      allowanceNs -= holdCycles.value() * cycleNs(holdCycles);
      origin = holdCycles.location();
    }
    float periods = check == Check.SETUP ? periods(edges, oppositeEdges, setupCycles) : 1;
    return Optional.of(new Requirement(isBinding, allowanceNs, uncertaintyNs, periods, origin));
  }

  private EdgePairing pairing(boolean captureFalls) {
    return EdgePairing.of(launch, from.fallingEdge(), capture, captureFalls, constraints.rules());
  }

  /** A gate's enable must hold until the end of the last pulse that has begun. */
  private double holdNs(EdgePairing edges) {
    if (to.role() != TimedTerminal.Role.GATE) {
      return edges.holdNs();
    }
    double pulseNs = capture.edgeNs(to.fallingEdge()) - capture.edgeNs(!to.fallingEdge());
    return pairing(!to.fallingEdge()).holdNs()
        + (pulseNs < 0 ? pulseNs + capture.periodNs() : pulseNs);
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
    return (cycles.kind() == PathException.Kind.LAUNCH_CYCLES ? launch : capture).periodNs();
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
          && given.from().covers(from.clock(), from.fallingEdge())
          && given.to().covers(to.clock(), to.fallingEdge())
          && !(isInterClock && given.from().isAnywhere())) {
        marginNs = given.marginNs();
        isInterClock = constraints.rules() == ClockRules.STANDARD && !given.from().isAnywhere();
      }
    }
    return marginNs;
  }
}
