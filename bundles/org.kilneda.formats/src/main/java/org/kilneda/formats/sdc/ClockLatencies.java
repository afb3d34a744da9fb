package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** {@code set_clock_latency}: the delays from the ideal edges of clocks to their sources. */
final class ClockLatencies {
  /** The latencies of one clock, by whether they are late and whether the edge falls. */
  private record Latency(double[][] ns, SdcCommand last) {}

  private final Design design;
  private final Map<Integer, Latency> byClock = new HashMap<>();

  ClockLatencies(Design design) {
    this.design = design;
  }

  void set(SdcCommand command) {
    command.parse("-source -early -late -min -max -rise -fall", "-clock");
    double latencyNs = command.takeTimeNs("latency");
    List<TclValue> targets = command.targets("clocks");
    if (!command.has("-source")) {
      command.warn(
          "sdc.ignored",
          "is ignored without -source, as the latency inside the device is computed",
          "Add -source if the delay lies outside the device.");
      return;
    }
    List<Check> sides = new ArrayList<>(command.checks("-late", "-early"));
    sides.retainAll(command.checks("-max", "-min"));
    if (sides.isEmpty()) {
      command.warn(
          "sdc.ignored",
          "is ignored, as a clock's early latency is its -min, and its late one its -max",
          "Give -early or -late alone.");
      return;
    }
    List<Integer> clocks = new ArrayList<>(design.clocksAt(command, targets));
    if (command.has("-clock")) {
      clocks.retainAll(design.ids(command, command.all("-clock"), Kind.CLOCK));
    }
    for (int id : clocks) {
      double[][] ns = byClock.containsKey(id) ? byClock.get(id).ns() : new double[2][2];
      for (Check side : sides) {
        double[] edges = ns[side == Check.SETUP ? 1 : 0];
        Arrays.setAll(edges, i -> command.transition().includes(i == 1) ? latencyNs : edges[i]);
      }
      byClock.put(id, new Latency(ns, command));
    }
  }

  /** Returns a clock with the latency that was set for it, if any was. */
  Clock applyTo(int id, Clock clock) {
    if (!byClock.containsKey(id)) {
      return clock;
    }
    double[] early = byClock.get(id).ns()[0];
    double[] late = byClock.get(id).ns()[1];
    if (early[0] != early[1] || late[0] != late[1]) {
      design.omissions().markUnheeded(byClock.get(id).last());
      byClock
          .get(id)
          .last()
          .warn(
              "sdc.not-modelled",
              "gives the edges of \""
                  + clock.name()
                  + "\" different latencies, which Kiln cannot model",
              "Both get the whole range. Put the difference into the clock's -waveform instead.");
    }
    return clock.withLatency(Math.min(early[0], early[1]), Math.max(late[0], late[1]));
  }
}
