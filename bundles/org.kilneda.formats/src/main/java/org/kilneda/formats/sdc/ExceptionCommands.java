package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.DisabledArcs;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** The commands that cut paths, or change the time that they are allowed. */
final class ExceptionCommands {
  private static final List<String> ENDS = List.of("-from", "-to");
  private static final List<String> GROUP_RELATIONS =
      List.of("-exclusive", "-asynchronous", "-logically_exclusive", "-physically_exclusive");

  private final Circuit circuit;
  private final ObjectQueries queries;
  private final ClockRules rules;
  private final List<PathException> exceptions = new ArrayList<>();
  private final List<DisabledArcs> disabledArcs = new ArrayList<>();
  private final List<LoneGroup> loneGroups = new ArrayList<>();

  /** The hold multiplier of 0 that comes with a multicycle path given for neither check. */
  private final List<PathException> impliedHolds = new ArrayList<>();

  /** The paths that a command names. */
  private record Paths(PathEnd from, PathEnd to, Location location) {
    PathException except(PathException.Kind kind, Check check, double value) {
      return new PathException(kind, check, from, to, value, location);
    }
  }

  /** Clocks that are unrelated to all others, even those that are created later. */
  private record LoneGroup(List<Integer> clocks, Location location) {}

  ExceptionCommands(Circuit circuit, ObjectQueries queries, ClockRules rules) {
    this.circuit = circuit;
    this.queries = queries;
    this.rules = rules;
  }

  List<PathException> exceptions(int clockCount) {
    List<PathException> all = new ArrayList<>(exceptions);
    if (exceptions.stream().anyMatch(ExceptionCommands::movesHoldEdge)) {
      // They come first, so that they override only what is less specific.
      all.addAll(0, impliedHolds);
    }
    for (LoneGroup group : loneGroups) {
      List<Integer> others =
          IntStream.range(0, clockCount)
              .filter(id -> !group.clocks().contains(id))
              .boxed()
              .toList();
      all.addAll(PathException.between(group.clocks(), others, group.location()));
    }
    return all;
  }

  private static boolean movesHoldEdge(PathException exception) {
    return exception.check() == Check.HOLD
        && (exception.kind() == PathException.Kind.LAUNCH_CYCLES
            || exception.kind() == PathException.Kind.CAPTURE_CYCLES);
  }

  List<DisabledArcs> disabledArcs() {
    return disabledArcs;
  }

  void setClockGroups(TclCommand command) {
    command.parse(GROUP_RELATIONS, List.of("-group", "-name"));
    command.requireNoOperands();
    if (GROUP_RELATIONS.stream().noneMatch(command::has) || !command.has("-group")) {
      throw command.error(
          "sdc.missing-argument", "needs -exclusive or -asynchronous, and a -group", "Add them.");
    }
    List<List<Integer>> groups = new ArrayList<>();
    for (TclValue word : command.all("-group")) {
      List<Integer> group = queries.ids(command, word, Kind.CLOCK);
      for (List<Integer> other : groups) {
        if (!Collections.disjoint(group, other)) {
          throw command.error("sdc.bad-value", "has a clock in two groups", "Keep it in one.");
        }
        exceptions.addAll(PathException.between(group, other, command.location()));
      }
      groups.add(group);
    }
    if (groups.size() == 1) {
      loneGroups.add(new LoneGroup(groups.get(0), command.location()));
    }
  }

  void setFalsePath(TclCommand command) {
    command.parse(List.of("-setup", "-hold"), ENDS);
    if (ENDS.stream().noneMatch(command::has)) {
      throw command.error("sdc.missing-argument", "needs -from or -to", "Say which paths to cut.");
    }
    add(command, PathException.Kind.FALSE_PATH, command.checks("-setup", "-hold"), 0);
  }

  void setDelay(TclCommand command, Check check) {
    command.parse(List.of(), ENDS);
    add(command, PathException.Kind.DELAY, List.of(check), command.takeNumber("delay"));
  }

  void setMulticyclePath(TclCommand command) {
    command.parse(List.of("-setup", "-hold", "-start", "-end"), ENDS);
    double cycles = command.takeNumber("number of cycles");
    if (cycles != Math.rint(cycles) || cycles < 0) {
      throw command.error(
          "sdc.bad-value", "has " + cycles + " cycles", "Give a whole number, 0 or more.");
    }
    if (command.has("-start") && command.has("-end")) {
      throw command.error("sdc.extra-argument", "has both -start and -end", "Keep one.");
    }
    Optional<Paths> paths = pathsOf(command);
    if (paths.isEmpty()) {
      return;
    }
    boolean isStandard = rules == ClockRules.STANDARD;
    // By the standard rules, both switches together mean what neither does.
    boolean isPlain = isStandard && command.has("-setup") == command.has("-hold");
    if (command.has("-setup") || !command.has("-hold")) {
      exceptions.add(paths.get().except(cyclesOf(command, false), Check.SETUP, cycles));
    }
    if (isPlain) {
      impliedHolds.add(paths.get().except(PathException.Kind.LAUNCH_CYCLES, Check.HOLD, 0));
    } else if (command.has("-hold") || command.has("-setup") && !isStandard) {
      exceptions.add(paths.get().except(cyclesOf(command, isStandard), Check.HOLD, cycles));
    }
  }

  private static PathException.Kind cyclesOf(TclCommand command, boolean launchesByDefault) {
    return command.has("-start") || (launchesByDefault && !command.has("-end"))
        ? PathException.Kind.LAUNCH_CYCLES
        : PathException.Kind.CAPTURE_CYCLES;
  }

  private void add(TclCommand command, PathException.Kind kind, List<Check> checks, double value) {
    pathsOf(command)
        .ifPresent(
            paths -> checks.forEach(check -> exceptions.add(paths.except(kind, check, value))));
  }

  private Optional<Paths> pathsOf(TclCommand command) {
    command.requireNoOperands();
    PathEnd from = end(command, "-from", Kind.CLOCK, Kind.PORT, Kind.CELL, Kind.PIN);
    PathEnd to = end(command, "-to", Kind.CLOCK, Kind.PORT, Kind.CELL, Kind.PIN);
    return matches(command, from, to)
        ? Optional.of(new Paths(from, to, command.location()))
        : Optional.empty();
  }

  /** An end that matches nothing must not widen its command to every path. */
  private static boolean matches(TclCommand command, PathEnd from, PathEnd to) {
    return command.has("-from") != from.isAnywhere() && command.has("-to") != to.isAnywhere();
  }

  private PathEnd end(TclCommand command, String option, Kind... kinds) {
    List<Integer> clocks = new ArrayList<>();
    List<Integer> pins = new ArrayList<>();
    for (DesignObject object :
        queries.resolve(command, TclValue.join(command.all(option)), kinds)) {
      if (object.kind() == Kind.CLOCK) {
        clocks.add(object.id());
      }
      pins.addAll(queries.pinsOf(object));
    }
    return new PathEnd(clocks, pins);
  }

  void setDisableTiming(TclCommand command) {
    command.parse(List.of(), ENDS);
    if (ENDS.stream().noneMatch(command::has)) {
      disableObjects(command);
      return;
    }
    command.requireNoOperands();
    PathEnd from = end(command, "-from", Kind.PIN, Kind.PORT);
    PathEnd to = end(command, "-to", Kind.PIN, Kind.PORT);
    if (matches(command, from, to)) {
      disabledArcs.add(
          new DisabledArcs(Set.copyOf(from.pins()), Set.copyOf(to.pins()), command.location()));
    }
  }

  /** No path may use the pins, so each loses its arcs along its net. */
  private void disableObjects(TclCommand command) {
    Set<Integer> drivers = new HashSet<>();
    Set<Integer> sinks = new HashSet<>();
    TclValue targets = command.targets("pins or cells");
    for (DesignObject object : queries.resolve(command, targets, Kind.PIN, Kind.PORT, Kind.CELL)) {
      for (int pin : queries.pinsOf(object)) {
        (circuit.isDriver(pin) ? drivers : sinks).add(pin);
      }
    }
    if (!drivers.isEmpty()) {
      disabledArcs.add(new DisabledArcs(drivers, Set.of(), command.location()));
    }
    if (!sinks.isEmpty()) {
      disabledArcs.add(new DisabledArcs(Set.of(), sinks, command.location()));
    }
  }
}
