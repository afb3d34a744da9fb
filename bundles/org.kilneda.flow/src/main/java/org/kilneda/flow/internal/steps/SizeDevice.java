package org.kilneda.flow.internal.steps;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.physical.RunDirectives;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.timing.Variation;
import org.kilneda.place.sites.Siting;
import org.kilneda.timing.statistical.VariationField;

/**
 * Settles the device and the sites that the placer may use. It also starts what depends on the
 * device alone, the routing graph and the field of variation, so that they overlap the placement.
 */
final class SizeDevice extends Step {
  SizeDevice() {
    super(
        plan -> true,
        Set.of(
            Keys.PLAN,
            Keys.NETLIST,
            Keys.PACKED_FOR,
            Keys.PLACEMENT,
            Keys.DEVICES,
            Keys.DIRECTIVES,
            Keys.GIVEN_GRAPH,
            Keys.VARIATION),
        Set.of(Keys.DEVICE, Keys.SITING, Keys.GRAPH, Keys.FIELD));
  }

  /** Refuses a device that is too large for the channel width that the options state. */
  static void requireRoutable(int width, int height, Options options) {
    FlowOptions.tracksIn(options)
        .ifPresent(tracks -> GraphGenerator.requireSize(width, height, tracks));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    RequestPlan plan = state.get(Keys.PLAN);
    BlockNetlist netlist = state.get(Keys.NETLIST);
    RunDirectives directives = state.get(Keys.DIRECTIVES);
    Optional<RoutingGraph> given = state.find(Keys.GIVEN_GRAPH);
    Device smallest =
        state
            .find(Keys.PLACEMENT)
            .map(Placement::device)
            .orElseGet(() -> directives.deviceFor(netlist, state.find(Keys.PACKED_FOR)));
    boolean isFixed = state.get(Keys.DEVICES).chosen().isPresent();
    Optional<Siting> siting =
        plan.computes(Stage.PLACE)
            ? Optional.of(
                Siting.of(netlist, directives.constraintsOf(netlist), smallest, isFixed, given))
            : Optional.empty();
    Device device = siting.map(Siting::device).orElse(smallest);
    requireRoutable(device.width(), device.height(), state.options());
    Variation variation = state.get(Keys.VARIATION);
    if (plan.findsYield()) {
      variation.requireSuits(device);
    }
    device
        .fabric()
        .irregularity()
        .edits()
        .forEach(edit -> review(edit, device, given.isPresent(), monitor));
    Workers workers = monitor.workers(state.options());
    OptionalInt tracks = FlowOptions.tracksIn(state.options());
    RunState sized =
        state
            .with(Keys.DEVICE, device)
            .withAny(Keys.SITING, siting)
            .with(
                Keys.FIELD,
                plan.reaches(Stage.PLACE)
                    ? variation.over(device, plan.findsYield() ? workers : Workers.ALONE)
                    : () -> VariationField.beforePlacement(variation.model()));
    if (given.isPresent()) {
      return sized.with(Keys.GRAPH, given::get);
    }
    Workers builder = plan.computes(Stage.ROUTE) ? workers : Workers.ALONE;
    return tracks.isEmpty()
        ? sized
        : sized.with(
            Keys.GRAPH, builder.ahead(() -> GraphGenerator.generate(device, tracks.getAsInt())));
  }

  /** Warns if an edit of the fabric has no effect. */
  private static void review(
      FabricEdit edit, Device device, boolean isGraphGiven, Monitor monitor) {
    FabricEdit.Where at = edit.settings().get(FabricEdit.WHERE);
    boolean hasTarget =
        at.scope() != FabricEdit.Where.Scope.ONE
            || device.contains(at.x(), at.y())
                && (!edit.kind().keys().contains(FabricEdit.TILE)
                    || device.isRoot(at.x(), at.y()) && edit.isFor(device.tileAt(at.x(), at.y())));
    if (isGraphGiven || !hasTarget) {
      GridSize size = new GridSize(device.width(), device.height());
      monitor.warn(
          "edits.idle",
          edit.location(),
          "this edit has no effect, because "
              + (isGraphGiven
                  ? "the routing graph comes from a file"
                  : "the " + size + " device has nothing of its kind at " + at),
          "Run on the device that it was made for, or remove it.");
    }
  }
}
