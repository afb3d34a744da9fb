package org.kilneda.flow.internal.postroute;

import java.util.Comparator;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.Derivation;
import org.kilneda.core.constraint.Transition;

/**
 * The options of {@code create_generated_clock} that give a clock its waveform, and have the same
 * edges of its master cause its own.
 */
final class GeneratedClockForm {
  private static final double TOLERANCE_NS = 1e-5;

  private final Clock clock;
  private final Clock master;
  private final Derivation derivation;

  /** A way to scale the master, with the first rising edge and the high time that it gives. */
  private record Scaling(String options, double periodNs, double riseNs, double highNs) {
    Scaling inverted() {
      return new Scaling(options + " -invert", periodNs, riseNs + highNs, periodNs - highNs);
    }

    boolean gives(Clock clock) {
      return isZero(periodNs - clock.periodNs())
          && isZero(Math.IEEEremainder(riseNs - clock.riseNs(), periodNs))
          && isZero(Math.IEEEremainder(riseNs + highNs - clock.fallNs(), periodNs));
    }
  }

  GeneratedClockForm(Clock clock, Clock master, Derivation derivation) {
    this.clock = clock;
    this.master = master;
    this.derivation = derivation;
  }

  private static boolean isZero(double ns) {
    return Math.abs(ns) < TOLERANCE_NS;
  }

  /**
   * Returns the options with a factor if one fits, or else with a list of edges, which always does.
   */
  String options() {
    String form =
        candidates()
            .filter(scaling -> scaling.gives(clock))
            .map(Scaling::options)
            .findFirst()
            .orElseGet(this::edges);
    return derivation.isCombinational() ? form + " -combinational" : form;
  }

  /**
   * Returns the factors that may stand for the derivation. With a factor, any edge of the master
   * may cause an edge, unless it is 1 and combinational. An inverted clock is still written with
   * one: as a list of edges, OpenSTA would round its period and then pair an edge with one at the
   * same time.
   */
  private Stream<Scaling> candidates() {
    if (derivation.riseFrom() == Transition.ANY) {
      return scalings().flatMap(scaling -> Stream.of(scaling, scaling.inverted()));
    }
    if (derivation.riseFrom() == Transition.FALL && derivation.fallFrom() == Transition.RISE) {
      return Stream.of(divided(1).inverted());
    }
    return Stream.empty();
  }

  private Stream<Scaling> scalings() {
    long divisor = Math.max(1, Math.round(clock.periodNs() / master.periodNs()));
    long factor = Math.max(1, Math.round(master.periodNs() / clock.periodNs()));
    double duty = (clock.fallNs() - clock.riseNs()) / clock.periodNs();
    return Stream.of(
            divided(divisor),
            scaled("-multiply_by " + factor, 1.0 / factor),
            multiplied(factor, duty),
            multiplied(factor, 1 - duty))
        .filter(any -> divisor == 1 || !derivation.isCombinational());
  }

  /**
   * Returns what {@code -divide_by} gives. For a power of two, that is a counter's bit, which is
   * high for half its period whatever the master's duty cycle.
   */
  private Scaling divided(long divisor) {
    String options = "-divide_by " + divisor;
    double periodNs = master.periodNs() * divisor;
    return divisor > 1 && Long.bitCount(divisor) == 1
        ? new Scaling(options, periodNs, master.riseNs(), periodNs / 2)
        : scaled(options, divisor);
  }

  private Scaling scaled(String options, double scale) {
    double highNs = master.fallNs() - master.riseNs();
    return new Scaling(options, master.periodNs() * scale, master.riseNs() * scale, highNs * scale);
  }

  private Scaling multiplied(long factor, double duty) {
    double periodNs = master.periodNs() / factor;
    String options = "-multiply_by " + factor + " -duty_cycle " + Numerals.ofConstraint(100 * duty);
    return new Scaling(options, periodNs, master.riseNs() / factor, duty * periodNs);
  }

  /** Takes for each edge the nearest of the master's that can cause it, and shifts that. */
  private String edges() {
    double[] timesNs = {clock.riseNs(), clock.fallNs(), clock.riseNs() + clock.periodNs()};
    Transition[] causes = {derivation.riseFrom(), derivation.fallFrom(), Transition.ANY};
    StringJoiner edges = new StringJoiner(" ", "-edges {", "}");
    StringJoiner shifts = new StringJoiner(" ", " -edge_shift {", "}");
    boolean isShifted = false;
    long edge = 0;
    for (int i = 0; i < timesNs.length; i++) {
      edge = nearestEdge(timesNs[i], causes[i], edge);
      double shiftNs = timesNs[i] - timeOf(edge);
      isShifted |= !isZero(shiftNs);
      edges.add(Long.toString(edge));
      shifts.add(Numerals.ofConstraint(shiftNs));
    }
    return isShifted ? edges.toString() + shifts : edges.toString();
  }

  private long nearestEdge(double timeNs, Transition cause, long after) {
    long first = Math.max(after + 1, 2 * (long) (timeNs / master.periodNs()) - 2);
    return LongStream.range(first, first + 8)
        .filter(edge -> cause.includes(edge % 2 == 0))
        .boxed()
        .min(Comparator.comparingDouble(edge -> Math.abs(timeOf(edge) - timeNs)))
        .orElseThrow();
  }

  /** Returns the time of one of the master's edges, which count from 1 for the first rising one. */
  private double timeOf(long edge) {
    return master.edgeNs(edge % 2 == 0) + (edge - 1) / 2 * master.periodNs();
  }
}
