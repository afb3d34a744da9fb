package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.AsynchronousPins;

/** Writes the cells' pins, functions and arcs as Liberty. Its delays are 0, as SDF gives them. */
final class LibertyWriter {
  private static final String HEAD =
      """
      /* The cells of the post-route netlist. All times are 0 here: read the SDF file for them. */
      library (kiln) {
        delay_model : table_lookup;
        time_unit : "1ns";
        capacitive_load_unit (1, pf);
        input_threshold_pct_rise : 50;
        input_threshold_pct_fall : 50;
        output_threshold_pct_rise : 50;
        output_threshold_pct_fall : 50;
        slew_lower_threshold_pct_rise : 20;
        slew_lower_threshold_pct_fall : 20;
        slew_upper_threshold_pct_rise : 80;
        slew_upper_threshold_pct_fall : 80;\
      """;

  private static final String DELAYS =
      zeros("cell_rise", "cell_fall", "rise_transition", "fall_transition");
  private static final String CONSTRAINTS = zeros("rise_constraint", "fall_constraint");
  private static final String FOLLOWS = "timing_sense : positive_unate;";
  private static final String INVERTS = "timing_sense : negative_unate;";
  private static final String EITHER = "timing_sense : non_unate;";

  private final CellNetlist netlist;

  LibertyWriter(CellNetlist netlist) {
    this.netlist = netlist;
  }

  private static String zeros(String... tables) {
    return Stream.of(tables)
        .map(table -> table + " (scalar) { values (\"0\"); }")
        .collect(Collectors.joining(" "));
  }

  Stream<String> lines() {
    return Stream.of(
            Stream.of(HEAD, wire()), netlist.types().stream().map(this::cell), Stream.of("}"))
        .flatMap(part -> part);
  }

  private static String wire() {
    String input = CellNetlist.WIRE_INPUT;
    List<String> output =
        List.of("direction : output;", function(input), timing(input, FOLLOWS, DELAYS));
    return cell(
        CellNetlist.WIRE,
        List.of(pin(input, List.of("direction : input;")), pin(CellNetlist.WIRE_OUTPUT, output)));
  }

  private String cell(CellType type) {
    Map<CellType.Node, List<String>> attributes = new LinkedHashMap<>();
    for (int pin = 0; pin < type.pinCount(); pin++) {
      attributes.put(type.outer(pin), attributesOf(type, pin));
      attributes.putIfAbsent(type.inner(pin), new ArrayList<>(List.of("direction : internal;")));
    }
    type.arcs().forEach(arc -> attributes.get(arc.to()).addAll(timingsOf(type, arc)));
    List<String> pins = new ArrayList<>();
    attributes.forEach((node, lines) -> pins.add(pin(node.name(), lines)));
    return cell(type.name(), pins);
  }

  private static String cell(String name, List<String> pins) {
    return "  cell (" + name + ") {\n" + String.join("", pins) + "  }";
  }

  private static List<String> attributesOf(CellType type, int pin) {
    List<String> attributes = new ArrayList<>();
    attributes.add(type.isOutput(pin) ? "direction : output;" : "direction : input;");
    if (type.portOf(pin).kind() == PortKind.CLOCK) {
      attributes.add("clock : true;");
    }
    if (type.isOutput(pin)) {
      type.shape()
          .function()
          .ifPresent(table -> attributes.add(function(table.expression(type.inputNames()))));
    }
    return attributes;
  }

  private List<String> timingsOf(CellType type, CellType.Arc arc) {
    String from = arc.from().name();
    String edge = type.shape().fallingEdge() ? "falling" : "rising";
    // A hard block may make any edge of data, but is taken not to invert a clock.
    boolean isForClocks =
        type.shape().passesClock() || type.portOf(arc.from().pin()).kind() == PortKind.CLOCK;
    String hardSense = isForClocks ? FOLLOWS : EITHER;
    return switch (arc.role()) {
      case LOGIC ->
          type.shape()
              .function()
              .map(table -> sensesOf(table, type, arc.from()))
              .orElse(List.of(timing(from, hardSense, DELAYS)));
      case LAUNCH -> List.of(timing(from, "timing_type : " + edge + "_edge;", DELAYS));
      case CHECK ->
          checksAt(netlist.pinOf(netlist.sampleOf(type), arc.to()))
              .map(check -> timing(from, "timing_type : " + check + "_" + edge + ";", CONSTRAINTS))
              .toList();
    };
  }

  private Stream<String> checksAt(int pin) {
    return AsynchronousPins.includes(netlist.circuit(), pin)
        ? Stream.of("recovery", "removal")
        : Stream.of("setup", "hold");
  }

  /**
   * Returns an arc for each sense in which an input can reach a LUT's output. Its condition lets a
   * timer see exactly what constants on the other inputs leave of it. An input that the function
   * ignores is still timed.
   */
  private static List<String> sensesOf(TruthTable table, CellType type, CellType.Node input) {
    List<String> timings = new ArrayList<>();
    for (boolean inverted : List.of(false, true)) {
      TruthTable passes = table.passes(type.inputIndexOf(input.pin()), inverted);
      String when =
          passes.isAlways() ? "" : " when : \"" + passes.expression(type.inputNames()) + "\";";
      if (!passes.isNever()) {
        timings.add(timing(input.name(), (inverted ? INVERTS : FOLLOWS) + when, DELAYS));
      }
    }
    return timings.isEmpty() ? List.of(timing(input.name(), EITHER, DELAYS)) : timings;
  }

  private static String pin(String name, List<String> attributes) {
    return "    pin (" + name + ") {\n      " + String.join("\n      ", attributes) + "\n    }\n";
  }

  private static String function(String expression) {
    return "function : \"" + expression + "\";";
  }

  private static String timing(String from, String kind, String tables) {
    return "timing () { related_pin : \"" + from + "\"; " + kind + "\n        " + tables + " }";
  }
}
