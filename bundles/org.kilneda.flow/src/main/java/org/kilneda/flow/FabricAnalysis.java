package org.kilneda.flow;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.fabric.FabricArea;
import org.kilneda.explore.heat.Die;
import org.kilneda.explore.patterns.PatternCensus;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.explore.power.Activity;
import org.kilneda.explore.power.Buffers;
import org.kilneda.explore.power.Power;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.formats.figures.SignalFile;
import org.kilneda.timing.ConnectionWeights;

/** What a routed design takes of its fabric: area, patterns, buffers, power and heat. */
final class FabricAnalysis {
  private final RunRequest request;
  private final Options options;
  private final DiagnosticSink diagnostics;
  private final Optional<Activity> activity;
  private Buffers buffers;

  /** Reads the activity file, so that an error in it costs no run. */
  FabricAnalysis(RunRequest request, Circuit circuit, DiagnosticSink diagnostics) {
    this.request = request;
    this.diagnostics = diagnostics;
    options = request.options();
    activity =
        wantsPower(request) && options.get(FlowOptions.STOP_AFTER) == Stage.ROUTE
            ? Optional.of(activityOf(request, circuit, diagnostics))
            : Optional.empty();
  }

  /** Returns whether a request asks for power. Weakened buffers are always reported with it. */
  static boolean wantsPower(RunRequest request) {
    Options options = request.options();
    if (options.isSet(PowerOptions.BUDGET) || request.input(InputRole.BUFFERS).isPresent()) {
      return true;
    }
    return options.isSet(PowerOptions.POWER)
        ? options.get(PowerOptions.POWER)
        : request.input(InputRole.ACTIVITY).isPresent()
            || FlowOptions.ofPower().stream().anyMatch(options::isSet);
  }

  static Activity activityOf(RunRequest request, Circuit circuit, DiagnosticSink diagnostics) {
    return new Activity(
        circuit,
        request.input(InputRole.ACTIVITY).map(SignalFile::readActivity).orElse(List.of()),
        request.options().get(PowerOptions.INPUT_ACTIVITY),
        diagnostics);
  }

  /** Warns of the edits that will have no effect. */
  void checkEdits(Device device) {
    for (FabricEdit edit : device.fabric().irregularity().edits()) {
      FabricEdit.Where at = edit.settings().get(FabricEdit.WHERE);
      boolean isOfTile = edit.kind().keys().contains(FabricEdit.TILE);
      String cause =
          request.input(InputRole.ROUTING_GRAPH).isPresent()
              ? "the routing graph comes from a file"
              : at.scope() == FabricEdit.Where.Scope.ONE
                      && !(device.contains(at.x(), at.y())
                          && (!isOfTile
                              || device.isRoot(at.x(), at.y())
                                  && edit.isFor(device.tileAt(at.x(), at.y()))))
                  ? "the "
                      + device.width()
                      + "x"
                      + device.height()
                      + " device has nothing of its kind at "
                      + at
                  : "";
      if (!cause.isEmpty()) {
        diagnostics.report(
            Diagnostic.warning(
                "edits.idle",
                edit.location(),
                "this edit has no effect, because " + cause,
                "Run on the device that it was made for, or remove it."));
      }
    }
  }

  /** Reads the modes of the buffers from their file, or else tunes them if there is a budget. */
  void tune(Routing routing, Supplier<ConnectionWeights> timer, Progress progress) {
    buffers =
        request
            .input(InputRole.BUFFERS)
            .map(file -> BufferModesFile.read(file, routing))
            .or(
                () ->
                    options
                        .find(PowerOptions.BUDGET)
                        .map(budgetNs -> Buffers.tuned(routing, timer.get(), budgetNs, progress)))
            .orElse(null);
  }

  /** Returns a routing with the buffers that it is to be timed with. */
  Routing timed(Routing routing) {
    return buffers == null ? routing : buffers.timed();
  }

  /** Adds the figures of a result that has been routed and timed. */
  void addTo(RunResult result) {
    Routing routing = result.routing().orElseThrow();
    FabricArea area = FabricArea.of(routing);
    result.addFigures("area", area.figures());
    if (options.get(PatternOptions.CENSUS)) {
      result.addFigures("patterns", PatternCensus.of(routing).figures());
    }
    if (activity.isEmpty()) {
      return;
    }
    Function<Buffers, Power> powerWith = powerOf(result);
    Power full = powerWith.apply(new Buffers(routing));
    Power power = buffers == null ? full : powerWith.apply(buffers);
    double[] celsius =
        Die.steadyOf(result.device(), power.wattsByTile(), area.device().area(), options);
    SortedMap<Integer, Integer> modes =
        buffers == null ? Collections.emptySortedMap() : buffers.modesByWire();
    result.setPower(new PowerResult(power.wattsByTile(), celsius, modes));
    Map<String, Double> figures = power.figures();
    figures.put("peak_celsius", Arrays.stream(celsius).max().orElseThrow());
    result.addFigures("power", figures);
    if (buffers != null) {
      Map<String, Double> tuned = new LinkedHashMap<>(Map.of("used", (double) modes.size()));
      IntStream.range(0, Buffers.MODES)
          .forEach(
              mode ->
                  tuned.put("mode" + mode, (double) Collections.frequency(modes.values(), mode)));
      tuned.put("saving", 1 - power.totalWatts() / full.totalWatts());
      result.addFigures("buffers", tuned);
    }
  }

  /** Returns how to find a result's power: at the budget, or else at the periods of its clocks. */
  private Function<Buffers, Power> powerOf(RunResult result) {
    double volts = options.get(PowerOptions.VOLTS);
    Optional<Double> budgetNs = options.find(PowerOptions.BUDGET);
    if (budgetNs.isPresent()) {
      return drives -> new Power(drives, activity.orElseThrow(), volts, budgetNs.get());
    }
    double unstatedNs =
        options.find(FlowOptions.PERIOD).orElse(result.criticalPathNs().orElseThrow());
    NetPeriods periods = new NetPeriods(result.circuit(), result.constraints(), unstatedNs);
    double shortestNs = periods.shortestNs().orElse(unstatedNs);
    return drives ->
        new Power(
            drives,
            activity.orElseThrow(),
            volts,
            shortestNs,
            net -> periods.of(net).orElse(shortestNs));
  }
}
