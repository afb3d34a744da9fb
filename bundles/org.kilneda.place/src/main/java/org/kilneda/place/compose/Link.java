package org.kilneda.place.compose;

import java.util.List;
import java.util.function.BinaryOperator;
import org.kilneda.place.analytic.Refinement;

/** A named step of a placer {@link Chain}: a start, a refiner or a wrapper. */
public sealed interface Link {
  String name();

  /** Returns one line that says what this link does. */
  String description();

  /** Makes a placement, with no regard for where the logic was. */
  record Start(String name, String description, Step step) implements Link {}

  /** Improves a placement. */
  record Refiner(String name, String description, Step step) implements Link {}

  /** Decides how the rest of the chain is run, given its start and its refiners as one step. */
  record Wrapper(String name, String description, BinaryOperator<Step> around) implements Link {}

  /** Returns the links that exist without any {@link Catalog}. */
  static List<Link> builtIn() {
    return List.of(
        new Start("random", "every block on a random legal site", Step.NONE),
        new Refiner("polish", "the analytic placer's warm anneal and matching", Refinement::of));
  }
}
