package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private static final int NO_CLOCK = -2;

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
          boolean isClocked = from.clock() != NO_CLOCK && to.clock() != NO_CLOCK;
          if (rule("set_false_path", check, from, to).isEmpty()
              && (isClocked || rule("set_delay", check, from, to).isPresent())) {
            timed.add(new Timed(pins, nameOf(from), nameOf(to), slackNs(pins, from, to)));
          }
        }
      }
    }
    return timed;
  }

  private boolean isWhole(List<Integer> pins) {
    return sdc.cutArcs().stream().allMatch(arc -> Collections.indexOfSubList(pins, arc) < 0);
  }

  private static String nameOf(Edge edge) {
    return edge.clock() == NO_CLOCK ? "unclocked" : "c" + edge.clock();
  }

  private Wave waveOf(Edge edge) {
    return edge.clock() == NO_CLOCK
        ? new Wave(RandomSdc.ANY, 0, 0, 0, 0, 0)
        : sdc.waves().get(edge.clock());
  }

  private List<Edge> edgesAt(int pin) {
    List<Edge> edges = new ArrayList<>();
    for (int clock = 0; clock < sdc.waves().size(); clock++) {
      edges.addAll(isRegistered(pin) ? edgesAtRegister(pin, clock) : edgesAtPad(pin, clock));
    }
    return edges.isEmpty() ? List.of(new Edge(pin, NO_CLOCK, false, 0, 0)) : edges;
  }

  private List<Edge> edgesAtPad(int pin, int clock) {
    if (sdc.waves().get(clock).source() == pin) {
      return List.of(new Edge(pin, clock, false, 0, 0), new Edge(pin, clock, true, 0, 0));
    }
    return sdc.outsides().stream()
        .filter(at -> at.pin() == pin && at.check() == check && at.clock() == clock)
        .map(at -> new Edge(pin, clock, at.falls(), 0, at.delay() / 4.0))
        .toList();
  }

  private List<Edge> edgesAtRegister(int pin, int clock) {
    List<List<Integer>> ways =
        PinPaths.ofClock(circuit, pin).stream()
            .filter(way -> way.get(0) == sdc.waves().get(clock).source() && isWhole(way))
            .toList();
    DoubleSummaryStatistics waysNs =
        ways.stream().mapToDouble(way -> delays.along(circuit, way)).summaryStatistics();
    double insideNs = check == Check.SETUP ? waysNs.getMax() : waysNs.getMin();
    boolean trigger = circuit.details(circuit.atomOf(pin)).fallingEdge();
    return Stream.of(false, true)
        .filter(falls -> ways.stream().anyMatch(way -> edgesAfter(way, falls).contains(trigger)))
        .map(falls -> new Edge(pin, clock, falls, insideNs, 0))
        .toList();
  }

  /** Simulates an edge along a way, beside every level of the gates' other inputs. */
  private Set<Boolean> edgesAfter(List<Integer> way, boolean falls) {
    if (way.size() == 2) {
      return Set.of(falls);
    }
    List<String> rows = circuit.details(circuit.atomOf(way.get(1))).cover();
    int bit = 1 << circuit.bitOf(way.get(1));
    Set<Boolean> edges = new HashSet<>();
    for (int others = 0; others < 4; others++) {
      boolean before = output(rows, falls ? others | bit : others & ~bit);
      if (before != output(rows, falls ? others & ~bit : others | bit)) {
        edges.addAll(edgesAfter(way.subList(2, way.size()), before));
      }
    }
    return edges;
  }

  private static boolean output(List<String> rows, int levels) {
    String inputs = "" + (levels & 1) + (levels >> 1);
    return rows.stream()
            .map(row -> row.split(" ")[0].replace('-', '.') + ".?")
            .anyMatch(inputs::matches)
        == rows.get(0).endsWith("1");
  }

  private double slackNs(List<Integer> pins, Edge from, Edge to) {
    Wave launch = waveOf(from);
    Wave capture = waveOf(to);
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
