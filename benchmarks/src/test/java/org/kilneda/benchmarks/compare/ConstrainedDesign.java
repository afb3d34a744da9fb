package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small random design as BLIF, with random constraints of every kind as SDC. */
final class ConstrainedDesign {
  private final Dice dice;
  private final RandomNetlist netlist;
  private final List<String> clocks;
  private final List<String> commands = new ArrayList<>();

  private final Delays delays;

  /** The pins that no -through has named yet. OpenSTA muddles lists that overlap. */
  private final List<String> freeWaypoints;

  /**
   * By a multicycle path's count: whose periods it counts. OpenSTA merges paths that differ in that
   * alone.
   */
  private final List<String> cycleClocks;

  /**
   * Where a design's maximum and minimum delays may end. OpenSTA mistimes some of them, which each
   * choice keeps from arising in another way.
   */
  private enum Delays {
    /** There are none, so a port may have a delay for one check only. */
    NONE,
    /** A port has a delay for both checks or for neither. */
    AT_REGISTERS,
    /** Every port has a delay, the outputs' clock is ideal, and the enables of gates are cut. */
    ANYWHERE
  }

  ConstrainedDesign(Dice dice) {
    this.dice = dice;
    netlist = new RandomNetlist(dice);
    delays = dice.any(List.of(Delays.values()));
    cycleClocks = dice.some(3, List.of("", "-start", "-end"));
    dice.repeat(2, 4, netlist::dataInput);
    RandomClocks network = new RandomClocks(dice, netlist);
    dice.repeat(10, 35, () -> addCell(network.anyNet()));
    List<String> outputs = netlist.close();
    clocks = network.queries();
    freeWaypoints = new ArrayList<>(netlist.waypoints().stream().distinct().toList());
    commands.addAll(network.commands());
    add("create_clock -name board -period 5");
    addPortDelays(network, outputs);
    network.lateEdges().forEach(this::cutUnrelated);

    // OpenSTA holds an enable against a period too early, if the pulse ends with a rising edge.
    network.enablesOfLowPulses().forEach(pin -> add("set_false_path -hold -to", pin));
    if (delays == Delays.ANYWHERE) {
      network.enables().forEach(pin -> add("set_false_path -to", pin));
    }
    dice.repeat(0, 3, this::addUncertainty);
    dice.repeat(0, 2, this::addRareCommand);
    dice.repeat(0, 12, this::addException);
  }

  /**
   * OpenSTA pairs a capturing edge that is a period or more late only with its own clock's rightly.
   */
  private void cutUnrelated(String clock, String to) {
    List<String> others = clocks.stream().filter(other -> !other.equals(clock)).toList();
    add("set_false_path -from", listOf(others), to, clock);
  }

  private void addCell(String clock) {
    int kind = dice.between(0, 29);
    if (kind < 1) {
      netlist.addConstant(clock);
    } else if (kind < 5) {
      netlist.addHardBlock(clock);
    } else if (kind < 11) {
      netlist.addRegister(clock);
    } else {
      netlist.addLogic();
    }
  }

  /** OpenSTA removes no pessimism between two ports, so only one side has generated clocks. */
  private void addPortDelays(RandomClocks network, List<String> outputs) {
    List<List<String>> sides = dice.some(2, List.of(clocks, network.primaryQueries()));
    for (String name : netlist.dataInputs()) {
      if (delays == Delays.ANYWHERE) {
        add(
            "set_input_delay -clock",
            dice.any(sides.get(0)),
            dice.time(0, 900),
            RandomNetlist.port(name));
      } else {
        addPortDelays("set_input_delay", sides.get(0), name);
      }
    }
    for (String name : outputs) {
      if (delays == Delays.ANYWHERE) {
        add("set_output_delay -clock board", dice.time(0, 900), RandomNetlist.port(name));
      } else {
        addPortDelays("set_output_delay", sides.get(1), name);
      }
    }
  }

  /** A port gets up to two delays, each for one check or for both. */
  private void addPortDelays(String command, List<String> among, String port) {
    for (int left = dice.any(List.of(0, 1, 1, 2)); left > 0; left--) {
      String edge = "-clock " + dice.any(among) + dice.any("", "", " -clock_fall");
      String check = delays == Delays.NONE ? dice.any("", "-max", "-min") : "";
      add(command, "-add_delay", edge, check, dice.time(-300, 1500), RandomNetlist.port(port));
    }
  }

  private void addUncertainty() {
    String pair = edged("from") + dice.any(clocks) + " " + edged("to") + dice.any(clocks);
    add("set_clock_uncertainty", anyCheck(), dice.time(10, 300), dice.any(pair, dice.any(clocks)));
  }

  private void addRareCommand() {
    String waypoint = dice.any(netlist.waypoints());
    switch (dice.between(0, 3)) {
      case 0 -> add("set_case_analysis", dice.between(0, 1), waypoint);
      case 1 -> add("set_disable_timing", waypoint);
      case 2 ->
          add(
              "set_clock_gating_check",
              dice.any("-setup", "-hold"),
              dice.time(10, 400),
              dice.any("", dice.any(clocks)));
      default ->
          add(
              "set_clock_groups",
              dice.any("-asynchronous", "-logically_exclusive", "-physically_exclusive"),
              "-group " + String.join(" -group ", dice.some(dice.between(1, 3), clocks)));
    }
  }

  private void addException() {
    boolean mayEndAnywhere = delays == Delays.ANYWHERE;
    switch (dice.between(0, delays == Delays.NONE ? 2 : 5)) {
      case 0 -> {
        String paths = anyPaths(true);
        // OpenSTA removes no pessimism for a clock whose paths are false for one check only.
        add(
            "set_false_path",
            paths.matches("\\S+from \\[list \\[get_clocks.*") ? "" : anyCheck(),
            paths);
      }
      case 1, 2 -> {
        int count = dice.between(1, 3);
        add("set_multicycle_path", count, anyCheck(), cycleClocks.get(count - 1), anyPaths(true));
      }
      case 3 -> add("set_max_delay", dice.time(500, 6000), anyPaths(mayEndAnywhere));
      case 4 -> add("set_min_delay", dice.time(-500, 2000), anyPaths(mayEndAnywhere));
      default -> {
        // OpenSTA ignores the latency rightly only where a single register launches.
        String from = edged("from") + dice.any(registersAmong(netlist.starts()));
        add(
            "set_max_delay -datapath_only",
            dice.time(500, 6000),
            from,
            onwards(mayEndAnywhere, true));
      }
    }
  }

  private String anyPaths(boolean mayEndAnywhere) {
    return dice.oneIn(2)
        ? onwards(mayEndAnywhere, false)
        : edged("from")
            + objects(dice.oneIn(3) ? clocks : netlist.starts())
            + " "
            + onwards(mayEndAnywhere, true);
  }

  /** Returns options for the way and the end of some paths. */
  private String onwards(boolean mayEndAnywhere, boolean mayBeEmpty) {
    StringJoiner options = new StringJoiner(" ");
    for (int left = dice.any(List.of(0, 0, 0, 1, 1, 2));
        left > 0 && !freeWaypoints.isEmpty();
        left--) {
      List<String> pins = dice.some(dice.between(1, 4), freeWaypoints);
      freeWaypoints.removeAll(pins);
      options.add(edged("through") + listOf(pins));
    }
    if (!mayEndAnywhere) {
      options.add(edged("to") + objects(registersAmong(netlist.ends())));
    } else if (options.length() == 0 && !mayBeEmpty || dice.oneIn(2)) {
      options.add(edged("to") + objects(dice.oneIn(3) ? clocks : netlist.ends()));
    }
    return options.toString();
  }

  private static List<String> registersAmong(List<String> queries) {
    return queries.stream().filter(query -> !query.contains("get_ports")).toList();
  }

  private String objects(List<String> choices) {
    return listOf(dice.some(dice.between(1, 4), choices));
  }

  private static String listOf(List<String> queries) {
    return "[list " + String.join(" ", queries) + "]";
  }

  /** Returns an option such as {@code -from}, now and then for one edge only. */
  private String edged(String word) {
    return (dice.oneIn(4) ? dice.any("-rise_", "-fall_") : "-") + word + " ";
  }

  private String anyCheck() {
    return dice.any("", "-setup", "-hold");
  }

  private void add(Object... words) {
    commands.add(
        Stream.of(words)
            .map(String::valueOf)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" ")));
  }

  String toBlif() {
    return netlist.toBlif();
  }

  String toSdc() {
    return String.join("\n", commands) + "\n";
  }
}
