package org.kilneda.flow.internal.postroute;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.kilneda.core.constraint.AsynchronousPins;
import org.kilneda.core.constraint.Check;

/** Writes the delays and timing checks of every instance as SDF 3.0. */
final class SdfWriter {
  private final CellNetlist netlist;
  private final RoutedDelays delays;

  SdfWriter(CellNetlist netlist, RoutedDelays delays) {
    this.netlist = netlist;
    this.delays = delays;
  }

  Stream<String> lines() {
    Stream<String> head =
        Stream.of(
            "(DELAYFILE",
            "  (SDFVERSION \"3.0\")",
            "  (DESIGN \"" + Names.plain(netlist.moduleName()) + "\")",
            "  (PROGRAM \"Kiln\")",
            "  (DIVIDER /)",
            "  (TIMESCALE 1 ns)");
    return Stream.of(
            head,
            netlist.cells().mapToObj(this::cell).flatMap(Optional::stream),
            netlist.sinks().mapToObj(this::wireInto),
            netlist.exits().stream().map(exit -> wire(exit.wire(), exit.delay())),
            netlist.sources().values().stream()
                .map(source -> wire(source.wire(), RoutedDelays.Range.NONE)),
            Stream.of(")"))
        .flatMap(part -> part);
  }

  /**
   * Returns the wire into a sink, with the delay of the connection less that of any exit before it.
   */
  private String wireInto(int sinkPin) {
    RoutedDelays.Range exit =
        netlist.exitBefore(sinkPin).map(CellNetlist.Exit::delay).orElse(RoutedDelays.Range.NONE);
    return wire(netlist.wireInto(sinkPin), delays.into(sinkPin).less(exit));
  }

  private static String wire(String instance, RoutedDelays.Range delay) {
    String path = path(CellNetlist.WIRE_INPUT, CellNetlist.WIRE_OUTPUT, delay);
    return opening(CellNetlist.WIRE, instance) + " (DELAY (ABSOLUTE " + path + ")))";
  }

  /** Returns nothing for a cell without arcs, such as a constant. */
  private Optional<String> cell(int atom) {
    CellType type = netlist.typeOf(atom);
    StringJoiner paths = new StringJoiner("\n      ", "\n    (DELAY (ABSOLUTE\n      ", "))");
    StringJoiner checks = new StringJoiner("\n      ", "\n    (TIMINGCHECK\n      ", ")");
    for (CellType.Arc arc : type.arcs()) {
      int from = netlist.pinOf(atom, arc.from());
      int to = netlist.pinOf(atom, arc.to());
      String target = arc.to().name();
      String edge = "(" + type.edge() + " " + arc.from().name() + ")";
      switch (arc.role()) {
        case LOGIC -> paths.add(path(arc.from().name(), target, delays.through(from, to)));
        case LAUNCH -> paths.add(path(edge, target, delays.clockTo(to)));
        case CHECK ->
            Stream.of(Check.values()).forEach(check -> checks.add(check(check, to, target, edge)));
      }
    }
    String body = paths.setEmptyValue("").toString() + checks.setEmptyValue("");
    return body.isEmpty()
        ? Optional.empty()
        : Optional.of(opening(type.name(), netlist.instanceOf(atom)) + body + ")");
  }

  private String check(Check check, int pin, String target, String edge) {
    String asynchronous = check == Check.SETUP ? "RECOVERY" : "REMOVAL";
    String word = AsynchronousPins.includes(netlist.circuit(), pin) ? asynchronous : check.name();
    float ns = delays.guardNs(check, pin);
    return "(" + word + " " + target + " " + edge + " " + triple(ns, ns) + ")";
  }

  private static String opening(String type, String instance) {
    return "  (CELL (CELLTYPE \"" + type + "\") (INSTANCE " + instance + ")";
  }

  private static String path(String from, String to, RoutedDelays.Range delay) {
    return "(IOPATH " + from + " " + to + " " + triple(delay.minNs(), delay.maxNs()) + ")";
  }

  /**
   * Spells min:typical:max. The typical delay, which simulators take by default, is the slowest.
   */
  private static String triple(float minNs, float maxNs) {
    String max = Numerals.ofDelay(maxNs);
    return "(" + Numerals.ofDelay(minNs) + ":" + max + ":" + max + ")";
  }
}
