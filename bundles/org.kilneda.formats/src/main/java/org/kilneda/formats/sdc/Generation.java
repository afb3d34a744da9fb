package org.kilneda.formats.sdc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Derivation;
import org.kilneda.core.constraint.Transition;

/**
 * The rule by which {@code create_generated_clock} makes a waveform from its master's. The edges
 * are those that OpenSTA computes.
 */
final class Generation {
  static final String SWITCHES = "-invert -combinational";
  static final String VALUED =
      "-divide_by -multiply_by -duty_cycle -edges -edge_shift -phase -offset";

  private final SdcCommand command;
  private final int divisor;
  private final int multiplier;
  private final int[] edges;
  private final double[] shiftsNs;
  private final Optional<Double> dutyPercent;
  private final double phaseDegrees;
  private final double offsetNs;

  Generation(SdcCommand command) {
    this.command = command;
    command.oneOf("-edges", "-divide_by");
    command.oneOf("-edges", "-multiply_by");
    command.oneOf("-edges", "-duty_cycle");
    divisor = value("-divide_by").map(text -> command.count(text, "divisor", 1)).orElse(1);
    multiplier = value("-multiply_by").map(text -> command.count(text, "multiplier", 1)).orElse(1);
    edges = three("-edges").mapToInt(text -> command.count(text, "edge", 1)).toArray();
    shiftsNs = three("-edge_shift").mapToDouble(text -> command.timeNs(text, "shift")).toArray();
    dutyPercent = value("-duty_cycle").map(this::percent);
    phaseDegrees = value("-phase").map(text -> command.number(text, "phase")).orElse(0.0);
    offsetNs = value("-offset").map(text -> command.timeNs(text, "offset")).orElse(0.0);
    if (shiftsNs.length > edges.length) {
      throw command.error("sdc.missing-argument", "has -edge_shift but no -edges", "Add them.");
    }
  }

  /** Reads a duty cycle, which Quartus writes as a fraction such as {@code 50/1}. */
  private double percent(String text) {
    String[] parts = text.split("/", 2);
    return command.number(parts[0], "duty cycle")
        / (parts.length == 1 ? 1 : command.count(parts[1], "denominator", 1));
  }

  private Optional<String> value(String option) {
    return command.has(option) ? Optional.of(command.one(option).text()) : Optional.empty();
  }

  private Stream<String> three(String option) {
    List<String> items = value(option).map(NamePattern::split).orElse(List.of());
    if (command.has(option) && items.size() != 3) {
      throw command.badValue(
          command.one(option).text(), option, "Give three: a rise, a fall and the next rise.");
    }
    return items.stream();
  }

  Waveform apply(Waveform master) {
    if (master.periodNs() == 0) {
      throw command.error("sdc.no-master", "has a master without a period", "Give the master one.");
    }
    Waveform wave = edges.length > 0 ? betweenEdges(master) : scale(master);
    wave = dutyPercent.map(wave::withDutyCycle).orElse(wave);
    wave = command.has("-invert") ? wave.inverted() : wave;
    wave = wave.shifted(wave.periodNs() * phaseDegrees / 360 + offsetNs);
    if (!wave.isOnePulse()
        || wave.periodNs() < Waveform.SHORTEST_PERIOD_NS
        || wave.periodNs() > SdcCommand.LARGEST) {
      throw command.error(
          "sdc.bad-value",
          "gives a waveform that is not one pulse in a period of 0.001 to 1e9 ns",
          "Keep the edges in order, and a duty cycle between 0 and 100.");
    }
    return wave;
  }

  private Waveform betweenEdges(Waveform master) {
    double[] ns = new double[edges.length];
    Arrays.setAll(ns, i -> master.edgeNs(edges[i]) + (shiftsNs.length > 0 ? shiftsNs[i] : 0));
    return new Waveform(ns[2] - ns[0], ns[0], ns[1]);
  }

  /**
   * Divides and multiplies a waveform. A division by a power of two is taken for a counter, which
   * toggles on the master's rising edges.
   */
  private Waveform scale(Waveform master) {
    return multiplier == 1 && divisor > 1 && Integer.bitCount(divisor) == 1
        ? new Waveform(master.periodNs() * divisor, master.riseNs(), 0).withDutyCycle(50)
        : master.scaled(divisor, multiplier);
  }

  Derivation derivationFrom(int master) {
    Transition first = Transition.ANY;
    Transition second = Transition.ANY;
    if (edges.length > 0) {
      first = Transition.of(edges[0] % 2 == 0);
      second = Transition.of(edges[1] % 2 == 0);
    } else if (divisor == 1 && multiplier == 1) {
      first = Transition.RISE;
      second = Transition.FALL;
    }
    boolean inverts = command.has("-invert");
    return new Derivation(
        master, inverts ? second : first, inverts ? first : second, command.has("-combinational"));
  }
}
