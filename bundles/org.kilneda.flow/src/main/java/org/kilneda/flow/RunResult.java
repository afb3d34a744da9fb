package org.kilneda.flow;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.floorplan.FloatingRegion;
import org.kilneda.core.incremental.Reuse;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.StepLoop;
import org.kilneda.flow.internal.steps.Keys;
import org.kilneda.flow.internal.store.Provenance;
import org.kilneda.flow.report.Figure;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.place.PlacementResult;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.Criticalities;
import org.kilneda.timing.PathCensus;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.Unconstrained;
import org.kilneda.timing.signoff.RoutedTiming;
import org.kilneda.timing.statistical.Disturbance;

/** What a run produced, in memory. What belongs to a stage that did not run is empty. */
public final class RunResult {
  private final RunState state;

  RunResult(RunState state) {
    this.state = state;
  }

  public RunRequest request() {
    return state.get(Keys.PLAN).request();
  }

  public Circuit circuit() {
    return state.get(Keys.CIRCUIT);
  }

  /** Returns the netlist that synthesis made, if the design is Verilog. */
  public Optional<String> synthesizedBlif() {
    return state.find(Keys.SYNTHESIZED);
  }

  public Packing packing() {
    return netlist().packing();
  }

  public BlockNetlist netlist() {
    return state.get(Keys.NETLIST);
  }

  public Device device() {
    return state.get(Keys.DEVICE);
  }

  public Optional<Placement> placement() {
    return state.find(Keys.PLACEMENT);
  }

  /** Returns where the floating regions lie, if there is a placement. */
  public List<FloatingRegion.Placed> floatingRegions() {
    return state.get(Keys.DIRECTIVES).directives().floating().stream()
        .flatMap(region -> placement().map(region::in).stream())
        .toList();
  }

  /** Returns how many moves the placer evaluated, if that is known. */
  public OptionalLong moves() {
    return state.find(Keys.MOVES).stream().mapToLong(moves -> moves).findAny();
  }

  /** Returns the placer's own figures, such as the macro placer's estimate of the channel width. */
  public Map<String, Double> placerFigures() {
    return state.find(Keys.PLACER_NOTES).orElse(PlacementResult.Notes.NONE).figures();
  }

  /** Returns the layouts of macros that the placer was given or has found. */
  public MacroLibrary macros() {
    return state.find(Keys.PLACER_NOTES).orElse(PlacementResult.Notes.NONE).macros();
  }

  public Optional<Routing> routing() {
    return state.find(Keys.ROUTING);
  }

  /** Returns the features that configure a chip for the routed design, if FASM was asked for. */
  public Optional<List<String>> fasm() {
    return state.find(Keys.FASM);
  }

  /** Returns the routed design for other timers and simulators, if that was asked for. */
  public Optional<PostRouteFiles> postRoute() {
    return state.find(Keys.POST_ROUTE).map(PostRouteFiles::new);
  }

  /** Returns the smallest width that was found to route, if there was a search. */
  public OptionalInt minimumChannelWidth() {
    return state.find(Keys.MINIMUM_WIDTH).stream().mapToInt(tracks -> tracks).findAny();
  }

  /**
   * Returns the routed design's area and, if asked for, its patterns, power and buffers, by group
   * and key.
   */
  public Map<String, Map<String, Double>> fabricFigures() {
    Map<String, Map<String, Double>> groups = new LinkedHashMap<>();
    state.find(Keys.AREA).ifPresent(area -> groups.put("area", area.figures()));
    state.find(Keys.PATTERNS).ifPresent(census -> groups.put("patterns", census.figures()));
    state.find(Keys.POWER_FIGURES).ifPresent(groups::putAll);
    return Collections.unmodifiableMap(groups);
  }

  /** Returns the figures that steps have given as such, for which this has no method of its own. */
  public List<Figure.Value> furtherFigures() {
    return state.all(Figure.Value.class);
  }

  /** Returns the power and the temperature of each tile, if they were asked for. */
  public Optional<PowerResult> power() {
    return state.find(Keys.POWER);
  }

  /** Returns the setup paths of the routed design that have the least slack, worst first. */
  public List<TimingPath> worstPaths() {
    return timing(Check.SETUP).worstPaths();
  }

  /** Returns the slack of the routed design by endpoint and by pair of clocks. */
  public CheckResult timing(Check check) {
    return routed().map(timing -> timing.slacks().get(check)).orElse(CheckResult.empty(check));
  }

  /** Returns the worst path of the routed design to a pin, if a timed path ends there. */
  public Optional<TimingPath> worstPathTo(Check check, int endPin) {
    return routed().flatMap(timing -> timing.tracers().get(check).to(endPin));
  }

  /**
   * Returns the worst paths of the routed design that a query selects, with the ways of their
   * clocks.
   *
   * @throws org.kilneda.core.diagnostic.InputException if a name in it matches nothing
   */
  public List<TimingPath> paths(PathQuery query) {
    return routed()
        .map(
            timing ->
                timing
                    .tracers()
                    .get(query.check())
                    .among(
                        SdcReader.paths(
                            circuit(),
                            timing.checks().setup().constraints(),
                            query.from(),
                            query.through(),
                            query.to()),
                        query.perEndpoint(),
                        query.limit()))
        .orElse(List.of());
  }

  /** Returns the clocks that the routed design is timed with. */
  public List<Clock> clocks() {
    return routed().map(timing -> timing.checks().setup().constraints().clocks()).orElse(List.of());
  }

  /** Returns the pairs of clocks that paths of the routed design join, cut or not. */
  public List<PathCensus.Crossing> clockCrossings() {
    return routed().map(timing -> PathCensus.crossings(timing.checks().setup())).orElse(List.of());
  }

  /** Returns what each exception matches in the routed design. That takes a pass for each. */
  public List<PathCensus.Match> exceptionMatches() {
    return routed()
        .map(timing -> PathCensus.matches(timing.checks().setup(), timing.checks().hold()))
        .orElse(List.of());
  }

  /** Returns why the router has left the hold violation at a pin, if there is one. */
  public Optional<String> holdObstacle(int endPin) {
    return routed().map(timing -> timing.holdObstacles().get(endPin));
  }

  /** Returns the criticality of each connection of the routed design. */
  public Optional<Criticalities> criticalities() {
    return routed().map(RoutedTiming::criticalities);
  }

  /** Returns whether any path has a setup requirement, which takes a clock with a period. */
  public boolean hasTimingRequirement() {
    return !timing(Check.SETUP).endpoints().isEmpty();
  }

  /** Returns how much an incremental run kept, if it went as far as placement. */
  public Optional<Reuse> reuse() {
    return state.find(Keys.REUSE);
  }

  /** Returns the clock skews that the routed design is timed with, if any were assigned or read. */
  public Optional<ClockSkew> skew() {
    return state.find(Keys.SKEW);
  }

  /** Returns what {@link ClockOptions#RETIME} asks for. */
  public Optional<Retiming> retiming() {
    return state.find(Keys.RETIMING);
  }

  /** Returns what {@link FlowOptions#DISTURBANCE} asks for. */
  public Optional<Disturbance> disturbance() {
    return state.find(Keys.DISTURBANCE);
  }

  /** Returns the timing under process variation, if it was asked for. */
  public Optional<YieldResult> statistics() {
    return state.find(Keys.YIELD);
  }

  /**
   * Returns whether any endpoint misses its setup or hold requirement, or statistical timing finds
   * less yield than its target.
   */
  public boolean missesTiming() {
    return Stream.of(Check.values()).anyMatch(check -> !timing(check).violations().isEmpty())
        || statistics().filter(YieldResult::missesTarget).isPresent();
  }

  /** Returns what the constraints leave unchecked in the routed design. */
  public Optional<Unconstrained> unconstrained() {
    return routed().map(RoutedTiming::unconstrained);
  }

  /**
   * Returns an error if the routed design cannot be said to meet timing, whatever its slack: its
   * file of constraints leaves nothing timed or a clock unmatched, or {@link
   * FlowOptions#UNCONSTRAINED} forbids what it leaves out. A gate on timing asks this as well as
   * {@link #missesTiming}.
   */
  public Optional<Diagnostic> missingChecks() {
    return routed().flatMap(RoutedTiming::missingChecks);
  }

  /** Returns the delay of the routed path with the least slack; 0 if there is no path to time. */
  public OptionalDouble criticalPathNs() {
    return routed().stream().mapToDouble(RoutedTiming::criticalPathNs).findAny();
  }

  /** Returns the wall time of each stage that was computed rather than read. */
  public Map<Stage, Double> seconds() {
    return state.get(StepLoop.SECONDS);
  }

  /** Returns the wall time from reading the inputs to the end of the last analysis. */
  public double totalSeconds() {
    return state.get(StepLoop.TOTAL_SECONDS);
  }

  Provenance provenance() {
    return state.get(Provenance.KEY);
  }

  private Optional<RoutedTiming> routed() {
    return state.find(Keys.ROUTED_TIMING);
  }
}
