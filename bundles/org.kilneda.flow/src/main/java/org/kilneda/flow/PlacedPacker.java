package org.kilneda.flow;

import java.util.Optional;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Elements;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.DirectConnection;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.pack.PackOptions;
import org.kilneda.pack.PackingProblem;
import org.kilneda.pack.Regrouping;
import org.kilneda.place.DelayTable;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.analytic.AnalyticPlacer;
import org.kilneda.place.analytic.FlatPlacer;
import org.kilneda.place.element.ElementAnnealer;
import org.kilneda.timing.DelayModel;

/**
 * Packing that knows the placement. The circuit is placed flat and packed by those positions; then
 * the clusters are placed, and trade logic elements. The packing keeps their positions as its
 * sketch.
 *
 * <p>Directives, the run's seed and the choice of placer play no part in it, so every placer gets
 * the same packing.
 */
final class PlacedPacker {

  private final Timing timing;
  private final DeviceChoice devices;
  private final DelayTables delays;
  private final Options options;
  private final Progress progress;
  private final DiagnosticSink diagnostics;

  PlacedPacker(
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
    this.options = options.with(CommonOptions.SEED, PackOptions.seedOf(options));
    this.progress = progress;
  }

  Packing pack(PackingProblem problem) {
    Packing packing = devices.pack(isGuided(options) ? problem.guidedBy(this::placeFlat) : problem);
    boolean isFast = options.get(CommonOptions.EFFORT) == CommonOptions.Effort.FAST;
    return options.find(PackOptions.ELEMENT_MOVES).orElse(!isTextbook(options) && !isFast)
            && devices.fits(packing)
        ? Regrouping.of(packing, options)
            .map(regrouping -> regroup(packing, regrouping))
            .orElse(packing)
        : packing;
  }

  /**
   * Keeps the clusters that an edit has not touched, and packs the rest by where it was or belongs.
   * If that does not fit, packs afresh.
   */
  Packing repack(PackingProblem problem, EarlierRun earlier) {
    Packing packing =
        devices.pack(
            problem
                .keeping(earlier)
                .guidedBy(
                    netlist ->
                        FlatPlacer.placeAround(
                            earlier,
                            netlist,
                            devices.likelyFor(netlist, earlier),
                            options,
                            progress)));
    return devices.fits(packing) ? packing : pack(problem);
  }

  static boolean isGuided(Options options) {
    return options.find(PackOptions.GUIDED).orElse(!isTextbook(options));
  }

  private static boolean isTextbook(Options options) {
    return options.get(CommonOptions.FLOW) == CommonOptions.Flow.TEXTBOOK;
  }

  private Sketch placeFlat(FlatNetlist netlist) {
    Device device = devices.likelyFor(netlist);
    return FlatPlacer.place(
        netlist,
        device,
        delays.of(device),
        timing.weights(timing.beforePacking(netlist.groups())),
        options,
        progress);
  }

  private Packing regroup(Packing packing, Regrouping regrouping) {

    BlockNetlist netlist = new BlockNetlist(packing);
    Device device = devices.deviceFor(packing);
    DelayTable table = delays.of(device);
    DelayModel byBlock = timing.delaysOf(netlist);
    Placement placement =
        new AnalyticPlacer()
            .draft(
                new PlacementProblem(
                    netlist,
                    device,
                    RunDirectives.chainsOf(netlist),
                    table,
                    timing.weights(byBlock),
                    options,
                    progress));

    Grouping groups = regrouping.elements().groups();
    DelayModel byElement = byBlock.between(groups, DirectConnection.of(netlist));
    Elements moved =
        new ElementAnnealer(regrouping.elements(), placement)
            .anneal(table, timing.weights(byElement), options, progress);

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
    return regrouped.orElse(packing).sketched(Sketch.of(placement));
  }
}
