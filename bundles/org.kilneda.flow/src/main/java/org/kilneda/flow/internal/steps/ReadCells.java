package org.kilneda.flow.internal.steps;

import java.util.Set;
import org.kilneda.flow.internal.run.Monitor;
import org.kilneda.flow.internal.run.RunState;
import org.kilneda.flow.internal.run.Step;
import org.kilneda.formats.bookshelf.BookshelfReader;

/** Reads a Bookshelf design, whose files also give the device. */
final class ReadCells extends Step {
  ReadCells() {
    super(plan -> true, Set.of(Keys.PLAN), Set.of(Keys.CELLS));
  }

  @Override
  protected RunState apply(RunState state, Monitor monitor) {
    return state.with(
        Keys.CELLS, BookshelfReader.read(state.get(Keys.PLAN).request().circuits().get(0)));
  }
}
