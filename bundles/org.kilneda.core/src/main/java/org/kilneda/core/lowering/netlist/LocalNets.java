package org.kilneda.core.lowering.netlist;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.model.netlist.Definition;
import org.kilneda.model.netlist.Net;
import org.kilneda.model.netlist.Statement;

/** Numbers the nets of one model, and sees to it that none has two drivers. */
final class LocalNets {
  private final NetlistDiagnostics problems;
  private final Map<Net, Integer> numbers;
  private final List<String> names;
  private final Statement[] drivers;

  LocalNets(Definition definition, NetlistDiagnostics problems) {
    this.problems = problems;
    int count = definition.getNets().size();
    numbers = new IdentityHashMap<>(count);
    names = new ArrayList<>(count);
    drivers = new Statement[count];
    for (Net net : definition.getNets()) {
      numbers.put(net, names.size());
      names.add(net.getName());
    }
  }

  List<String> names() {
    return names;
  }

  /** Returns the number of a net that a statement reads. */
  int read(Net net, Statement reader) {
    Integer number = numbers.get(net);
    if (number == null) {
      throw problems.fatal(
          "netlist.foreign-net",
          reader.getLine(),
          "",
          "a connection has no net, or a net of another model",
          "Connect it to a net of its own model.");
    }
    return number;
  }

  /** Returns the number of a net that a statement drives. */
  int drive(Net net, Statement driver) {
    int number = read(net, driver);
    Statement earlier = drivers[number];
    if (earlier == null) {
      drivers[number] = driver;
    } else {
      String where =
          earlier.getLine() == driver.getLine()
              ? "both on line " + driver.getLine()
              : "on lines " + earlier.getLine() + " and " + driver.getLine();
      problems.error(
          "netlist.multiple-drivers",
          driver.getLine(),
          net.getName(),
          "net \"" + net.getName() + "\" has two drivers, " + where,
          "Rename one of the two signals, or choose between them with a multiplexer.");
    }
    return number;
  }
}
