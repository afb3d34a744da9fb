package org.kilneda.timing.signoff;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.kilneda.core.constraint.Check;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.HoldBudgets;
import org.kilneda.timing.TimingGraph;

/** Finds why hold is still missed at some endpoints of a routed design. */
public final class HoldObstacles {
  private HoldObstacles() {}

  /**
   * Returns the cause for each endpoint, by its pin, as a clause.
   *
   * @param wasRepaired whether the router of this run has tried to mend them
   */
  public static Map<Integer, String> of(
      List<EndpointSlack> violations,
      ConstrainedGraph checks,
      BlockDelays delays,
      float[] delayNs,
      boolean wasRepaired) {
    if (violations.isEmpty()) {
      return Map.of();
    }
    HoldBudgets budgets = checks.holdBudgets(delays);
    float[] setupSlackNs = budgets.setupSlackNs(delayNs);
    TimingGraph graph = checks.graph();
    int[] connectionOf = delays.of(Check.HOLD).arcConnection();
    BitSet clockWires = budgets.clockConnections();
    Map<Integer, String> causes = new HashMap<>();
    for (EndpointSlack missed : violations) {
      OptionalDouble roomNs =
          missed.path().sinkPins(graph.circuit()).stream()
              .mapToInt(pin -> connectionOf[graph.firstArcInto(graph.nodeOf(pin))])
              .filter(
                  terminal ->
                      terminal >= 0
                          && !delays.netlist().isIdeal(terminal)
                          && !clockWires.get(terminal))
              .mapToDouble(terminal -> setupSlackNs[terminal])
              .max();
      causes.putIfAbsent(missed.end().pin(), causeOf(-missed.slackNs(), roomNs, wasRepaired));
    }
    return causes;
  }

  private static String causeOf(double neededNs, OptionalDouble roomNs, boolean wasRepaired) {
    if (roomNs.isEmpty()) {
      return "it has no routed data connection that a detour could slow";
    }
    if (roomNs.getAsDouble() < neededNs) {
      return String.format(
          Locale.ROOT,
          "a detour would break setup, whose slack there is %.3f ns",
          roomNs.getAsDouble());
    }
    return wasRepaired
        ? "no free wires make a detour of that length, as a wider channel may"
        : "setup has room for a detour, but the routing was taken as it is";
  }
}
