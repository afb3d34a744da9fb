package org.kilneda.flow.internal.physical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.floorplan.BlockDirectives;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Elements;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.DirectConnection;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.internal.timing.Timing;
import org.kilneda.pack.PackOptions;
import org.kilneda.pack.Packer;
import org.kilneda.pack.PackingDirectives;
import org.kilneda.pack.PackingProblem;
import org.kilneda.pack.Regrouping;
import org.kilneda.pack.directed.DeviceChoice;
import org.kilneda.pack.directed.DeviceFit;
import org.kilneda.place.DelayTable;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.analytic.AnalyticPlacer;
import org.kilneda.place.analytic.FlatPlacer;
import org.kilneda.place.element.ElementAnnealer;
import org.kilneda.place.sites.DelayTables;
import org.kilneda.timing.DelayModel;

/**
 * Packing that knows the placement. The circuit is placed flat and packed by those positions; then
 * the clusters are placed, and trade logic elements. The packing keeps their positions as its
 * sketch.
 *
 * <p>Both placements obey the problem's directives. The choice of placer plays no part, so every
 * placer gets the same packing.
 */
public final class PlacedPacker {

  private final Timing timing;
  private final DeviceChoice devices;
  private final DelayTables delays;
  private final Options options;
  private final Progress progress;
  private final DiagnosticSink diagnostics;

  public PlacedPacker(
      Timing timing,
      DeviceChoice devices,
      DelayTables delays,
      Options options,
      Progress progress,
      DiagnosticSink diagnostics) {
    this.diagnostics = diagnostics;
    this.timing = timing;
    this.devices = devices;
    this.delays = delays;
    this.options = options;
    this.progress = progress;
  }

  public Packing pack(PackingProblem problem) {
    if (problem.directives().isPresent()) {
      return packUnder(problem.directives().get(), problem);
    }
    Options seeded = seededFor(problem);
    Packing packing =
        devices.pack(
            guided(problem, netlist -> placeFlat(netlist, devices.likelyFor(netlist), seeded)));
    if (!PackOptions.movesElements(options) || !devices.fits(packing)) {
      return packing;
    }
    return Regrouping.of(packing, options)
        .map(
            regrouping -> {
              BlockNetlist netlist = new BlockNetlist(packing);
              Device device = devices.deviceFor(packing);
              return regroup(regrouping, netlist, device, RunDirectives.chainsOf(netlist), seeded);
            })
        .orElse(packing);
  }

  /** Once every zone has proved short of room, only the number of blocks counts. */
  private Packing packUnder(PackingDirectives demands, PackingProblem problem) {
    Options seeded = seededFor(problem);
    Device device = demands.sites().device();
    Packing packing =
        demands.crowded().contains(0)
            ? Packer.pack(problem, Packer.Density.TIGHT)
            : devices.pack(guided(problem, netlist -> placeFlat(netlist, device, seeded)));
    if (!PackOptions.movesElements(options)) {
      return packing;
    }
    BlockNetlist netlist = new BlockNetlist(packing);
    DeviceFit fit = new DeviceFit(demands.zoning(), netlist, devices, device);
    if (!fit.succeeds()) {
      return packing;
    }
    PlacementConstraints constraints = new BlockDirectives(demands.zoning(), netlist).constraints();
    return Regrouping.among(blocksOfOneZone(packing, demands.zoning()), packing, options)
        .map(regrouping -> regroup(regrouping, netlist, fit.device(), constraints, seeded))
        .orElse(packing);
  }

  /**
   * Returns the most blocks of logic that each hold nothing but atoms of one and the same zone.
   * Their elements can change blocks without changing where any block may be.
   */
  private static IntPredicate blocksOfOneZone(Packing packing, Zoning zoning) {
    int[] zoneOf = new int[packing.blockCount()];
    for (int block = 0; block < zoneOf.length; block++) {
      Cluster cluster = packing.cluster(block);
      int[] zones =
          Arrays.stream(cluster.atoms())
              .map(atom -> zoning.zoneOf(atom).index())
              .distinct()
              .toArray();
      zoneOf[block] =
          zones.length == 1 && !cluster.type().holdsPads() && !zoning.seats().binds(cluster.atoms())
              ? zones[0]
              : -1;
    }
    Rows blocks = Rows.groupBy(zoneOf, zoning.zones().size());
    int largest =
        IntStream.range(0, blocks.rowCount())
            .boxed()
            .max(Comparator.comparingInt(blocks::size))
            .orElseThrow();
    return block -> zoneOf[block] == largest;
  }

  private Options seededFor(PackingProblem problem) {
    return options.with(CommonOptions.SEED, PackOptions.seedOf(problem.options()));
  }

  private PackingProblem guided(PackingProblem problem, Function<FlatNetlist, Sketch> placer) {
    return PackOptions.isGuided(options) ? problem.guidedBy(placer) : problem;
  }

  /**
   * Keeps the clusters that an edit has not touched, and mends or packs the rest by where it was or
   * belongs. If that does not fit, or there are directives to pack under, packs afresh.
   */
  public Packing repack(PackingProblem problem, EarlierRun earlier, IntUnaryOperator zoneOf) {
    if (problem.directives().isPresent()) {
      return pack(problem);
    }
    Optional<Device> same = devices.expected().filter(earlier::wasOn);
    PackingProblem.Ground ground =
        new PackingProblem.Ground(
            same.map(Sites::new),
            zoneOf,
            same.map(device -> () -> EarlierDelays.bySinkPin(earlier, problem.circuit(), device)));
    Packing packing =
        devices.pack(
            problem
                .keeping(earlier)
                .on(ground)
                .guidedBy(
                    netlist ->
                        FlatPlacer.placeAround(
                            earlier,
                            netlist,
                            devices.likelyFor(netlist, earlier),
                            seededFor(problem),
                            progress)));
    return devices.fits(packing) ? packing : pack(problem);
  }

  private Sketch placeFlat(FlatNetlist netlist, Device device, Options seeded) {
    return FlatPlacer.place(
        netlist,
        device,
        delays.of(device),
        timing.weights().withinPacking(timing.beforePacking(netlist.groups())),
        seeded,
        progress);
  }

  private Packing regroup(
      Regrouping regrouping,
      BlockNetlist netlist,
      Device device,
      PlacementConstraints constraints,
      Options seeded) {
    DelayTable table = delays.of(device);
    DelayModel byBlock = timing.delaysOf(netlist).of(Check.SETUP);
    Placement placement =
        new AnalyticPlacer()
            .draft(
                new PlacementProblem(
                    netlist,
                    device,
                    constraints,
                    table,
                    timing.weights().withinPacking(byBlock),
                    seeded,
                    progress));

    Grouping groups = regrouping.elements().groups();
    DelayModel byElement = byBlock.between(groups, DirectConnection.of(netlist));
    Elements moved =
        new ElementAnnealer(regrouping.elements(), placement)
            .anneal(table, timing.weights().withinPacking(byElement), seeded, progress);

    float[] delayNs =
        table
            .freeWithinTile()
            .terminalDelays(
                groups,
                element -> placement.x(moved.block()[element]),
                element -> placement.y(moved.block()[element]));
    Optional<Packing> regrouped =
        regrouping.regrouped(
            moved, timing.criticalityBySinkPin(byElement, delayNs), Workers.of(options, progress));
    if (regrouped.isEmpty()) {
      diagnostics.report(
          Diagnostic.warning(
              "pack.moves-undone",
              Location.NONE,
              "the moves of single elements are undone, because a cluster's own wiring cannot carry"
                  + " them",
              "The result is legal. Set pack.element-moves=off to save their time."));
    }
    return regrouped.orElse(netlist.packing()).sketched(Sketch.of(placement));
  }
}
