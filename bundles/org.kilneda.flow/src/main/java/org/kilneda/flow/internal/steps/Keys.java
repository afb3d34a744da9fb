package org.kilneda.flow.internal.steps;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.clock.ClockSkew;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.incremental.Reuse;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.fabric.FabricArea;
import org.kilneda.explore.patterns.PatternCensus;
import org.kilneda.explore.power.Activity;
import org.kilneda.explore.power.Buffers;
import org.kilneda.flow.PowerResult;
import org.kilneda.flow.Retiming;
import org.kilneda.flow.Sources;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.internal.physical.RunDirectives;
import org.kilneda.flow.internal.postroute.PostRouteDesign;
import org.kilneda.flow.internal.run.Key;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.StepLoop;
import org.kilneda.flow.internal.timing.Timing;
import org.kilneda.flow.internal.timing.Variation;
import org.kilneda.pack.directed.DeviceChoice;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.sites.DelayTables;
import org.kilneda.place.sites.Siting;
import org.kilneda.place.slices.CellPlacer;
import org.kilneda.timing.signoff.BlockDelays;
import org.kilneda.timing.signoff.RoutedTiming;
import org.kilneda.timing.statistical.Disturbance;
import org.kilneda.timing.statistical.Interconnect;
import org.kilneda.timing.statistical.VariationField;

/**
 * What the steps give each other. A supplier computes its value once, ahead or when first asked.
 */
public final class Keys {
  public static final Key<RequestPlan> PLAN = StepLoop.PLAN;

  /** The sources, if the caller has read them before the run. */
  public static final Key<Sources> LOADED = new Key<>("loaded sources");

  public static final Key<Circuit> CIRCUIT = new Key<>("circuit");
  public static final Key<String> SYNTHESIZED = new Key<>("synthesised netlist");
  public static final Key<RunDirectives> DIRECTIVES = new Key<>("directives");
  public static final Key<BlockNetlist> NETLIST = new Key<>("packing");
  public static final Key<Device> DEVICE = new Key<>("device");
  public static final Key<Placement> PLACEMENT = new Key<>("placement");
  public static final Key<Long> MOVES = new Key<>("placer's moves");
  public static final Key<PlacementResult.Notes> PLACER_NOTES = new Key<>("placer's notes");
  public static final Key<Routing> ROUTING = new Key<>("routing");
  public static final Key<Integer> MINIMUM_WIDTH = new Key<>("minimum channel width");
  public static final Key<ClockSkew> SKEW = new Key<>("clock skews");
  public static final Key<RoutedTiming> ROUTED_TIMING = new Key<>("timing of the routing");
  public static final Key<FabricArea> AREA = new Key<>("area");
  public static final Key<PatternCensus> PATTERNS = new Key<>("patterns");
  public static final Key<PowerResult> POWER = new Key<>("power");

  /** The figures of power and of the buffers, by group and key. */
  public static final Key<Map<String, Map<String, Double>>> POWER_FIGURES =
      new Key<>("power's figures");

  public static final Key<Reuse> REUSE = new Key<>("reuse");
  public static final Key<YieldResult> YIELD = new Key<>("timing yield");
  public static final Key<Disturbance> DISTURBANCE = new Key<>("disturbance");
  public static final Key<Retiming> RETIMING = new Key<>("retiming");
  public static final Key<CellPlacer.Result> CELL_PLACEMENT = new Key<>("placement of cells");

  static final Key<Fabric> FABRIC = new Key<>("fabric");
  static final Key<Variation> VARIATION = new Key<>("variation");
  static final Key<DeviceChoice> DEVICES = new Key<>("choice of the device");
  static final Key<RoutingGraph> GIVEN_GRAPH = new Key<>("given routing graph");
  static final Key<DelayTables> DELAY_TABLES = new Key<>("delay tables");
  static final Key<MacroLibrary> MACROS = new Key<>("macros");
  static final Key<Timing> TIMING = new Key<>("timing checks");
  static final Key<EarlierRun> EARLIER_RUN = new Key<>("earlier run");
  static final Key<Activity> ACTIVITY = new Key<>("activity");
  static final Key<BlockDelays> BLOCK_DELAYS = new Key<>("delays within blocks");

  /** The device that a packing under directives was made for. */
  static final Key<Device> PACKED_FOR = new Key<>("device packed for");

  // The files that results were read from, whose digests the next stage's file records.
  static final Key<SourceFile> PACKING_FILE = new Key<>("packing's file");
  static final Key<SourceFile> PLACEMENT_FILE = new Key<>("placement's file");

  static final Key<Siting> SITING = new Key<>("usable sites");

  /** The graph to route on, if the request fixes its width. */
  static final Key<Supplier<RoutingGraph>> GRAPH = new Key<>("routing graph");

  static final Key<Supplier<VariationField>> FIELD = new Key<>("variation over the device");
  static final Key<Buffers> BUFFERS = new Key<>("buffers");

  /** The delays between blocks, as far as they are known when the run ends. */
  static final Key<Supplier<Interconnect>> WIRING = new Key<>("wiring");

  static final Key<CellDesign> CELLS = new Key<>("Bookshelf design");

  public static final Key<List<String>> FASM = new Key<>("FASM features");
  public static final Key<PostRouteDesign> POST_ROUTE = new Key<>("post-route netlist");

  private Keys() {}

  /**
   * Is shown a stored routing early. Its presence also allows that to come from {@code NAME.state}.
   */
  public static final Key<Consumer<Routing>> PREVIEWER = new Key<>("previewer");

  /** All three stages as {@code NAME.state} has them, which then stands in for their files. */
  public static final Key<Routing> SAVED = new Key<>("saved routing");
}
