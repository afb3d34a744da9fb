package org.kilneda.timing.skew;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.kilneda.core.clock.ClockRibs;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.core.variation.VariationSource;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.GroupPairs;
import org.kilneda.timing.statistical.Interconnect;
import org.kilneda.timing.statistical.VariationField;

/** Assigns skews to the ribs of a routed design, with setup and hold. */
public final class SkewScheduler {
  private static final double GUARD_SIGMAS = 3;
  private static final int SAMPLES = 1024;

  /** What is known of the chips that an assignment is for. */
  public enum Method {
    /** All chips are taken to have the nominal delays. */
    DETERMINISTIC,
    /** The chips vary as the model says, and all share the assignment. */
    STATISTICAL,
    /** There is one chip, with the model's speed map. Only its local variation is unknown. */
    CHIP
  }

  private final ClockRibs ribs;
  private final Placement placement;
  private final Map<Check, CheckPlan> plans = new EnumMap<>(Check.class);
  private final Map<Check, DelayElements> elements = new EnumMap<>(Check.class);

  /** Takes the plans of both checks, and the delays within blocks for each. */
  public SkewScheduler(
      Routing routing, ClockRibs ribs, List<CheckPlan> checks, Function<Check, DelayModel> delays) {
    this.ribs = ribs;
    placement = routing.placement();
    Interconnect wiring = Interconnect.routed(routing);
    for (CheckPlan plan : checks) {
      plans.put(plan.check(), plan);
      elements.put(
          plan.check(), DelayElements.of(delays.apply(plan.check()), plan.check(), wiring));
    }
  }

  public ClockSkew assign(Method method, VariationModel model, Progress progress) {
    VariationModel unknown =
        switch (method) {
          case DETERMINISTIC ->
              new VariationModel(model.name(), model.cellTiles(), List.of(), SpeedMap.FLAT);
          case STATISTICAL -> model;
          case CHIP ->
              new VariationModel(
                  model.name(),
                  model.cellTiles(),
                  model.sources().stream().map(SkewScheduler::localPartOf).toList(),
                  model.speedMap());
        };
    VariationField field =
        VariationField.over(unknown, ribs.width(), ribs.height(), DiagnosticSink.IGNORE);
    double blockSigma =
        Math.sqrt(
            unknown.covariance(ElementKind.SWITCH, 0)
                + StrictMath.pow(unknown.localSigma(ElementKind.SWITCH), 2));
    double slowest =
        Arrays.stream(unknown.speedMap().slowdowns(ribs.width(), ribs.height()))
            .max()
            .orElseThrow();
    SkewProgram program =
        new SkewProgram(
            ribs,
            linksOf(Check.SETUP, method, field, progress),
            linksOf(Check.HOLD, method, field, progress),
            ribs.blockNs() * (1 + slowest) * (1 + GUARD_SIGMAS * blockSigma));
    return new ClockSkew(ribs, program.solve().levels());
  }

  private static VariationSource localPartOf(VariationSource source) {
    return new VariationSource(
        source.name(),
        0,
        0,
        source.local(),
        source.correlation(),
        source.sensitivities(),
        source.location());
  }

  private List<SkewProgram.Link> linksOf(
      Check check, Method method, VariationField field, Progress progress) {
    DelayModel delays = elements.get(check).delays();
    int[] ofStart = ribsOf(delays.graph().startpoints(), delays);
    int[] ofEnd = ribsOf(delays.graph().endpoints(), delays);
    GroupPairs.Groups groups =
        new GroupPairs.Groups(ribs.count(), start -> ofStart[start], end -> ofEnd[end]);
    boolean isStatistical = method == Method.STATISTICAL;
    return GroupPairs.of(
            elements.get(check),
            plans.get(check),
            field,
            groups,
            isStatistical && check == Check.SETUP ? SAMPLES : 1,
            progress)
        .stream()
        .map(
            pair ->
                new SkewProgram.Link(
                    pair.from(),
                    pair.to(),
                    guarded(pair.lateness()),
                    method == Method.DETERMINISTIC ? 0 : pair.criticality()))
        .toList();
  }

  private static double guarded(Gaussian lateness) {
    return lateness.meanNs() + GUARD_SIGMAS * lateness.sigmaNs();
  }

  private int[] ribsOf(TimingGraph.Terminals terminals, DelayModel delays) {
    TimingGraph graph = delays.graph();
    return Arrays.stream(terminals.clockNodes())
        .map(
            node ->
                node < 0 || graph.firstArcInto(node) == graph.endArcInto(node)
                    ? -1
                    : delays.arcConnection()[graph.firstArcInto(node)])
        .map(terminal -> terminal < 0 ? ribs.outside() : ClockSkew.ribOf(ribs, placement, terminal))
        .toArray();
  }
}
