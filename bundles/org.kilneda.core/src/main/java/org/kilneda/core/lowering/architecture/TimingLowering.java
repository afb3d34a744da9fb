package org.kilneda.core.lowering.architecture;

import java.util.Arrays;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PrimitiveTiming;
import org.kilneda.model.architecture.ClockedTag;
import org.kilneda.model.architecture.ClockedTimingSpec;
import org.kilneda.model.architecture.PbSpec;

/**
 * Collects the timing of one primitive and holds it against the primitive's model. As in VPR, a
 * hold time that is not given equals the setup time.
 */
final class TimingLowering {
  private final PbSpec pb;
  private final CellModel model;
  private final List<PbPort> ports;
  private final ArchitectureDiagnostics problems;
  private final PinScope scope;

  /** The row that all pins without a path through the primitive share. */
  private final float[] noDelays;

  TimingLowering(PbSpec pb, CellModel model, List<PbPort> ports, ArchitectureDiagnostics problems) {
    this.pb = pb;
    this.model = model;
    this.ports = ports;
    this.problems = problems;
    scope = PinScope.of(pb, pb.getName(), ports, problems);
    noDelays = new float[PortLowering.pinCount(ports)];
    Arrays.fill(noDelays, Float.NaN);
  }

  PrimitiveTiming lower() {
    List<DelayTable> tables = DelayTable.allOf(pb, scope, problems);
    float[][] max = delays(tables, false);
    float[][] min = delays(tables, true);
    for (int pin = 0; pin < max.length; pin++) {
      if (max[pin] != noDelays || min[pin] != noDelays) {
        max[pin] = merge(max[pin], min[pin], Float.NaN);
        min[pin] = merge(min[pin], max[pin], Float.NaN);
      }
    }
    float[] setup = clocked(ClockedTag.SETUP, false);
    float[] hold = clocked(ClockedTag.HOLD, false);
    float[] latest = clocked(ClockedTag.CLOCK_TO_Q, false);
    float[] earliest = clocked(ClockedTag.CLOCK_TO_Q, true);
    for (PbPort port : ports) {
      checkPaths(port, max);
      boolean output = port.kind() == PortKind.OUTPUT;
      if (model.port(port.modelPort()).isRegistered()
          && !isGiven(output ? latest : setup, port)
          && !isGiven(output ? earliest : hold, port)) {
        missing((output ? "T_clock_to_Q" : "T_setup") + " for port " + port.name());
      }
    }
    return new PrimitiveTiming(
        max,
        min,
        merge(setup, hold, 0),
        merge(hold, setup, 0),
        merge(latest, earliest, 0),
        merge(earliest, latest, 0));
  }

  private float[][] delays(List<DelayTable> tables, boolean minimum) {
    float[][] delays = new float[noDelays.length][];
    Arrays.fill(delays, noDelays);
    for (DelayTable table : tables) {
      if (table.minimum() == minimum) {
        enter(table, delays);
      }
    }
    return delays;
  }

  private void enter(DelayTable table, float[][] delays) {
    int cell = 0;
    for (PinScope.Pin from : table.from()) {
      if (delays[from.number()] == noDelays) {
        delays[from.number()] = noDelays.clone();
      }
      float[] row = delays[from.number()];
      PbPort checked = null;
      for (PinScope.Pin to : table.to()) {
        if (to.port() != checked) {
          checked = to.port();
          requirePath(table, from.port(), checked);
        }
        if (!Float.isNaN(row[to.number()])) {
          throw table.repeated(problems);
        }
        row[to.number()] = table.delayNs(cell++);
      }
    }
  }

  private void requirePath(DelayTable table, PbPort from, PbPort to) {
    if (!model.port(from.modelPort()).combinationalSinks().contains(to.modelPort())) {
      throw problems.error(
          table.spec(),
          "model-mismatch",
          "model " + model.name() + " has no path from " + from.name() + " to " + to.name(),
          "Remove this delay, or add the output to the input's combinational_sink_ports.");
    }
  }

  private float[] clocked(ClockedTag tag, boolean minimum) {
    float[] times = noDelays.clone();
    for (ClockedTimingSpec spec : pb.getClockedTimings()) {
      Double seconds = minimum ? spec.getMin() : spec.getMax();
      if (spec.getTag() == tag && seconds != null) {
        for (PinScope.Pin pin : scope.pins(ownPort(spec), spec)) {
          requireClock(spec, model.port(pin.port().modelPort()));
          times[pin.number()] = problems.nanoseconds(spec, seconds);
        }
      }
    }
    return times;
  }

  /** Only the primitive's own ports can be meant, so VPR does not read the block's name. */
  private String ownPort(ClockedTimingSpec spec) {
    String block = PinRange.parseGroups(spec.getPort(), spec, problems).get(0).get(0).block();
    if (block.equals(pb.getName())) {
      return spec.getPort();
    }
    problems.warn(
        spec,
        "foreign-port",
        "this time names block \""
            + block
            + "\", and is taken to be for \""
            + pb.getName()
            + "\", in which it stands",
        "Correct the name.");
    return spec.getPort().replace(block, pb.getName());
  }

  private void requireClock(ClockedTimingSpec spec, CellModel.Port port) {
    String clock = String.valueOf(spec.getClock()).strip();
    if (clock.contains(".")) {
      clock = PinRange.parse(clock, spec, problems).port();
    }
    if (!port.isRegistered() || !model.port(port.clockPort()).name().equals(clock)) {
      throw problems.error(
          spec,
          "model-mismatch",
          "in model " + model.name() + ", port " + port.name() + " is not clocked by " + clock,
          "Give the same clock here and on the model's port.");
    }
  }

  private void checkPaths(PbPort from, float[][] delays) {
    for (PbPort to : ports) {
      if (model.port(from.modelPort()).combinationalSinks().contains(to.modelPort())) {
        boolean given = false;
        for (int bit = 0; bit < from.width() && !given; bit++) {
          given = isGiven(delays[from.offset() + bit], to);
        }
        if (!given) {
          missing("delay from " + from.name() + " to " + to.name());
        }
      }
    }
  }

  private static boolean isGiven(float[] times, PbPort port) {
    for (int bit = 0; bit < port.width(); bit++) {
      if (!Float.isNaN(times[port.offset() + bit])) {
        return true;
      }
    }
    return false;
  }

  /** A black box that is timed at all must be timed as its model says. */
  private void missing(String what) {
    String cause = "pb_type \"" + pb.getName() + "\" has no " + what;
    boolean isTimed =
        !pb.getDelays().isEmpty()
            || !pb.getDelayMatrices().isEmpty()
            || !pb.getClockedTimings().isEmpty();
    if (isTimed && model.kind() == CellModel.Kind.BLACK_BOX) {
      throw problems.error(pb, "no-timing", cause, "Add it, or change the model's ports.");
    }
    problems.warn(
        pb,
        "no-timing",
        isTimed ? cause : "pb_type \"" + pb.getName() + "\" has no timing",
        "Add it; until then it counts as zero.");
  }

  /** Returns the given values, the fallback's where they have gaps, and otherwise a default. */
  private static float[] merge(float[] given, float[] fallback, float otherwise) {
    float[] merged = given.clone();
    for (int i = 0; i < merged.length; i++) {
      if (Float.isNaN(merged[i])) {
        merged[i] = Float.isNaN(fallback[i]) ? otherwise : fallback[i];
      }
    }
    return merged;
  }
}
