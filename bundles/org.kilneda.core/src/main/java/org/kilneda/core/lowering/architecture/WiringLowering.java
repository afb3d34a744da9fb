package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.kilneda.core.fabric.FanInDelay;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.DeviceSpec;
import org.kilneda.model.architecture.FanInDelaySpec;
import org.kilneda.model.architecture.SegmentSpec;
import org.kilneda.model.architecture.Spec;
import org.kilneda.model.architecture.SwitchCircuit;
import org.kilneda.model.architecture.SwitchSpec;

/** Resolves the switches and the wire segments. */
final class WiringLowering {
  private static final int MAX_SEGMENT_LENGTH = 1 << 12;
  private static final int MAX_FLEXIBILITY = 300;
  private static final int MAX_TYPES = 1 << 14;

  private final ArchitectureDiagnostics problems;
  private final NameTable<SwitchSpec> switchSpecs;
  private final List<SwitchSpec> usable = new ArrayList<>();
  private final Map<SwitchSpec, Integer> indices = new HashMap<>();
  private final NameTable<SegmentType> segments;

  WiringLowering(Architecture architecture, ArchitectureDiagnostics problems) {
    this.problems = problems;
    switchSpecs = new NameTable<>("switch", problems);
    for (SwitchSpec spec : architecture.getSwitches()) {
      switchSpecs.define(spec, spec.getName(), spec);
      // A switch that cannot be turned off is numbered after the others, once something uses it.
      if (spec.getCircuit() != SwitchCircuit.SHORT && spec.getCircuit() != SwitchCircuit.BUFFER) {
        switchIndex(spec, spec.getName());
      }
    }
    segments = new NameTable<>("segment", problems);
    problems.inRange(
        architecture,
        "the number of switches or of segments",
        Math.max(architecture.getSwitches().size(), architecture.getSegments().size()),
        0,
        MAX_TYPES);
    List<SegmentSpec> specs = architecture.getSegments();

    for (SegmentSpec spec : specs) {
      if (spec.isBidirectional() != specs.get(0).isBidirectional()) {
        throw problems.error(
            spec,
            "bad-segment",
            "unidirectional and bidirectional segments are mixed",
            "Give all segments the same type.");
      }
      String name = spec.getName() == null ? "unnamed_segment_" + segments.size() : spec.getName();
      segments.define(spec, name, segment(spec, name));
    }
    for (boolean horizontal : List.of(true, false)) {
      problems.requirePresent(
          architecture,
          segments.values().stream().anyMatch(type -> type.frequencyAlong(horizontal) > 0),
          "the architecture",
          "<segment> with a positive freq along " + (horizontal ? "x" : "y"));
    }
  }

  NameTable<SegmentType> segments() {
    return segments;
  }

  List<SwitchType> switches() {
    List<SwitchType> switches = new ArrayList<>();
    for (SwitchSpec spec : usable) {
      SwitchType.Kind kind = SwitchType.Kind.valueOf(spec.getCircuit().name());
      problems.quantity(spec, "Tdel", spec.getDelay());
      switches.add(
          new SwitchType(
              spec.getName(),
              kind,
              problems.quantity(spec, "R", spec.getResistance()),
              problems.quantity(spec, "Cin", spec.getInputCapacitance()),
              problems.quantity(spec, "Cout", spec.getOutputCapacitance()),
              problems.quantity(spec, "Cinternal", spec.getInternalCapacitance()),
              fanInDelay(spec)
                  .map(delay -> delay.delaysNs().firstEntry().getValue())
                  .orElse(problems.nanoseconds(spec, spec.getDelay())),
              kind == SwitchType.Kind.MUX ? (float) spec.getMuxTransistorSize() : 0,
              (float) spec.getBufferSize()));
    }
    return List.copyOf(switches);
  }

  /** Returns the position in {@link #switches()} of a switch that some part uses. */
  int switchIndex(Spec user, String name) {
    SwitchSpec spec = switchSpecs.resolve(user, name);
    return indices.computeIfAbsent(
        spec,
        fixed -> {
          usable.add(fixed);
          return usable.size() - 1;
        });
  }

  /** Returns the delays that depend on the fan-in, by position in {@link #switches()}. */
  Map<Integer, FanInDelay> fanInDelays() {
    Map<Integer, FanInDelay> delays = new HashMap<>();
    usable.forEach(
        spec -> fanInDelay(spec).ifPresent(delay -> delays.put(indices.get(spec), delay)));
    return Map.copyOf(delays);
  }

  private Optional<FanInDelay> fanInDelay(SwitchSpec spec) {
    NavigableMap<Integer, Float> delaysNs = new TreeMap<>();
    for (FanInDelaySpec delay : spec.getFanInDelays()) {
      problems.quantity(delay, "delay", delay.getDelay());
      int inputs = problems.inRange(delay, "num_inputs", delay.getInputs(), 0, Short.MAX_VALUE);
      if (delaysNs.put(inputs, problems.nanoseconds(delay, delay.getDelay())) != null) {
        throw problems.error(
            delay,
            "duplicate",
            "there is already a <Tdel> for " + inputs + " inputs",
            "Remove one.");
      }
    }
    return delaysNs.isEmpty() ? Optional.empty() : Optional.of(new FanInDelay(delaysNs));
  }

  int flexibility(DeviceSpec device, String attribute, int fs) {
    problems.inRange(device, attribute, fs, 3, MAX_FLEXIBILITY);
    if (segments.values().get(0).unidirectional() ? fs % 3 != 0 : fs != 3) {
      throw problems.error(
          device,
          "out-of-range",
          attribute + " is " + fs + " in <switch_block>",
          "Give 3 for bidirectional wires, or a multiple of 3 for unidirectional ones.");
    }
    return fs;
  }

  private SegmentType segment(SegmentSpec spec, String name) {
    boolean longline = spec.isLongline();
    int length =
        longline
            ? SegmentType.LONG_LINE
            : problems.inRange(spec, "length", spec.getLength(), 1, MAX_SEGMENT_LENGTH);
    problems.quantity(spec, "freq", spec.getFrequency());
    int wireSwitch = switchIndex(spec, spec.getWireSwitch());
    int pinSwitch =
        spec.isBidirectional() ? switchIndex(spec, spec.getOutputPinSwitch()) : wireSwitch;
    if (pinSwitch != wireSwitch) {
      problems.warn(
          spec,
          "pin-switch-ignored",
          ("this segment's <opin_switch> \"%s\" has no effect: as in VPR, output pins drive"
                  + " its wires through the <wire_switch> \"%s\"")
              .formatted(spec.getOutputPinSwitch(), spec.getWireSwitch()),
          "Name the same switch in both, or give a graph that has the other with --read-rr-graph.");
    }
    return new SegmentType(
        name,
        spec.getFrequency(),
        length,
        !spec.isBidirectional(),
        problems.quantity(spec, "Rmetal", spec.getResistance()),
        problems.quantity(spec, "Cmetal", spec.getCapacitance()),
        wireSwitch,
        pinSwitch,
        spec.getDecreasingSwitch() == null
            ? wireSwitch
            : switchIndex(spec, spec.getDecreasingSwitch()),
        pattern(spec, "sb", spec.getSwitchBlockPattern(), longline ? 0 : length + 1),
        pattern(spec, "cb", spec.getConnectionBlockPattern(), length),
        useOf(spec));
  }

  private static SegmentType.Use useOf(SegmentSpec spec) {
    if (spec.isClockResource()) {
      return SegmentType.Use.CLOCK;
    }
    if (spec.getAxis() == null) {
      return SegmentType.Use.BOTH_AXES;
    }
    return spec.getAxis().equals("x") ? SegmentType.Use.HORIZONTAL : SegmentType.Use.VERTICAL;
  }

  private boolean[] pattern(SegmentSpec spec, String tag, String text, int length) {
    String digits =
        text == null
            ? "1".repeat(length)
            : text.replace(" ", "").replace('T', '1').replace('F', '0');
    if (digits.length() != length || !digits.replace("1", "").replace("0", "").isEmpty()) {
      throw problems.error(
          spec,
          "bad-segment",
          "the <" + tag + "> pattern \"" + text + "\" does not suit this segment",
          length == 0 ? "Remove it; a long line has none." : "Write " + length + " ones or zeros.");
    }
    boolean[] pattern = new boolean[length];
    for (int i = 0; i < length; i++) {
      pattern[i] = digits.charAt(i) == '1';
    }
    return pattern;
  }
}
