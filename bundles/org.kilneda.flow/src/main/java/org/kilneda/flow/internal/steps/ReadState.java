package org.kilneda.flow.internal.steps;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.flow.internal.store.StateFile;

/**
 * Takes the stages from {@code NAME.state} for a reader who is in a hurry. It is a tenth of the
 * size of their files, and says the same for as long as all four are as the run wrote them.
 */
final class ReadState extends Step {
  ReadState() {
    super(
        plan -> plan.has(InputRole.ROUTING),
        Set.of(Keys.PLAN, Keys.PREVIEWER, Keys.CIRCUIT, Keys.FABRIC, Keys.DEVICES),
        Set.of(Keys.SAVED));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    Optional<Consumer<Routing>> previewer = state.find(Keys.PREVIEWER);
    Optional<Routing> saved =
        previewer.flatMap(
            any ->
                StateFile.routingOf(
                    state.get(Keys.PLAN).request(),
                    state.get(Keys.CIRCUIT),
                    state.get(Keys.FABRIC),
                    state.get(Keys.DEVICES)::at,
                    monitor.workers(state.options())));
    saved.ifPresent(routing -> previewer.get().accept(routing));
    return state.withAny(Keys.SAVED, saved);
  }
}
