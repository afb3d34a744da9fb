package org.kilneda.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Transition;

/** Random constraints of every kind, both as a text and as plain data for {@link SlackOracle}. */
final class RandomSdc {
  static final int ANY = -1;

  /** Times are in quarters of a nanosecond. A virtual clock has no source. */
  record Wave(int source, int period, int rise, int fall, int early, int late) {}

  /** One end of an exception: a clock, some pins, or, with neither, anything. */
  record End(int clock, Set<Integer> pins, String text, Transition edge) {
    End(int clock, Set<Integer> pins, String text) {
      this(clock, pins, text, Transition.ANY);
    }

    String after(String option) {
      String prefix = edge == Transition.ANY ? "" : edge.name().toLowerCase(Locale.ROOT) + "_";
      return text.isEmpty() ? "" : " -" + prefix + option + " " + text;
    }
  }

  /** An exception; {@code set_delay} stands for the maximum and the minimum. */
  record Rule(
      String command,
      Check check,
      End from,
      End to,
      int value,
      boolean countsLaunches,
      List<End> through,
      boolean ignoresLatency) {
    Rule(String command, Check check, End from, End to) {
      this(command, check, from, to, 0, false, List.of(), false);
    }
  }

  /** An input or output delay. */
  record Outside(int pin, Check check, int clock, boolean falls, int delay) {}

  /** An uncertainty between two clocks. */
  record Margin(Check check, int from, int to, int value) {}

  private static final End ANYWHERE = new End(ANY, Set.of(), "");
  private static final List<Integer> PERIODS = List.of(8, 10, 12, 16, 24);

  private final Circuit circuit;
  private final Random random;
  private final List<List<Integer>> paths;
  private final StringBuilder text = new StringBuilder();
  private final List<Wave> waves = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Outside> outsides = new ArrayList<>();
  private final List<Margin> margins = new ArrayList<>();
  private final List<List<Integer>> cutArcs = new ArrayList<>();

  RandomSdc(Circuit circuit, Random random) {
    this.circuit = circuit;
    this.random = random;
    paths = PinPaths.ofData(circuit);
    PinPaths.clockSources(circuit).forEach(this::addClock);
    addClock(ANY);
    IntStream.range(0, circuit.pinCount()).filter(this::isPad).forEach(this::addPortDelays);
    for (int i = 0; i < 10; i++) {
      switch (random.nextInt(10)) {
        case 0 -> addUncertainty();
        case 1 -> addDisabledArc();
        case 2 -> addGroups();
        default -> addException();
      }
    }
  }

  String text() {
    return text.toString();
  }

  List<Wave> waves() {
    return waves;
  }

  List<Rule> rules() {
    return rules;
  }

  List<Outside> outsides() {
    return outsides;
  }

  List<Margin> margins() {
    return margins;
  }

  /** Returns pairs of pins. */
  List<List<Integer>> cutArcs() {
    return cutArcs;
  }

  private void addClock(int source) {
    int period = pick(PERIODS);
    int rise = random.nextBoolean() ? 0 : random.nextInt(period);
    int fall = rise + 1 + random.nextInt(period - 1);
    Wave wave = new Wave(source, period, rise, fall, random.nextInt(2), 1 + random.nextInt(3));
    String net = source == ANY ? "" : circuit.netName(circuit.netOf(source));
    line(
        "create_clock -name c%d -period %s -waveform {%s %s} %s",
        waves.size(), ns(period), ns(rise), ns(fall), net);
    line("set_clock_latency -source -early %s c%d", ns(wave.early()), waves.size());
    line("set_clock_latency -source -late %s c%d", ns(wave.late()), waves.size());
    waves.add(wave);
  }

  private void addPortDelays(int pin) {
    for (Check check : Check.values()) {
      for (int i = random.nextInt(3); i > 0; i--) {
        Outside outside =
            new Outside(pin, check, clock(), random.nextInt(4) == 0, random.nextInt(9) - 2);
        line(
            "set_%s_delay -add_delay -clock c%d %s %s %s %s",
            circuit.isDriver(pin) ? "input" : "output",
            outside.clock(),
            outside.falls() ? "-clock_fall" : "",
            check == Check.SETUP ? "-max" : "-min",
            ns(outside.delay()),
            query(pin));
        outsides.add(outside);
      }
    }
  }

  private void addUncertainty() {
    Margin margin =
        new Margin(check(), random.nextBoolean() ? ANY : clock(), clock(), 1 + random.nextInt(3));
    String from = margin.from() == ANY ? "" : "-from c" + margin.from();
    line(
        "set_clock_uncertainty %s %s -to c%d %s",
        flag(margin.check()), from, margin.to(), ns(margin.value()));
    margins.add(margin);
  }

  private void addDisabledArc() {
    List<Integer> path = pick(paths);
    int at = random.nextInt(path.size() - 1);
    line("set_disable_timing -from %s -to %s", query(path.get(at)), query(path.get(at + 1)));
    cutArcs.add(path.subList(at, at + 2));
  }

  private void addGroups() {
    End one = onClock();
    End other = onClock();
    if (one.clock() != other.clock()) {
      line("set_clock_groups -exclusive -group %s -group %s", one.text(), other.text());
      for (Check check : Check.values()) {
        rules.add(new Rule("set_false_path", check, one, other));
        rules.add(new Rule("set_false_path", check, other, one));
      }
    }
  }

  private void addException() {
    List<Integer> path = pick(paths);
    List<End> through = new ArrayList<>();
    for (int pin : path.subList(1, path.size() - 1)) {
      if (through.size() < 2 && random.nextInt(5) == 0) {
        through.add(onEdge(new End(ANY, Set.of(pin), query(pin))));
      }
    }
    End from =
        random.nextInt(through.isEmpty() ? 4 : 2) == 0 ? ANYWHERE : onEdge(endAt(path.get(0)));
    End to =
        (!from.equals(ANYWHERE) || !through.isEmpty()) && random.nextInt(3) == 0
            ? ANYWHERE
            : onEdge(endAt(path.get(path.size() - 1)));
    String ends =
        from.after("from")
            + through.stream().map(point -> point.after("through")).collect(Collectors.joining())
            + to.after("to");
    Check check = check();
    int kind = random.nextInt(4);
    if (kind == 0) {
      line("set_false_path %s %s", flag(check), ends);
      rules.add(new Rule("set_false_path", check, from, to, 0, false, through, false));
    } else if (kind == 1) {
      int delay = random.nextInt(20);
      boolean ignoresLatency = random.nextInt(3) == 0;
      line(
          "set_%s_delay %s %s %s",
          check == Check.SETUP ? "max" : "min",
          ns(delay),
          ends,
          ignoresLatency ? "-ignore_clock_latency" : "");
      rules.add(new Rule("set_delay", check, from, to, delay, false, through, ignoresLatency));
    } else {
      Rule rule =
          new Rule(
              "set_multicycle_path",
              check,
              from,
              to,
              1 + random.nextInt(3),
              random.nextBoolean(),
              through,
              false);
      String side = rule.countsLaunches() ? "-start" : "-end";
      boolean isDefault = rule.countsLaunches() == (check == Check.HOLD) && rule.value() > 1;
      line(
          "set_multicycle_path %s %s %s %d",
          flag(check), isDefault ? "" : side, ends, rule.value());
      rules.add(rule);
    }
  }

  private End onEdge(End end) {
    return random.nextInt(4) > 0
        ? end
        : new End(end.clock(), end.pins(), end.text(), Transition.of(random.nextBoolean()));
  }

  private End endAt(int pin) {
    int kind = random.nextInt(3);
    if (kind == 0) {
      return onClock();
    }
    if (kind == 1 || isPad(pin)) {
      return new End(ANY, Set.of(pin), query(pin));
    }
    int atom = circuit.atomOf(pin);
    List<Integer> pins =
        IntStream.range(circuit.firstPin(atom), circuit.endPin(atom)).boxed().toList();
    return new End(ANY, Set.copyOf(pins), "[get_cells " + circuit.atomName(atom) + "]");
  }

  private End onClock() {
    int clock = clock();
    return new End(clock, Set.of(), "[get_clocks c" + clock + "]");
  }

  private String query(int pin) {
    return isPad(pin)
        ? "[get_ports " + circuit.atomName(circuit.atomOf(pin)) + "]"
        : "[get_pins {" + circuit.pinName(pin) + "}]";
  }

  private boolean isPad(int pin) {
    CellModel.Kind kind = PinPaths.kindOf(circuit, pin);
    return kind == CellModel.Kind.INPUT_PAD || kind == CellModel.Kind.OUTPUT_PAD;
  }

  private int clock() {
    return random.nextInt(waves.size());
  }

  private Check check() {
    return pick(List.of(Check.values()));
  }

  private static String flag(Check check) {
    return check == Check.SETUP ? "-setup" : "-hold";
  }

  private static double ns(int quarters) {
    return quarters / 4.0;
  }

  private <E> E pick(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
