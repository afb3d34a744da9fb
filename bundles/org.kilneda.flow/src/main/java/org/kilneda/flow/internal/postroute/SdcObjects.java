package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Clock;

/** The queries by which SDC finds the clocks, ports and pins of the post-route netlist. */
final class SdcObjects {
  /** What means nothing to Tcl within braces, nor in a pattern. */
  private static final String LITERAL = "\\w.^~$:+@%=<>";

  private static final Pattern LITERAL_NAME = Pattern.compile("[" + LITERAL + "]+");
  private static final Pattern NOT_LITERAL = Pattern.compile("[^" + LITERAL + "]");

  private final CellNetlist netlist;
  private final List<String> clockNames;

  SdcObjects(CellNetlist netlist, List<Clock> clocks) {
    this.netlist = netlist;
    Names scope = new Names();
    clockNames =
        clocks.stream()
            .map(clock -> scope.claim(NOT_LITERAL.matcher(clock.name()).replaceAll("_")))
            .toList();
  }

  String clockName(int clock) {
    return clockNames.get(clock);
  }

  String clocks(List<Integer> clocks) {
    return query("get_clocks", clocks.stream().map(clockNames::get));
  }

  /** Returns the query for some pins of the circuit, among which a pad's is its port. */
  String pins(Collection<Integer> pins) {
    return points(pins.stream().map(this::outer).toList());
  }

  /**
   * A place on a timing path.
   *
   * @param name as OpenSTA prints it
   * @param port present for a port
   */
  record Point(String name, Optional<TopPorts.Bit> port) {}

  /** Returns the query for some pins, and for the far sides of their registers. */
  String bothSides(List<Integer> pins) {
    return points(
        pins.stream()
            .flatMap(pin -> Stream.of(outer(pin), pointAt(pin, true)))
            .distinct()
            .toList());
  }

  /** Returns a pin itself, as opposed to the far side of its register. */
  Point outer(int pin) {
    return pointAt(pin, false);
  }

  /** Returns where the paths start that Kiln starts at a pin. */
  Point start(int pin) {
    return pointAt(pin, !netlist.circuit().isDriver(pin));
  }

  /** Returns where the paths end that Kiln ends at a pin. */
  Point end(int pin) {
    return pointAt(pin, netlist.circuit().isDriver(pin));
  }

  /** Returns the query for the places where a clock is created that Kiln has on some pins. */
  String sources(List<Integer> pins) {
    return points(pins.stream().map(this::sourceAt).toList());
  }

  private Point sourceAt(int pin) {
    CellNetlist.Source source = netlist.sources().get(pin);
    return source == null
        ? outer(pin)
        : new Point(source.wire() + "/" + CellNetlist.WIRE_OUTPUT, Optional.empty());
  }

  private Point pointAt(int pin, boolean isInner) {
    int atom = netlist.circuit().atomOf(pin);
    if (netlist.isPad(atom)) {
      TopPorts.Bit bit = netlist.portOf(pin);
      return new Point(bit.port().replace("\\", "\\\\") + bit.select(), Optional.of(bit));
    }
    if (netlist.sources().containsKey(pin) && !netlist.sources().get(pin).isOnlyForClocks()) {
      return sourceAt(pin);
    }
    CellType type = netlist.typeOf(atom);
    int offset = netlist.offsetOf(pin);
    CellType.Node node = isInner ? type.inner(offset) : type.outer(offset);
    return new Point(netlist.instanceOf(atom) + "/" + node.name(), Optional.empty());
  }

  /** Returns one query for some ports and pins. */
  String points(List<Point> points) {
    Map<String, Set<String>> namesByCommand = new LinkedHashMap<>();
    List<String> queries = new ArrayList<>();
    for (Point point : points) {
      Optional<TopPorts.Bit> port = point.port();
      if (port.isPresent() && !LITERAL_NAME.matcher(port.get().port()).matches()) {
        queries.add(lookUp(port.get()));
      } else {
        namesByCommand
            .computeIfAbsent(
                port.isPresent() ? "get_ports" : "get_pins", any -> new LinkedHashSet<>())
            .add(point.name());
      }
    }
    namesByCommand.forEach((command, names) -> queries.add(query(command, names.stream())));
    return queries.size() == 1 ? queries.get(0) : "[concat " + String.join(" ", queries) + "]";
  }

  /**
   * Finds a port by its exact name, which OpenSTA keeps with a backslash before each slash, bracket
   * and backslash. Its {@code get_ports} has no escape for a wildcard, and loses those backslashes.
   */
  private static String lookUp(TopPorts.Bit bit) {
    String stored = bit.port().replaceAll("[/\\[\\]\\\\]", "\\\\$0") + bit.select();
    return "[[sta::top_instance] find_pin " + stored.replaceAll("\\W", "\\\\$0") + "]";
  }

  static String query(String command, Stream<String> patterns) {
    return patterns.collect(Collectors.joining(" ", "[" + command + " {", "}]"));
  }
}
