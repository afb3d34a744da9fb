package org.kilneda.flow;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.floorplan.Directives;
import org.kilneda.core.floorplan.FloatingRegion;
import org.kilneda.core.incremental.Reuse;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.place.PlacementResult;
import org.kilneda.timing.CheckResult;
import org.kilneda.timing.Criticalities;
import org.kilneda.timing.TimingPath;
import org.kilneda.timing.Unconstrained;
import org.kilneda.timing.WorstPaths;
import org.kilneda.timing.statistical.Disturbance;

/** What a run produced, in memory. What belongs to a stage that did not run is empty. */
public final class RunResult {
  private final RunRequest request;
  private final BlockNetlist netlist;
  private final Device device;
  private final Map<Stage, Double> seconds = new EnumMap<>(Stage.class);
  private String synthesizedBlif;
  private Directives directives = Directives.NONE;
  private Placement placement;
  private long moves = -1;
  private PlacementResult.Notes placerNotes = PlacementResult.Notes.NONE;
  private Routing routing;
  private OptionalInt minimumWidth = OptionalInt.empty();
  private final Map<String, Map<String, Double>> fabricFigures = new LinkedHashMap<>();
  private PowerResult power;
  private CheckResult setup = CheckResult.empty(Check.SETUP);
  private CheckResult hold = CheckResult.empty(Check.HOLD);
  private TimingConstraints constraints;
  private Unconstrained unconstrained;
  private Diagnostic missingChecks;
  private Criticalities criticalities;
  private WorstPaths setupTracer;
  private WorstPaths holdTracer;
  private YieldResult statistics;
  private Disturbance disturbance;
  private Reuse reuse;
  private ClockSkew skew;
  private Retiming retiming;
  private double totalSeconds;

  RunResult(RunRequest request, BlockNetlist netlist, Device device) {
    this.request = request;
    this.netlist = netlist;
    this.device = device;
  }

  void setSynthesizedBlif(String value) {
    synthesizedBlif = value;
  }

  void setDirectives(Directives value) {
    directives = value;
  }

  void setPlacement(Placement value) {
    placement = value;
  }

  void setMoves(long value) {
    moves = value;
  }

  void setPlacerNotes(PlacementResult.Notes value) {
    placerNotes = value;
  }

  void setRouting(Routing value, OptionalInt leastWidth) {
    routing = value;
    minimumWidth = leastWidth;
  }

  void addFigures(String group, Map<String, Double> figures) {
    fabricFigures.put(group, Collections.unmodifiableMap(figures));
  }

  void setPower(PowerResult value) {
    power = value;
  }

  void setTiming(CheckResult setupResult, CheckResult holdResult, Criticalities weights) {
    criticalities = weights;
    setup = setupResult;
    hold = holdResult;
  }

  void setConstraints(TimingConstraints value) {
    constraints = value;
  }

  /** Returns what the routed design was timed under. */
  TimingConstraints constraints() {
    return constraints;
  }

  void setUnconstrained(Unconstrained value, Optional<Diagnostic> failure) {
    unconstrained = value;
    missingChecks = failure.orElse(null);
  }

  void setTracers(WorstPaths forSetup, WorstPaths forHold) {
    setupTracer = forSetup;
    holdTracer = forHold;
  }

  void setStatistics(YieldResult value) {
    statistics = value;
  }

  void setReuse(Reuse value) {
    reuse = value;
  }

  void setSkew(ClockSkew value) {
    skew = value;
  }

  void setRetiming(Retiming value) {
    retiming = value;
  }

  void setDisturbance(Disturbance value) {
    disturbance = value;
  }

  void setSeconds(Map<Stage, Double> byStage, double total) {
    seconds.putAll(byStage);
    totalSeconds = total;
  }

  public RunRequest request() {
    return request;
  }

  public Circuit circuit() {
    return packing().circuit();
  }

  /** Returns the netlist that synthesis made, if the design is Verilog. */
  public Optional<String> synthesizedBlif() {
    return Optional.ofNullable(synthesizedBlif);
  }

  public Packing packing() {
    return netlist.packing();
  }

  public BlockNetlist netlist() {
    return netlist;
  }

  public Device device() {
    return device;
  }

  public Optional<Placement> placement() {
    return Optional.ofNullable(placement);
  }

  /** Returns where the floating regions lie, if there is a placement. */
  public List<FloatingRegion.Placed> floatingRegions() {
    return placement == null
        ? List.of()
        : directives.floating().stream().map(region -> region.in(placement)).toList();
  }

  /** Returns how many moves the placer evaluated, if one ran. */
  public OptionalLong moves() {
    return moves < 0 ? OptionalLong.empty() : OptionalLong.of(moves);
  }

  /** Returns the placer's own figures, such as the macro placer's estimate of the channel width. */
  public Map<String, Double> placerFigures() {
    return placerNotes.figures();
  }

  /** Returns the layouts of macros that the placer was given or has found. */
  public MacroLibrary macros() {
    return placerNotes.macros();
  }

  public Optional<Routing> routing() {
    return Optional.ofNullable(routing);
  }

  /** Returns the smallest width that was found to route, if there was a search. */
  public OptionalInt minimumChannelWidth() {
    return minimumWidth;
  }

  /**
   * Returns the routed design's area and, if asked for, its patterns, power and buffers, by group
   * and key.
   */
  public Map<String, Map<String, Double>> fabricFigures() {
    return Collections.unmodifiableMap(fabricFigures);
  }

  /** Returns the power and the temperature of each tile, if they were asked for. */
  public Optional<PowerResult> power() {
    return Optional.ofNullable(power);
  }

  /** Returns the setup paths of the routed design that have the least slack, worst first. */
  public List<TimingPath> worstPaths() {
    return setup.worstPaths();
  }

  /** Returns the slack of the routed design by endpoint and by pair of clocks. */
  public CheckResult timing(Check check) {
    return check == Check.SETUP ? setup : hold;
  }

  /** Returns the worst path of the routed design to a pin, if a timed path ends there. */
  public Optional<TimingPath> worstPathTo(Check check, int endPin) {
    WorstPaths tracer = check == Check.SETUP ? setupTracer : holdTracer;
    return tracer == null ? Optional.empty() : tracer.to(endPin);
  }

  /** Returns the criticality of each connection of the routed design. */
  public Optional<Criticalities> criticalities() {
    return Optional.ofNullable(criticalities);
  }

  /** Returns whether any path has a setup requirement, which takes a clock with a period. */
  public boolean hasTimingRequirement() {
    return !setup.endpoints().isEmpty();
  }

  /** Returns how much an incremental run kept, if it went as far as placement. */
  public Optional<Reuse> reuse() {
    return Optional.ofNullable(reuse);
  }

  /** Returns the clock skews that the routed design is timed with, if any were assigned or read. */
  public Optional<ClockSkew> skew() {
    return Optional.ofNullable(skew);
  }

  /** Returns what {@link ClockOptions#RETIME} asks for. */
  public Optional<Retiming> retiming() {
    return Optional.ofNullable(retiming);
  }

  /** Returns what {@link FlowOptions#DISTURBANCE} asks for. */
  public Optional<Disturbance> disturbance() {
    return Optional.ofNullable(disturbance);
  }

  /** Returns the timing under process variation, if it was asked for. */
  public Optional<YieldResult> statistics() {
    return Optional.ofNullable(statistics);
  }

  /**
   * Returns whether any endpoint misses its setup or hold requirement, or statistical timing finds
   * less yield than its target.
   */
  public boolean missesTiming() {
    return !setup.violations().isEmpty()
        || !hold.violations().isEmpty()
        || statistics().filter(YieldResult::missesTarget).isPresent();
  }

  /** Returns what the constraints leave unchecked in the routed design. */
  public Optional<Unconstrained> unconstrained() {
    return Optional.ofNullable(unconstrained);
  }

  /**
   * Returns an error if the routed design cannot be said to meet timing, whatever its slack: its
   * file of constraints leaves nothing timed or a clock unmatched, or {@link
   * FlowOptions#UNCONSTRAINED} forbids what it leaves out. A gate on timing asks this as well as
   * {@link #missesTiming}.
   */
  public Optional<Diagnostic> missingChecks() {
    return Optional.ofNullable(missingChecks);
  }

  /** Returns the delay of the routed path with the least slack; 0 if there is no path to time. */
  public OptionalDouble criticalPathNs() {
    return routing == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(worstPaths().isEmpty() ? 0 : worstPaths().get(0).periodNs());
  }

  /** Returns the wall time of each stage that was computed rather than read. */
  public Map<Stage, Double> seconds() {
    return Collections.unmodifiableMap(seconds);
  }

  /** Returns the wall time from reading the inputs to the end of timing analysis. */
  public double totalSeconds() {
    return totalSeconds;
  }
}
