package org.kilneda.core.lowering.netlist;

import java.util.Collection;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.model.netlist.Binding;
import org.kilneda.model.netlist.Instance;

/** The errors in connecting a port, worded alike for users' models and for primitives. */
final class PortProblems {
  private static final int MOST_PORTS_LISTED = 12;

  private PortProblems() {}

  static void unknown(
      NetlistDiagnostics problems, Instance instance, Binding binding, Collection<String> ports) {
    String listed = ports.stream().limit(MOST_PORTS_LISTED).collect(Collectors.joining(", "));
    String more =
        ports.size() > MOST_PORTS_LISTED
            ? " and " + (ports.size() - MOST_PORTS_LISTED) + " more"
            : "";
    problems.error(
        "netlist.unknown-port",
        instance.getLine(),
        binding.getPort(),
        "\"" + instance.getType() + "\" has no port \"" + binding.getPort() + "\"",
        ports.isEmpty() ? "It has no ports at all." : "Its ports are " + listed + more + ".");
  }

  static void beyondWidth(
      NetlistDiagnostics problems, Instance instance, Binding binding, CellModel.Port port) {
    problems.error(
        "netlist.unknown-bit",
        instance.getLine(),
        binding.getPort(),
        "\""
            + instance.getType()
            + "\" has no bit "
            + binding.getPort()
            + ": in this architecture"
            + " the width of port \""
            + port.name()
            + "\" is "
            + port.width(),
        "Split the cell into narrower ones when you synthesise the design.");
  }

  static void boundTwice(NetlistDiagnostics problems, Instance instance, Binding binding) {
    problems.error(
        "netlist.port-bound-twice",
        instance.getLine(),
        binding.getPort(),
        "port " + binding.getPort() + " of \"" + instance.getType() + "\" is connected twice",
        "Keep one of the two connections.");
  }
}
