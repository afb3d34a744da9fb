package org.kilneda.core.option;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.Diagnostic;

/** What a run is going to do, as far as the {@link Condition} of an option can ask. */
@FunctionalInterface
public interface RunPlan {
  Options options();

  /** Returns the plan of a command that is no run: only its options can leave one idle. */
  static RunPlan of(Options options) {
    return () -> options;
  }

  /** Returns why the run leaves out some work, or nothing if it does that work. */
  default Optional<IdleReason> whyNot(Work work) {
    return Optional.empty();
  }

  /** Returns the names of the chosen placer and its steps; none if no choice applies. */
  default List<String> placers() {
    return List.of();
  }

  /** Returns a warning for each of some options that has been changed, but has no effect. */
  default List<Diagnostic> idleAmong(List<Option<?>> candidates) {
    return candidates.stream()
        .filter(options()::isChanged)
        .flatMap(option -> option.condition().whyNot(this).map(why -> why.about(option)).stream())
        .toList();
  }
}
