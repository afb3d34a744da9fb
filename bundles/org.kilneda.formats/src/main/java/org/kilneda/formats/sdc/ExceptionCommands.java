package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.ClockRules;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PathException;
import org.kilneda.core.constraint.PathSet;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** The commands that cut paths, or change the time that they are allowed. */
final class ExceptionCommands {
  private static final String SWITCHES = PathOptions.SWITCHES + " -reset_path ";
  private static final String GROUP_RELATIONS =
      "-exclusive -asynchronous -logically_exclusive -physically_exclusive";

  private final Design design;
  private final ClockRules rules;
  private final List<PathException> exceptions = new ArrayList<>();
  private final List<LoneGroup> loneGroups = new ArrayList<>();

  /** The hold multiplier of 0 that comes with a multicycle path given for neither check. */
  private final List<PathException> impliedHolds = new ArrayList<>();

  /** Clocks that are unrelated to all others, even those that are created later. */
  private record LoneGroup(List<Integer> clocks, Location location) {}

  ExceptionCommands(Design design, ClockRules rules) {
    this.design = design;
    this.rules = rules;
  }

  List<PathException> exceptions(ClockNumbering numbering) {
    List<PathException> all = new ArrayList<>(exceptions);
    if (exceptions.stream().anyMatch(ExceptionCommands::movesHoldEdge)) {
      // They come first, so that they override only what is less specific.
      all.addAll(0, impliedHolds);
    }
    for (LoneGroup group : loneGroups) {
      List<Integer> others =
          design.clocks().ids().filter(id -> !group.clocks().contains(id)).boxed().toList();
      all.addAll(PathException.between(group.clocks(), others, group.location()));
    }
    return all.stream().flatMap(given -> renumber(given, numbering)).toList();
  }

  private static Stream<PathException> renumber(PathException given, ClockNumbering numbering) {
    return numbering.between(
        given.from(),
        given.to(),
        (from, to) ->
            new PathException(
                given.kind(),
                given.check(),
                from,
                to,
                given.value(),
                given.location(),
                given.through(),
                given.isDatapathOnly()));
  }

  private static boolean movesHoldEdge(PathException exception) {
    return exception.check() == Check.HOLD
        && (exception.kind() == PathException.Kind.LAUNCH_CYCLES
            || exception.kind() == PathException.Kind.CAPTURE_CYCLES);
  }

  /**
   * Cuts the paths between groups of clocks. With {@code -allow_paths} it cuts none, as the groups
   * then only say how crosstalk is to be analysed.
   */
  void setClockGroups(SdcCommand command) {
    command.parse(GROUP_RELATIONS + " -allow_paths", "-group -name");
    if (command.has("-group") && !command.operands().isEmpty()) {
      // Quartus accepts this, but its manual gives it no meaning, and a guess would cut real paths.
      throw command.error(
          "sdc.extra-argument",
          "has several lists after one -group, which may mean one group or one for each list",
          "Put -group before each list to cut the paths between them, or join them into one list.");
    }
    command.requireNoOperands();
    if (command.uses(GROUP_RELATIONS.split(" ")).isEmpty() || !command.has("-group")) {
      throw command.error(
          "sdc.missing-argument", "needs -exclusive or -asynchronous, and a -group", "Add them.");
    }
    if (command.has("-allow_paths")) {
      return;
    }
    List<List<Integer>> groups = new ArrayList<>();
    for (TclValue word : command.all("-group")) {
      List<Integer> group = design.requiredClocks(command, "-group", word);
      for (List<Integer> other : groups) {
        if (!Collections.disjoint(group, other)) {
          throw command.error("sdc.bad-value", "has a clock in two groups", "Keep it in one.");
        }
        design.budget().step(1);
        exceptions.addAll(PathException.between(group, other, command.location()));
      }
      groups.add(group);
    }
    if (groups.size() == 1) {
      loneGroups.add(new LoneGroup(groups.get(0), command.location()));
    }
  }

  void setFalsePath(SdcCommand command) {
    command.parse(SWITCHES + "-setup -hold", PathOptions.VALUED);
    if (command.uses(PathOptions.VALUED.split(" ")).isEmpty()) {
      throw command.error(
          "sdc.missing-argument", "needs -from, -through or -to", "Say which paths to cut.");
    }
    PathOptions.read(design, command).ifPresent(paths -> cut(command, paths));
  }

  /**
   * Cuts the paths that end at the inputs of clock gates. It leaves the pins of registers alone,
   * whose checks are not those of a gate.
   */
  void disableGatingCheck(SdcCommand command) {
    command.parse("", "");
    Circuit circuit = design.circuit();
    List<Integer> inputs =
        design.resolve(command, command.targets("cells or pins"), Kind.CELL, Kind.PIN).stream()
            .map(
                object ->
                    object.kind() == Kind.PIN
                            && !object.isInstancePort()
                            && circuit.isDriver(object.id())
                        ? new DesignObject(Kind.CELL, circuit.atomOf(object.id()))
                        : object)
            .flatMap(object -> design.pinsOf(object).stream())
            .filter(pin -> !circuit.modelPort(pin).combinationalSinks().isEmpty())
            .filter(pin -> !circuit.modelPort(pin).isRegistered())
            .toList();
    if (!inputs.isEmpty()) {
      cut(command, new PathSet(PathEnd.ANYWHERE, List.of(), new PathEnd(List.of(), inputs)));
    }
  }

  private void cut(SdcCommand command, PathSet paths) {
    for (Check check : command.checks("-setup", "-hold")) {
      add(command, exception(command, paths, PathException.Kind.FALSE_PATH, check, 0));
    }
  }

  void setDelay(SdcCommand command, Check check) {
    String own = check == Check.SETUP ? " -datapath_only" : "";
    command.parse(SWITCHES + "-ignore_clock_latency" + own, PathOptions.VALUED);
    double delayNs = command.takeTimeNs("delay");
    for (PathSet paths : PathOptions.read(design, command).stream().toList()) {
      add(command, exception(command, paths, PathException.Kind.DELAY, check, delayNs));
      if (command.has("-datapath_only")) {
        add(command, exception(command, paths, PathException.Kind.FALSE_PATH, Check.HOLD, 0));
      }
    }
  }

  void setMulticyclePath(SdcCommand command) {
    command.parse(SWITCHES + "-setup -hold -start -end", PathOptions.VALUED);
    int cycles = command.count(command.take("number of cycles"), "number of cycles", 0);
    command.oneOf("-start", "-end");
    PathOptions.read(design, command).ifPresent(paths -> addCycles(command, paths, cycles));
  }

  private void addCycles(SdcCommand command, PathSet paths, int cycles) {
    boolean isStandard = rules == ClockRules.STANDARD;
    // By the standard rules, both switches together mean what neither does.
    boolean isPlain = isStandard && command.has("-setup") == command.has("-hold");
    if (command.has("-setup") || !command.has("-hold")) {
      add(command, exception(command, paths, cyclesOf(command, false), Check.SETUP, cycles));
    }
    if (isPlain) {
      impliedHolds.add(exception(command, paths, PathException.Kind.LAUNCH_CYCLES, Check.HOLD, 0));
    } else if (command.has("-hold") || command.has("-setup") && !isStandard) {
      add(command, exception(command, paths, cyclesOf(command, isStandard), Check.HOLD, cycles));
    }
  }

  private static PathException.Kind cyclesOf(SdcCommand command, boolean launchesByDefault) {
    return command.has("-start") || (launchesByDefault && !command.has("-end"))
        ? PathException.Kind.LAUNCH_CYCLES
        : PathException.Kind.CAPTURE_CYCLES;
  }

  private static PathException exception(
      SdcCommand command, PathSet paths, PathException.Kind kind, Check check, double value) {
    boolean isDatapathOnly =
        kind == PathException.Kind.DELAY
            && !command.uses("-datapath_only", "-ignore_clock_latency").isEmpty();
    return new PathException(
        kind,
        check,
        paths.from(),
        paths.to(),
        value,
        command.location(),
        paths.through(),
        isDatapathOnly);
  }

  private void add(SdcCommand command, PathException exception) {
    if (command.has("-reset_path")) {
      design.budget().scan(exceptions.size());
      exceptions.removeIf(
          old -> old.check() == exception.check() && old.paths().equals(exception.paths()));
    }
    exceptions.add(exception);
  }
}
