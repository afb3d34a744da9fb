package org.kilneda.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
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

  /** A clock edge at one end of a path, and its ways through the circuit to there. */
  private record Edge(
      int pin, int clock, boolean falls, List<List<Integer>> ways, double outsideNs) {}

  /** A path under two clock edges, with whether the data falls at each pin. */
  private record Trip(List<Integer> pins, List<Boolean> falls, Edge from, Edge to) {}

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
          for (List<Boolean> falls : dataEdges(pins, from)) {
            Trip trip = new Trip(pins, falls, from, to);
            boolean isClocked = from.clock() != NO_CLOCK && to.clock() != NO_CLOCK;
            if (rule("set_false_path", check, trip).isEmpty()
                && (isClocked || rule("set_delay", check, trip).isPresent())) {
              timed.add(new Timed(pins, nameOf(from), nameOf(to), slackNs(trip)));
            }
          }
        }
      }
    }
    return timed;
  }

  /** Returns every sequence of edges that data can have along a path. */
  private List<List<Boolean>> dataEdges(List<Integer> pins, Edge from) {
    if (pins.size() == 1) {
      return isSource(from.pin())
          ? List.of(List.of(from.falls()))
          : List.of(List.of(false), List.of(true));
    }
    int last = pins.size() - 1;
    List<List<Boolean>> all = new ArrayList<>();
    for (List<Boolean> before : dataEdges(pins.subList(0, last), from)) {
      boolean isBox =
          circuit.isDriver(pins.get(last))
              && PinPaths.kindOf(circuit, pins.get(last)) == CellModel.Kind.BLACK_BOX;
      for (boolean falls : isBox ? List.of(false, true) : List.of(before.get(last - 1))) {
        all.add(Stream.concat(before.stream(), Stream.of(falls)).toList());
      }
    }
    return all;
  }

  private boolean isSource(int pin) {
    return sdc.waves().stream().anyMatch(wave -> wave.source() == pin);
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
      edges.addAll(
          isRegistered(pin) && !isSource(pin)
              ? edgesAtRegister(pin, clock)
              : edgesAtPad(pin, clock));
    }
    return edges.isEmpty() ? List.of(new Edge(pin, NO_CLOCK, false, List.of(), 0)) : edges;
  }

  private List<Edge> edgesAtPad(int pin, int clock) {
    if (sdc.waves().get(clock).source() == pin) {
      return Stream.of(false, true)
          .map(falls -> new Edge(pin, clock, falls, List.of(List.of(pin)), 0))
          .toList();
    }
    return sdc.outsides().stream()
        .filter(at -> at.pin() == pin && at.check() == check && at.clock() == clock)
        .map(at -> new Edge(pin, clock, at.falls(), List.of(), at.delay() / 4.0))
        .toList();
  }

  private List<Edge> edgesAtRegister(int pin, int clock) {
    List<List<Integer>> ways =
        PinPaths.ofClock(circuit, pin).stream()
            .filter(way -> way.get(0) == sdc.waves().get(clock).source() && isWhole(way))
            .toList();

    boolean trigger = circuit.details(circuit.atomOf(pin)).fallingEdge();
    return Stream.of(false, true)
        .map(
            falls ->
                new Edge(
                    pin,
                    clock,
                    falls,
                    ways.stream().filter(way -> edgesAfter(way, falls).contains(trigger)).toList(),
                    0))
        .filter(edge -> !edge.ways().isEmpty())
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

  private double slackNs(Trip trip) {
    Edge from = trip.from();
    Edge to = trip.to();
    boolean ignoresLatency =
        rule("set_delay", check, trip).filter(Rule::ignoresLatency).isPresent();
    double arrivalNs =
        from.outsideNs()
            + (isRegistered(from.pin()) && !isSource(from.pin())
                ? delays.clockToOutputNs()[from.pin()]
                : 0)
            + delays.along(circuit, trip.pins())
            + to.outsideNs();
    double guardNs =
        (isRegistered(to.pin()) ? delays.setupNs()[to.pin()] : 0)
            + (ignoresLatency ? 0 : uncertainty(from, to) / 4.0);
    double slackNs =
        (check == Check.SETUP ? 1 : -1) * (allowance(trip) / 4.0 - arrivalNs) - guardNs;
    if (ignoresLatency) {
      return slackNs;
    }
    Edge late = check == Check.SETUP ? from : to;
    Edge early = check == Check.SETUP ? to : from;
    return slackNs
        - (waveOf(late).late() - waveOf(early).early()) / 4.0
        - waysNs(late, -1).getMax()
        + waysNs(early, -1).getMin()
        + pessimismNs(late, early);
  }

  /** Returns the delays of an edge's ways up to a pin, or for -1 to their ends. */
  private DoubleSummaryStatistics waysNs(Edge edge, int pin) {
    return edge.ways().isEmpty()
        ? DoubleStream.of(0).summaryStatistics()
        : edge.ways().stream()
            .mapToDouble(
                way -> delays.along(circuit, pin < 0 ? way : way.subList(0, way.indexOf(pin) + 1)))
            .summaryStatistics();
  }

  /** The ways of these circuits meet again only in the last gate, so all pass a common pin. */
  private double pessimismNs(Edge late, Edge early) {
    if (late.clock() != early.clock() || late.ways().isEmpty() || early.ways().isEmpty()) {
      return 0;
    }
    int common =
        late.ways().get(0).stream()
            .filter(
                pin ->
                    Stream.of(late, early)
                        .flatMap(edge -> edge.ways().stream())
                        .allMatch(way -> way.contains(pin)))
            .reduce((first, last) -> last)
            .orElseThrow();
    return (waveOf(late).late() - waveOf(late).early()) / 4.0
        + Stream.of(late, early)
            .map(edge -> waysNs(edge, common))
            .mapToDouble(ns -> ns.getMax() - ns.getMin())
            .min()
            .orElseThrow();
  }

  private int uncertainty(Edge from, Edge to) {
    return sdc.margins().stream()
        .filter(margin -> margin.check() == check && margin.to() == to.clock())
        .filter(margin -> margin.from() == RandomSdc.ANY || margin.from() == from.clock())
        .sorted(Comparator.comparing(margin -> margin.from() != RandomSdc.ANY))
        .mapToInt(RandomSdc.Margin::value)
        .reduce(0, (earlier, later) -> later);
  }

  private int allowance(Trip trip) {
    Edge from = trip.from();
    Edge to = trip.to();
    Optional<Rule> delay = rule("set_delay", check, trip);
    if (delay.isPresent()) {
      return delay.get().value();
    }
    int moved =
        rule("set_multicycle_path", Check.SETUP, trip)
            .map(rule -> (rule.value() - 1) * cycle(rule, from, to))
            .orElse(0);
    if (check == Check.SETUP) {
      return gaps(from, to).filter(gap -> gap > 0).min().orElseThrow() + moved;
    }
    int movedBack =
        rule("set_multicycle_path", Check.HOLD, trip)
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

  private Optional<Rule> rule(String command, Check of, Trip trip) {
    Comparator<Rule> specificity =
        Comparator.comparing((Rule rule) -> !rule.from().pins().isEmpty())
            .thenComparing(rule -> !rule.to().pins().isEmpty())
            .thenComparing(rule -> !rule.through().isEmpty())
            .thenComparing(rule -> rule.from().clock() != RandomSdc.ANY)
            .thenComparing(rule -> rule.to().clock() != RandomSdc.ANY);
    Comparator<Rule> tightness =
        Comparator.comparingInt(
            rule -> command.equals("set_delay") && of == Check.HOLD ? rule.value() : -rule.value());
    List<Rule> matching =
        sdc.rules().stream()
            .filter(rule -> rule.command().equals(command) && rule.check() == of)
            .filter(rule -> matches(rule, trip))
            .toList();
    return IntStream.range(0, matching.size())
        .filter(
            i ->
                matching.stream()
                    .skip(i + 1)
                    .noneMatch(
                        later ->
                            specificity.compare(later, matching.get(i)) == 0
                                && replaces(later, matching.get(i))))
        .mapToObj(matching::get)
        .sorted(specificity.thenComparing(tightness))
        .reduce((earlier, later) -> later);
  }

  private static boolean replaces(Rule later, Rule earlier) {
    return later.from().edge() == earlier.from().edge()
        && later.to().edge() == earlier.to().edge()
        && (later.through().isEmpty()
            || List.of(later.from(), later.through(), later.to())
                .equals(List.of(earlier.from(), earlier.through(), earlier.to())));
  }

  private boolean matches(Rule rule, Trip trip) {
    for (End point : rule.through()) {
      int at = trip.pins().indexOf(point.pins().iterator().next());
      if (at < 0 || !point.edge().includes(trip.falls().get(at))) {
        return false;
      }
    }
    int start = trip.from().pin();
    boolean isByClockPin =
        isRegistered(start)
            && !isSource(start)
            && rule.from().pins().contains(PinPaths.clockPin(circuit, start));
    return includes(
            rule.from(),
            trip.from(),
            isByClockPin
                ? circuit.details(circuit.atomOf(start)).fallingEdge()
                : trip.falls().get(0))
        && includes(rule.to(), trip.to(), trip.falls().get(trip.falls().size() - 1));
  }

  private static boolean includes(End end, Edge edge, boolean pinFalls) {
    return end.pins().isEmpty()
        ? end.clock() == RandomSdc.ANY
            || end.clock() == edge.clock() && end.edge().includes(edge.falls())
        : end.pins().contains(edge.pin()) && end.edge().includes(pinFalls);
  }

  private boolean isRegistered(int pin) {
    return circuit.modelPort(pin).isRegistered();
  }
}
