package org.kilneda.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kilneda.flow.report.Decimals;
import org.kilneda.ui.selection.PathElement;

/** The columns of the table of paths: what each shows, and how it sorts. */
enum PathColumn {
  END("End", "The endpoint", PathElement::end),
  SLACK("Slack", "In ns", 3, path -> path.path().slackNs().orElse(Double.NaN)),
  DELAY(
      "Delay",
      "In ns, with the setup or hold time, the skew, port delays and uncertainty",
      3,
      path -> path.path().delayNs()),
  LOGIC("Logic", "The delay of the cells, in ns", 3, path -> path.shares().logicNs()),
  LOCAL("Local", "The delay of the wiring in blocks, in ns", 3, path -> path.shares().localNs()),
  ROUTING(
      "Routing",
      "The delay of the wires between blocks, in ns",
      3,
      path -> path.shares().routingNs()),
  SKEW(
      "Skew",
      "The latency of the capturing clock less that of the launching one, in ns",
      3,
      path -> path.shares().skewNs()),
  LEVELS("Levels", "The cells between the start and the end", 0, PathElement::levels),
  START("Start", "The startpoint", PathElement::start),
  CLOCK(
      "Clock",
      "The launching clock, and the capturing one if that is another",
      PathElement::clocks);

  private final String title;
  private final String tip;
  private final Function<PathElement, String> text;
  private final Optional<ToDoubleFunction<PathElement>> number;

  PathColumn(String title, String tip, Function<PathElement, String> text) {
    this.title = title;
    this.tip = tip;
    this.text = text;
    number = Optional.empty();
  }

  /** A path that has no such figure gives NaN, which sorts last. */
  PathColumn(String title, String tip, int decimals, ToDoubleFunction<PathElement> figure) {
    this.title = title;
    this.tip = tip;
    text =
        path -> {
          double value = figure.applyAsDouble(path);
          return Double.isNaN(value)
              ? "none"
              : decimals == 0 ? Long.toString(Math.round(value)) : Decimals.of(value, decimals);
        };
    number = Optional.of(figure);
  }

  void addTo(Columns<PathElement> columns) {
    if (number.isPresent()) {
      columns.number(title, this == LEVELS ? "00" : "-0.000", text);
    } else if (this == END) {
      columns.wide(title, "instance/register[00].D[0]", text, path -> path.icon().image());
    } else {
      columns.wide(title, this == CLOCK ? "clock_a" : "instance/register.Q[0]", text);
    }
    columns.tip(tip);
  }

  /** Returns whether the first click on it puts the greatest first. */
  boolean startsDescending() {
    return number.isPresent() && this != SLACK;
  }

  /** Sorts paths, keeping the order of equals. That takes each apart, so it is for a job. */
  List<PathElement> sort(List<PathElement> paths, boolean isDescending) {
    return number
        .map(figure -> sort(paths, figure::applyAsDouble, isDescending))
        .orElseGet(() -> sort(paths, text, isDescending));
  }

  private static <K extends Comparable<K>> List<PathElement> sort(
      List<PathElement> paths, Function<PathElement, K> key, boolean isDescending) {
    Comparator<K> order = isDescending ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return paths.stream()
        .map(path -> Map.entry(key.apply(path), path))
        .sorted(Map.Entry.comparingByKey(order))
        .map(Map.Entry::getValue)
        .toList();
  }
}
