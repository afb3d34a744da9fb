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

  ConstrainedDesign(Dice dice) {
    this.dice = dice;
    netlist = new RandomNetlist(dice);
    dice.repeat(2, 4, netlist::dataInput);
    RandomClocks network = new RandomClocks(dice, netlist);
    dice.repeat(10, 35, () -> addCell(network.anyNet()));
    List<String> outputs = netlist.close();
    clocks = network.queries();
    commands.addAll(network.commands());
    netlist.starts().stream()
        .filter(start -> start.startsWith("[get_ports"))
        .forEach(port -> addPortDelays("set_input_delay", port));
    outputs.forEach(name -> addPortDelays("set_output_delay", RandomNetlist.port(name)));
    dice.repeat(0, 3, this::addUncertainty);
    dice.repeat(0, 2, this::addRareCommand);
    dice.repeat(0, 12, this::addException);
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

  /** A port gets no delay, one for a single check or for both, or a further one on another edge. */
  private void addPortDelays(String command, String port) {
    for (String adding :
        dice.any(List.of(List.<String>of(), List.of(""), List.of(""), List.of("", "-add_delay")))) {
      String edge = "-clock " + dice.any(clocks) + dice.any("", "", " -clock_fall");
      add(command, adding, edge, dice.any("", "", "-max", "-min"), dice.time(-300, 1500), port);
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
    switch (dice.between(0, 5)) {
      case 0 -> add("set_false_path", anyCheck(), anyPaths());
      case 1 -> add("set_max_delay", dice.time(500, 6000), anyPaths());
      case 2 -> add("set_min_delay", dice.time(-500, 2000), anyPaths());
      case 3 -> add("set_max_delay -datapath_only", dice.time(500, 6000), anyPaths());
      default ->
          add(
              "set_multicycle_path",
              dice.between(1, 3),
              dice.any("", "-setup", "-hold"),
              dice.any("", "-start", "-end"),
              anyPaths());
    }
  }

  private String anyPaths() {
    StringJoiner options = new StringJoiner(" ");
    if (dice.oneIn(2)) {
      options.add(edged("from") + objects(dice.oneIn(3) ? clocks : netlist.starts()));
    }
    if (dice.oneIn(3)) {
      dice.repeat(1, 2, () -> options.add(edged("through") + objects(netlist.waypoints())));
    }
    if (options.length() == 0 || dice.oneIn(2)) {
      options.add(edged("to") + objects(dice.oneIn(3) ? clocks : netlist.ends()));
    }
    return options.toString();
  }

  private String objects(List<String> choices) {
    return "[list " + String.join(" ", dice.some(dice.between(1, 4), choices)) + "]";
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
