package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.model.architecture.InterconnectSpec;
import org.kilneda.model.architecture.InterconnectTag;
import org.kilneda.model.architecture.ModeSpec;
import org.kilneda.model.architecture.PackPatternSpec;
import org.kilneda.model.architecture.Spec;

/**
 * Turns the interconnects of one mode into edges from pin to pin. As in VPR, an annotation applies
 * to the edges between its pins whichever interconnect made them, and a delay that is not given is
 * zero.
 */
final class ModeWiring {
  /** The most edges that one top-level block may have. */
  static final int MAX_EDGES = 1 << 22;

  /** An edge that is still being annotated. */
  private static final class Wire {
    private final int from;
    private final int to;
    private final String interconnect;
    private float maxDelayNs;
    private float minDelayNs;
    private List<String> patterns = List.of();

    Wire(int from, int to, String interconnect) {
      this.from = from;
      this.to = to;
      this.interconnect = interconnect;
    }
  }

  /** An edge that an annotation covers, and its place in the annotation's matrix. */
  private record Match(Wire wire, int cell) {}

  private final PinScope scope;
  private final int ownerPinCount;
  private final ArchitectureDiagnostics problems;
  private final List<Wire> wires = new ArrayList<>();
  private final Map<Integer, List<Wire>> wiresFrom = new HashMap<>();

  ModeWiring(PinScope scope, int ownerPinCount, ArchitectureDiagnostics problems) {
    this.scope = scope;
    this.ownerPinCount = ownerPinCount;
    this.problems = problems;
  }

  List<PbEdge> lower(ModeSpec mode) {
    NameTable<InterconnectSpec> names = new NameTable<>("interconnect", problems);
    for (InterconnectSpec interconnect : mode.getInterconnects()) {
      // A name only tells interconnects apart, which an empty one does too.
      if (!"".equals(interconnect.getName())) {
        names.define(interconnect, interconnect.getName(), interconnect);
      }
      connect(interconnect);
    }
    for (InterconnectSpec interconnect : mode.getInterconnects()) {
      for (DelayTable table : DelayTable.allOf(interconnect, scope, problems)) {
        applyDelays(table);
      }
      for (PackPatternSpec pattern : interconnect.getPackPatterns()) {
        applyPattern(pattern);
      }
    }
    List<PbEdge> edges = new ArrayList<>(wires.size());
    for (Wire w : wires) {
      edges.add(
          new PbEdge(w.from, w.to, 0, 0, w.interconnect, w.maxDelayNs, w.minDelayNs, w.patterns));
    }
    return edges;
  }

  private void connect(InterconnectSpec spec) {
    if (spec.getTag() == InterconnectTag.COMPLETE
        && (spec.getInput().isBlank() || spec.getOutput().isBlank())) {
      problems.warn(
          spec,
          "idle-interconnect",
          describe(spec) + " has no pins on one side, and so joins nothing",
          "Name them, or remove it.");
      return;
    }
    List<List<PinScope.Pin>> inputs = ends(spec, spec.getInput(), true);
    List<List<PinScope.Pin>> outputs = ends(spec, spec.getOutput(), false);
    if (spec.getTag() == InterconnectTag.COMPLETE) {
      List<PinScope.Pin> sinks = PinScope.flatten(outputs);
      for (PinScope.Pin from : PinScope.flatten(inputs)) {
        for (PinScope.Pin to : sinks) {
          add(spec, from, to);
        }
      }
      return;
    }
    checkShape(spec, inputs, outputs);
    for (List<PinScope.Pin> from : inputs) {
      for (List<PinScope.Pin> to : outputs) {
        if (from.size() != to.size()) {
          throw problems.error(
              spec,
              "width-mismatch",
              describe(spec) + " joins " + from.size() + " pins to " + to.size(),
              "Make the ranges equally wide, or use <complete>.");
        }
        for (int i = 0; i < from.size(); i++) {
          add(spec, from.get(i), to.get(i));
        }
      }
    }
  }

  private void checkShape(
      InterconnectSpec spec, List<List<PinScope.Pin>> inputs, List<List<PinScope.Pin>> outputs) {
    if (spec.getTag() == InterconnectTag.DIRECT && inputs.size() > 1) {
      throw problems.error(
          spec,
          "bad-interconnect",
          describe(spec) + " has " + inputs.size() + " inputs",
          "Use a <mux> to choose among them, or braces to join them into one bus.");
    }
    if (spec.getTag() == InterconnectTag.MUX
        && !spec.isBus()
        && PinScope.flatten(outputs).size() > 1) {
      throw problems.error(
          spec,
          "bad-interconnect",
          describe(spec) + " has more than one output pin",
          "Write a <mux> for each pin, or bus=\"true\".");
    }
  }

  /** Resolves one side of an interconnect, where signals must all enter it or all leave it. */
  private List<List<PinScope.Pin>> ends(InterconnectSpec spec, String text, boolean entering) {
    List<List<PinScope.Pin>> groups = scope.groups(text, spec);
    for (PinScope.Pin pin : PinScope.flatten(groups)) {
      boolean drives = (pin.port().kind() == PortKind.OUTPUT) != (pin.number() < ownerPinCount);
      if (drives != entering) {
        String role = entering ? "\" cannot be an input of " : "\" cannot be an output of ";
        throw problems.error(
            spec,
            "bad-interconnect",
            "port \"" + pin.port().name() + role + describe(spec),
            "Signals run from the parent's inputs and the children's outputs"
                + " to the children's inputs and the parent's outputs.");
      }
    }
    return groups;
  }

  private void add(InterconnectSpec spec, PinScope.Pin from, PinScope.Pin to) {
    if (wires.size() == MAX_EDGES) {
      throw problems.error(
          spec,
          "too-large",
          describe(spec) + " brings its mode to more than " + MAX_EDGES + " connections",
          "Check its pin ranges.");
    }
    Wire wire = new Wire(from.number(), to.number(), spec.getName());
    wires.add(wire);
    wiresFrom.computeIfAbsent(wire.from, pin -> new ArrayList<>()).add(wire);
  }

  private void applyDelays(DelayTable table) {
    for (Match match : matches(table.spec(), table.from(), table.to())) {
      Wire wire = match.wire();
      if ((table.minimum() ? wire.minDelayNs : wire.maxDelayNs) != 0) {
        throw table.repeated(problems);
      }
      if (table.minimum()) {
        wire.minDelayNs = table.delayNs(match.cell());
      } else {
        wire.maxDelayNs = table.delayNs(match.cell());
      }
    }
  }

  private void applyPattern(PackPatternSpec pattern) {
    List<PinScope.Pin> from = scope.pins(pattern.getInPort(), pattern);
    List<PinScope.Pin> to = scope.pins(pattern.getOutPort(), pattern);
    for (Match match : matches(pattern, from, to)) {
      Set<String> names = new LinkedHashSet<>(match.wire().patterns);
      names.add(pattern.getName());
      match.wire().patterns = List.copyOf(names);
    }
  }

  private List<Match> matches(Spec annotation, List<PinScope.Pin> from, List<PinScope.Pin> to) {
    Map<Integer, Integer> columns = new HashMap<>();
    for (int column = 0; column < to.size(); column++) {
      columns.put(to.get(column).number(), column);
    }
    List<Match> matches = new ArrayList<>();
    for (int row = 0; row < from.size(); row++) {
      for (Wire wire : wiresFrom.getOrDefault(from.get(row).number(), List.of())) {
        Integer column = columns.get(wire.to);
        if (column != null) {
          matches.add(new Match(wire, row * to.size() + column));
        }
      }
    }
    if (matches.isEmpty()) {
      problems.warn(
          annotation,
          "idle-annotation",
          "no interconnect joins the pins of this annotation, so it has no effect",
          "Correct in_port and out_port, or remove it.");
    }
    return matches;
  }

  private static String describe(InterconnectSpec spec) {
    return "<" + spec.getTag().getLiteral() + "> \"" + spec.getName() + "\"";
  }
}
