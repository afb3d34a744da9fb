package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.timing.RandomSdc.End;
import org.kilneda.timing.RandomSdc.Rule;
import org.kilneda.timing.RandomSdc.Wave;

/** Works out the slack of every path on its own, and pairs clock edges by listing them. */
final class SlackOracle {
  /** A path under one launching and one capturing clock. */
  record Timed(List<Integer> pins, String launch, String capture, double slackNs) {
    int end() {
      return pins.get(pins.size() - 1);
    }
  }

  /** A clock edge at one end of a path; {@code insideNs} is its way through the circuit. */
  private record Edge(int pin, int clock, boolean falls, double insideNs, double outsideNs) {}

  /** All periods divide it. */
  private static final int HYPERPERIOD = 240;

  private final Circuit circuit;
  private final PinDelays delays;
  private final RandomSdc sdc;
  private final Check check;

  SlackOracle(Circuit circuit, PinDelays delays, RandomSdc sdc, Check check) {
    this.circuit = circuit;
    this.delays = delays;
    this.sdc = sdc;
    this.check = check;
  }

  List<Timed> paths() {
    List<Timed> timed = new ArrayList<>();
    for (List<Integer> pins : PinPaths.ofData(circuit).stream().filter(this::isWhole).toList()) {
      for (Edge from : edgesAt(pins.get(0))) {
        for (Edge to : edgesAt(pins.get(pins.size() - 1))) {
          if (rule("set_false_path", check, from, to).isEmpty()) {
            timed.add(
                new Timed(pins, "c" + from.clock(), "c" + to.clock(), slackNs(pins, from, to)));
          }
        }
      }
    }
    return timed;
  }

  private boolean isWhole(List<Integer> pins) {
    return sdc.cutArcs().stream().allMatch(arc -> Collections.indexOfSubList(pins, arc) < 0);
  }

  private List<Edge> edgesAt(int pin) {
    if (!isRegistered(pin)) {
      return sdc.outsides().stream()
          .filter(at -> at.pin() == pin && at.check() == check)
          .filter(at -> sdc.waves().stream().noneMatch(wave -> wave.source() == pin))
          .map(at -> new Edge(pin, at.clock(), at.falls(), 0, at.delay() / 4.0))
          .toList();
    }
    List<Edge> edges = new ArrayList<>();
    boolean falls = circuit.details(circuit.atomOf(pin)).fallingEdge();
    for (int clock = 0; clock < sdc.waves().size(); clock++) {
      int source = sdc.waves().get(clock).source();
      DoubleSummaryStatistics ways =
          PinPaths.ofClock(circuit, pin).stream()
              .filter(way -> way.get(0) == source && isWhole(way))
              .mapToDouble(way -> delays.along(circuit, way))
              .summaryStatistics();
      if (ways.getCount() > 0) {
        edges.add(
            new Edge(pin, clock, falls, check == Check.SETUP ? ways.getMax() : ways.getMin(), 0));
      }
    }
    return edges;
  }

  private double slackNs(List<Integer> pins, Edge from, Edge to) {
    Wave launch = sdc.waves().get(from.clock());
    Wave capture = sdc.waves().get(to.clock());
    double arrivalNs =
        from.insideNs()
            + from.outsideNs()
            + (isRegistered(from.pin()) ? delays.clockToOutputNs()[from.pin()] : 0)
            + delays.along(circuit, pins)
            + to.outsideNs();
    double edgeNs = allowance(from, to) / 4.0 + to.insideNs();
    double guardNs =
        (isRegistered(to.pin()) ? delays.setupNs()[to.pin()] : 0) + uncertainty(from, to) / 4.0;
    return check == Check.SETUP
        ? edgeNs + capture.early() / 4.0 - guardNs - (arrivalNs + launch.late() / 4.0)
        : arrivalNs + launch.early() / 4.0 - (edgeNs + capture.late() / 4.0 + guardNs);
  }

  private int uncertainty(Edge from, Edge to) {
    return sdc.margins().stream()
        .filter(margin -> margin.check() == check && margin.to() == to.clock())
        .filter(margin -> margin.from() == RandomSdc.ANY || margin.from() == from.clock())
        .sorted(Comparator.comparing(margin -> margin.from() != RandomSdc.ANY))
        .mapToInt(RandomSdc.Margin::value)
        .reduce(0, (earlier, later) -> later);
  }

  private int allowance(Edge from, Edge to) {
    Optional<Rule> delay = rule("set_delay", check, from, to);
    if (delay.isPresent()) {
      return delay.get().value();
    }
    int moved =
        rule("set_multicycle_path", Check.SETUP, from, to)
            .map(rule -> (rule.value() - 1) * cycle(rule, from, to))
            .orElse(0);
    if (check == Check.SETUP) {
      return gaps(from, to).filter(gap -> gap > 0).min().orElseThrow() + moved;
    }
    int movedBack =
        rule("set_multicycle_path", Check.HOLD, from, to)
            .map(rule -> rule.value() * cycle(rule, from, to))
            .orElse(0);
    return gaps(from, to).filter(gap -> gap <= 0).max().orElseThrow() + moved - movedBack;
  }

  private int cycle(Rule rule, Edge from, Edge to) {
    return sdc.waves().get((rule.countsLaunches() ? from : to).clock()).period();
  }

  private IntStream gaps(Edge from, Edge to) {
    return times(from).flatMap(launch -> times(to).map(capture -> capture - launch));
  }

  private IntStream times(Edge edge) {
    Wave wave = sdc.waves().get(edge.clock());
    return IntStream.iterate(
        edge.falls() ? wave.fall() : wave.rise(),
        time -> time < 2 * HYPERPERIOD,
        time -> time + wave.period());
  }

  private Optional<Rule> rule(String command, Check of, Edge from, Edge to) {
    Comparator<Rule> specificity =
        Comparator.comparing((Rule rule) -> !rule.from().pins().isEmpty())
            .thenComparing(rule -> !rule.to().pins().isEmpty())
            .thenComparing(rule -> rule.from().clock() != RandomSdc.ANY)
            .thenComparing(rule -> rule.to().clock() != RandomSdc.ANY);
    return sdc.rules().stream()
        .filter(rule -> rule.command().equals(command) && rule.check() == of)
        .filter(rule -> includes(rule.from(), from) && includes(rule.to(), to))
        .sorted(specificity)
        .reduce((earlier, later) -> later);
  }

  private static boolean includes(End end, Edge edge) {
    return end.pins().isEmpty()
        ? end.clock() == RandomSdc.ANY || end.clock() == edge.clock()
        : end.pins().contains(edge.pin());
  }

  private boolean isRegistered(int pin) {
    return circuit.modelPort(pin).isRegistered();
  }
}
