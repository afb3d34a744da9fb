package org.kilneda.flow.internal.steps;

import java.util.List;
import java.util.Set;
import org.kilneda.core.check.SliceCheck;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.classic.slices.ThresholdCellPlacer;
import org.kilneda.place.slices.AnalyticCellPlacer;
import org.kilneda.place.slices.CellPlacer;

/** Places the cells of a Bookshelf design, which packs them into slices too. */
final class PlaceCells extends Step {
  PlaceCells() {
    super(Stage.PLACE, plan -> true, Set.of(Keys.CELLS), Set.of(Keys.CELL_PLACEMENT));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Options options = state.options();
    return state.with(
        Keys.CELL_PLACEMENT,
        placerOf(options).place(state.get(Keys.CELLS), options, monitor.progress()));
  }

  @Override
  protected List<Diagnostic> faultsIn(RunState result) {
    return SliceCheck.check(result.get(Keys.CELL_PLACEMENT).placement(), cell -> Location.NONE);
  }

  /**
   * Returns the placer that is set, whatever the flow.
   *
   * @throws InputException if the options do not suit a Bookshelf design
   */
  static CellPlacer placerOf(Options options) {
    if (options.get(FlowOptions.STOP_AFTER) == Stage.PACK) {
      throw new InputException(
          "bookshelf.stage",
          Location.NONE,
          "a Bookshelf design has no packing apart from its placement",
          "Leave out --stop-after.");
    }
    String name =
        options.isSet(PlaceOptions.PLACER) ? options.get(PlaceOptions.PLACER) : "analytic";
    return switch (name) {
      case "analytic" -> new AnalyticCellPlacer();
      case "threshold" -> new ThresholdCellPlacer();
      default ->
          throw new InputException(
              "bookshelf.placer",
              Location.NONE,
              "placer \"" + name + "\" does not place Bookshelf designs",
              "Choose analytic or threshold.");
    };
  }
}
