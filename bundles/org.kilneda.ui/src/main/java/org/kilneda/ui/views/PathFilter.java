package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.core.text.StringMatcher;
import org.eclipse.ui.IMemento;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.PathQuery;
import org.kilneda.flow.Sdc;
import org.kilneda.ui.selection.PathElement;

/**
 * What the user asks of the timing browser. An empty text asks nothing.
 *
 * @param name a part of the name of the start or the end, in any case and with wildcards
 * @param clocks a crossing, as {@link PathElement#clocks()} names it
 * @param through points in the path's order, with {@code >} between them
 */
record PathFilter(
    Check check,
    String name,
    String clocks,
    String from,
    String through,
    String to,
    int perEndpoint) {
  static final int MAX_PER_ENDPOINT = 100;

  /** Bounds the paths that a query traces, since it cannot be cancelled. */
  private static final int MAX_TRACED = 200_000;

  static PathFilter none(Check check) {
    return new PathFilter(check, "", "", "", "", "", 1);
  }

  static PathFilter restore(IMemento memento) {
    UnaryOperator<String> text = key -> Objects.requireNonNullElse(memento.getString(key), "");
    return new PathFilter(
        text.apply("check").equals(Check.HOLD.name()) ? Check.HOLD : Check.SETUP,
        text.apply("name"),
        text.apply("clocks"),
        text.apply("from"),
        text.apply("through"),
        text.apply("to"),
        Objects.requireNonNullElse(memento.getInteger("perEndpoint"), 1));
  }

  void save(IMemento memento) {
    memento.putString("check", check.name());
    memento.putString("name", name);
    memento.putString("clocks", clocks);
    memento.putString("from", from);
    memento.putString("through", through);
    memento.putString("to", to);
    memento.putInteger("perEndpoint", perEndpoint);
  }

  /**
   * Returns the question for the engine, in which each clock stands for an end that is not given.
   */
  PathQuery query(Optional<String> launch, Optional<String> capture) {
    return new PathQuery(
        check,
        endOf(from, launch),
        Arrays.stream(through.split("(^|\\s)>(\\s|$)"))
            .map(String::strip)
            .filter(point -> !point.isEmpty())
            .toList(),
        endOf(to, capture),
        perEndpoint,
        MAX_TRACED / perEndpoint);
  }

  private static Optional<String> endOf(String written, Optional<String> clock) {
    return written.isEmpty() ? clock.map(Sdc::clock) : Optional.of(written);
  }

  Predicate<PathElement> nameTest() {
    StringMatcher matcher = new StringMatcher("*" + name + "*", true, false);
    return path -> name.isEmpty() || matcher.match(path.end()) || matcher.match(path.start());
  }
}
