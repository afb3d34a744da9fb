package org.kilneda.flow.internal.steps;

import java.util.Optional;
import java.util.Set;
import org.kilneda.core.option.Options;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.place.Placers;

/**
 * Refuses options that cannot work, and warns of those that have no effect, before any file is
 * read.
 */
final class ReviewOptions extends Step {

  ReviewOptions() {
    super(plan -> true, Set.of(Keys.PLAN), Set.of());
  }

  @Override
  protected Optional<String> phase() {
    return Optional.of("read");
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    RequestPlan plan = state.get(Keys.PLAN);
    Options options = state.options();
    if (Bookshelf.isFor(plan.request())) {
      PlaceCells.placerOf(options);
    } else {
      options
          .find(FlowOptions.GRID)
          .ifPresent(grid -> SizeDevice.requireRoutable(grid.width(), grid.height(), options));
      Placers.chosenBy(options);
    }
    plan.warnings().forEach(monitor.diagnostics()::report);
    return state;
  }
}
