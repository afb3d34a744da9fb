package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.constraint.Transition;
import org.kilneda.timing.TimingGraph;

/**
 * Spells timing exceptions for OpenSTA. It names only pins at which paths do start and end, since
 * OpenSTA cuts the paths in two at any other.
 */
final class SdcExceptions {
  private final SdcObjects objects;

  /** By the pin at which paths start: the clock pin that launches them, or -1. */
  private final Map<Integer, Integer> launchers = new HashMap<>();

  /** By clock pin: how many pins it launches. */
  private final Map<Integer, Integer> launched = new HashMap<>();

  private final Set<Integer> endPins = new HashSet<>();

  SdcExceptions(SdcObjects objects, TimingGraph graph) {
    this.objects = objects;
    TimingGraph.Terminals starts = graph.startpoints();
    for (int start = 0; start < starts.size(); start++) {
      int clockPin = starts.clockNodes()[start] < 0 ? -1 : graph.pinOf(starts.clockNodes()[start]);
      launchers.put(graph.pinOf(starts.nodes()[start]), clockPin);
      launched.merge(clockPin, 1, Integer::sum);
    }
    IntStream.of(graph.endpoints().nodes()).forEach(node -> endPins.add(graph.pinOf(node)));
  }

  /**
   * Returns the commands for some exceptions. The two halves of a false path for both checks are
   * joined again, because OpenSTA removes no pessimism where only one check is false.
   */
  Stream<String> linesOf(List<PathException> exceptions) {
    Map<PathSet, Set<Check>> cuts = new LinkedHashMap<>();
    List<PathException> others = new ArrayList<>();
    for (PathException exception : exceptions) {
      if (exception.kind() == PathException.Kind.FALSE_PATH) {
        cuts.computeIfAbsent(exception.paths(), any -> new HashSet<>()).add(exception.check());
      } else {
        others.add(exception);
      }
    }
    return Stream.concat(
        cuts.entrySet().stream().flatMap(cut -> linesOf(cutOf(cut.getValue()), cut.getKey())),
        others.stream().flatMap(other -> linesOf(commandOf(other), other.paths())));
  }

  /** Returns a command for each pair of a start and an end, each of either pins or clocks. */
  private Stream<String> linesOf(String command, PathSet paths) {
    String through =
        paths.through().stream()
            .map(point -> option("through", point.transition(), objects.bothSides(point.pins())))
            .collect(Collectors.joining());
    List<String> ends = endsOf(paths.to());
    return startsOf(paths.from()).stream()
        .flatMap(from -> ends.stream().map(to -> command + from + through + to));
  }

  private static String cutOf(Set<Check> checks) {
    return "set_false_path"
        + (checks.size() == 1 ? " " + SdcWriter.flagOf(checks.iterator().next()) : "");
  }

  private static String commandOf(PathException exception) {
    String check = SdcWriter.flagOf(exception.check());
    String value = Numerals.ofConstraint(exception.value());
    return switch (exception.kind()) {
      case FALSE_PATH -> cutOf(Set.of(exception.check()));
      case CAPTURE_CYCLES -> "set_multicycle_path " + value + " " + check + " -end";
      case LAUNCH_CYCLES -> "set_multicycle_path " + value + " " + check + " -start";
      case DELAY ->
          (exception.check() == Check.SETUP ? "set_max_delay " : "set_min_delay ")
              + value
              + (exception.isDatapathOnly() ? " -ignore_clock_latency" : "");
    };
  }

  /**
   * Returns the {@code -from} options for a start, one for each command that it takes. To OpenSTA,
   * a register's paths start at its clock pin. Where only some outputs of a hard block are meant,
   * or one edge of the data, the paths must also pass those outputs.
   */
  private List<String> startsOf(PathEnd from) {
    List<Integer> direct = new ArrayList<>();
    Map<Integer, List<Integer>> outputsByClockPin = new TreeMap<>();
    for (int pin : new TreeSet<>(from.pins())) {
      if (launchers.getOrDefault(pin, -1) >= 0) {
        outputsByClockPin.computeIfAbsent(launchers.get(pin), any -> new ArrayList<>()).add(pin);
      } else if (launchers.containsKey(pin) || launched.containsKey(pin)) {
        direct.add(pin);
      }
    }
    outputsByClockPin.keySet().removeAll(direct);
    List<String> starts = clocksOf("from", from);
    outputsByClockPin.forEach(
        (clockPin, outputs) -> {
          if (from.transition() == Transition.ANY && outputs.size() == launched.get(clockPin)) {
            direct.add(clockPin);
          } else {
            String passed = objects.points(outputs.stream().map(objects::start).toList());
            starts.add(
                option("from", Transition.ANY, objects.pins(List.of(clockPin)))
                    + option("through", from.transition(), passed));
          }
        });
    if (!direct.isEmpty()) {
      starts.add(option("from", from.transition(), objects.pins(direct)));
    }
    return from.isAnywhere() ? List.of("") : starts;
  }

  /** Returns the {@code -to} options for an end: one for its clocks, and one for its pins. */
  private List<String> endsOf(PathEnd to) {
    if (to.isAnywhere()) {
      return List.of(
          switch (to.transition()) {
            case ANY -> "";
            case RISE -> " -rise";
            case FALL -> " -fall";
          });
    }
    List<String> ends = clocksOf("to", to);
    List<SdcObjects.Point> points =
        to.pins().stream().filter(endPins::contains).map(objects::end).toList();
    if (!points.isEmpty()) {
      ends.add(option("to", to.transition(), objects.points(points)));
    }
    return ends;
  }

  private List<String> clocksOf(String word, PathEnd end) {
    List<String> options = new ArrayList<>();
    if (!end.clocks().isEmpty()) {
      options.add(option(word, end.transition(), objects.clocks(end.clocks())));
    }
    return options;
  }

  /** Returns an option such as {@code -rise_from}, with a blank before it and its objects. */
  static String option(String word, Transition transition, String objects) {
    String prefix =
        switch (transition) {
          case ANY -> " -";
          case RISE -> " -rise_";
          case FALL -> " -fall_";
        };
    return prefix + word + " " + objects;
  }
}
