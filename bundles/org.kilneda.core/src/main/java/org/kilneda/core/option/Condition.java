package org.kilneda.core.option;

import java.util.Optional;
import java.util.function.Predicate;

/** What must hold of a run for an option, or an input file, to have an effect. */
@FunctionalInterface
public interface Condition {
  Condition ALWAYS = plan -> Optional.empty();

  /** Returns why this does not hold, or nothing if it does. */
  Optional<IdleReason> whyNot(RunPlan plan);

  /** Returns a condition on the values of other options. */
  static Condition when(Predicate<Options> holds, String cause, String remedy) {
    return plan ->
        holds.test(plan.options()) ? Optional.empty() : Optional.of(new IdleReason(cause, remedy));
  }

  /** Returns the condition that another option has a value, whose remedy is to set that. */
  static <T> Condition is(Option<T> option, T value, String cause) {
    String remedy = "Set " + option.key() + "=" + option.type().format(value);
    return when(options -> options.find(option).equals(Optional.of(value)), cause, remedy);
  }

  default boolean holds(RunPlan plan) {
    return whyNot(plan).isEmpty();
  }

  /** Returns the condition that both hold, whose reason is that of the first that fails. */
  default Condition and(Condition other) {
    return plan -> whyNot(plan).or(() -> other.whyNot(plan));
  }

  /** Returns the condition that either holds, whose reason is this one's. */
  default Condition or(Condition other) {
    return plan -> whyNot(plan).filter(reason -> !other.holds(plan));
  }
}
