package org.kilneda.flow.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.option.Options;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.timing.Variation;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.PlacementProblem;
import org.kilneda.place.PlacementResult;
import org.kilneda.place.Placer;
import org.kilneda.place.Placers;
import org.kilneda.place.analytic.IncrementalPlacer;
import org.kilneda.place.classic.ClassicOptions;
import org.kilneda.place.sites.ClockPads;
import org.kilneda.place.sites.Siting;

/** Places the blocks with the chosen placer, or around what an earlier run has placed. */
final class Place extends Step {
  Place() {
    super(
        Stage.PLACE,
        plan -> plan.computes(Stage.PLACE),
        Set.of(
            Keys.NETLIST,
            Keys.SITING,
            Keys.DELAY_TABLES,
            Keys.TIMING,
            Keys.BLOCK_DELAYS,
            Keys.VARIATION,
            Keys.FIELD,
            Keys.MACROS,
            Keys.EARLIER_RUN),
        Set.of(Keys.PLACEMENT, Keys.MOVES, Keys.PLACER_NOTES));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Siting siting = state.get(Keys.SITING);
    Device device = siting.device();
    Variation variation = state.get(Keys.VARIATION);
    PlaceOptions.VariationCost cost = state.options().get(PlaceOptions.VARIATION_COST);
    if (cost == PlaceOptions.VariationCost.BINS || cost == PlaceOptions.VariationCost.CHIP) {
      variation.warnIfFlat(PlaceOptions.VARIATION_COST, device);
    }
    PlacementProblem problem =
        new PlacementProblem(
            state.get(Keys.NETLIST),
            device,
            siting.constraints(),
            state.get(Keys.DELAY_TABLES).of(device),
            state
                .get(Keys.TIMING)
                .weights()
                .forPlacement(state.get(Keys.BLOCK_DELAYS), device, state.get(Keys.FIELD)),
            withGoals(state.options()),
            monitor.progress(),
            monitor.observer(),
            cost == PlaceOptions.VariationCost.NONE
                ? Optional.empty()
                : Optional.of(variation.model()),
            state.find(Keys.MACROS).orElse(MacroLibrary.EMPTY));
    PlacementResult placed =
        state
            .find(Keys.EARLIER_RUN)
            .<Placer>map(IncrementalPlacer::new)
            .orElseGet(() -> Placers.chosenBy(state.options()))
            .place(problem);
    boolean centresClocks =
        state.find(Keys.EARLIER_RUN).isEmpty()
            && state.get(Keys.TIMING).checks().hold().constraints().setsRequirements();
    Placement placement =
        centresClocks ? ClockPads.centred(placed.placement(), problem) : placed.placement();
    problem.show(() -> placement);
    placed.notes().warnings().forEach(monitor.diagnostics()::report);
    return state
        .with(Keys.PLACEMENT, placement)
        .with(Keys.MOVES, placed.moves())
        .with(Keys.PLACER_NOTES, placed.notes());
  }

  @Override
  protected List<Diagnostic> faultsIn(RunState result) {
    return result.get(Keys.DIRECTIVES).check(result.get(Keys.PLACEMENT));
  }

  /** Tells the placers that predict routing and timing what the run will ask for. */
  private static Options withGoals(Options given) {
    OptionalInt tracks = FlowOptions.tracksIn(given);
    Options goals =
        tracks.isPresent()
            ? Options.DEFAULTS.with(ClassicOptions.TRACKS, tracks.getAsInt())
            : Options.DEFAULTS;
    return given
        .find(FlowOptions.PERIOD)
        .map(periodNs -> goals.with(ClassicOptions.TARGET_PERIOD, periodNs))
        .orElse(goals)
        .overriddenBy(given);
  }
}
