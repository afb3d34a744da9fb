package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kilneda.core.constraint.ClockSense;

/** Random clocks on a netlist's pads, with the gates, dividers and generated clocks behind them. */
final class RandomClocks {
  private final Dice dice;
  private final RandomNetlist netlist;
  private final List<String> commands = new ArrayList<>();
  private final List<String> queries = new ArrayList<>();
  private final List<String> primaries = new ArrayList<>();
  private final List<Carrier> carriers = new ArrayList<>();
  private final List<String> controls = new ArrayList<>();
  private final List<String> enables = new ArrayList<>();
  private final List<String> enablesOfLowPulses = new ArrayList<>();

  /** The nets on which a clock has an early and a late time. */
  private final Set<String> spread = new HashSet<>();

  /** The nets that a clock may reach inverted, and those that one may reach as it is. */
  private final Set<String> inverted = new HashSet<>();

  private final Set<String> upright = new HashSet<>();

  private final Set<String> held = new HashSet<>();

  /** The nets that a generated clock may also reach by way of a register that controls a gate. */
  private final Set<String> detoured = new HashSet<>();

  private boolean hasDetour;
  private final Map<String, String> lateEdges = new LinkedHashMap<>();

  /**
   * A net that carries clocks, and one of those with the place where it is created.
   *
   * @param sense how that clock arrives for certain, which is not at all if case analysis may stop
   *     it
   */
  private record Carrier(String net, String clock, String source, ClockSense sense) {}

  RandomClocks(Dice dice, RandomNetlist netlist) {
    this.dice = dice;
    this.netlist = netlist;
    dice.repeat(1, 3, this::addPad);
    dice.repeat(0, 1, () -> create("", ""));
    dice.repeat(1, 5, this::derive);
  }

  private void addPad() {
    String net = netlist.input("clk");
    String port = RandomNetlist.port(net);
    originate(net, create(net, port), port);
    if (dice.oneIn(4)) {
      originate(net, create(net, "-add " + port), port);
    }
    use(net);
  }

  private void originate(String net, String clock, String source) {
    carriers.add(new Carrier(net, clock, source, ClockSense.NON_INVERTING));
    upright.add(net);
  }

  /**
   * Gives a clock's net a register, and now and then makes it data too. OpenSTA removes no
   * pessimism from such data, so the clock must have none.
   */
  private void use(String net) {
    controls.add(netlist.addRegister(net));
    if (dice.oneIn(5) && !spread.contains(net)) {
      netlist.signal(net);
    }
  }

  private String create(String net, String target) {
    String name = newName();
    primaries.add(query(name));
    int periodPs = dice.any(List.of(2000, 2500, 4000, 5000, 6000, 10_000));
    int risePs = dice.between(0, periodPs / 250) * 100;
    int fallPs = risePs + dice.between(1, periodPs / 200) * 100;
    String waveform = dice.any("", " -waveform {%s %s}".formatted(risePs / 1e3, fallPs / 1e3));
    add("create_clock -name %s -period %s%s %s", name, periodPs / 1e3, waveform, target);
    if (dice.oneIn(3)) {
      addLatency(net, name);
    }
    return name;
  }

  private void addLatency(String net, String clock) {
    if (dice.oneIn(2)) {
      add("set_clock_latency -source %s %s", dice.time(-200, 900), query(clock));
    } else {
      add("set_clock_latency -source -early %s %s", dice.time(0, 300), query(clock));
      add("set_clock_latency -source -late %s %s", dice.time(300, 700), query(clock));
      spread.add(net);
    }
  }

  private String newName() {
    String name = "c" + queries.size();
    queries.add(query(name));
    return name;
  }

  private void derive() {
    Carrier from = dice.any(carriers);
    switch (dice.between(0, 8)) {
      case 0 -> gate(from, netlist.lut("g", "0 1", from.net()), ClockSense.INVERTING, List.of());
      case 1, 2, 3 -> addGate(from);
      case 4 -> addMultiplexer(from);
      case 5 -> {
        String net = netlist.name("g");
        netlist.block(net, "clock_buffer", "in=" + from.net(), "out=" + net);
        gate(from, net, ClockSense.NON_INVERTING, List.of());
      }
      case 6 -> {
        String control = control();
        String net = netlist.lut("g", "10 1,01 1", from.net(), control);
        spread.add(net);
        gate(from, net, ClockSense.BOTH, List.of(control));
      }
      default -> addDivider(dice.any(carriers.stream().filter(this::canDivide).toList()));
    }
  }

  private boolean canDivide(Carrier carrier) {
    return carrier.sense() != ClockSense.NONE && allowsDetour(carrier.net());
  }

  /**
   * The pessimism that OpenSTA removes where a detour meets another spread varies from run to run.
   */
  private boolean allowsDetour(String net) {
    return !detoured.contains(net) || !hasDetour && !spread.contains(net);
  }

  /** Adds an AND or an OR with any inversions, which has one enable or either of two. */
  private void addGate(Carrier from) {
    String pulse = dice.any("0", "1");
    String level = dice.any("0", "1");
    List<String> inputs = dice.oneIn(4) ? List.of(control(), newControl()) : List.of(control());
    String rows = inputs.size() == 2 ? "#1- @,#-1 @" : dice.any("#0 @", "#1 @");
    String net =
        netlist.lut(
            "g",
            rows.replace("#", pulse).replace("@", level),
            Stream.concat(Stream.of(from.net()), inputs.stream()).toArray(String[]::new));
    for (int input = 1; input <= inputs.size(); input++) {
      String pin = RandomNetlist.pin(net, "in[" + input + "]");
      enables.add(pin);
      if ((pulse.equals("0") ? upright : inverted).contains(from.net())) {
        enablesOfLowPulses.add(pin);
      }
    }
    gate(from, net, pulse.equals(level) ? ClockSense.NON_INVERTING : ClockSense.INVERTING, inputs);
  }

  /** A clock that is switched with its own inverse reconverges. */
  private void addMultiplexer(Carrier from) {
    String other = dice.any(carriers).net();
    if (other.equals(from.net())) {
      other = netlist.lut("g", "0 1", from.net());
      follow(from.net(), other, ClockSense.INVERTING);
    }
    String select = control();
    String net = netlist.lut("g", "01- 1,1-1 1", select, from.net(), other);
    follow(other, net, ClockSense.NON_INVERTING);
    spread.add(net);
    gate(from, net, ClockSense.NON_INVERTING, List.of(select));
  }

  /** Returns the enable or select of a gate: an input or a register. */
  private String control() {
    return dice.oneIn(2) ? dice.any(controls) : newControl();
  }

  /** Returns an input, which case analysis may hold. */
  private String newControl() {
    String net = netlist.dataInput();
    if (dice.oneIn(4)) {
      add("set_case_analysis %s %s", dice.between(0, 1), RandomNetlist.port(net));
      held.add(net);
    }
    return net;
  }

  /** Notes what a net inherits from one that leads to it. */
  private void follow(String from, String net, ClockSense sense) {
    Stream.of(spread, detoured).filter(nets -> nets.contains(from)).forEach(nets -> nets.add(net));
    if (sense.keeps() && upright.contains(from) || sense.inverts() && inverted.contains(from)) {
      upright.add(net);
    }
    if (sense.keeps() && inverted.contains(from) || sense.inverts() && upright.contains(from)) {
      inverted.add(net);
    }
  }

  /** Passes a clock on as it is, or names it anew behind the gate or at an output. */
  private void gate(Carrier from, String net, ClockSense through, List<String> inputs) {
    follow(from.net(), net, through);
    if (!Collections.disjoint(inputs, controls)) {
      detoured.add(net);
    }
    ClockSense sense =
        Collections.disjoint(inputs, held) ? from.sense().then(through) : ClockSense.NONE;
    String output = RandomNetlist.pin(net, "out[0]");
    // Unless it is combinational, OpenSTA lets any edge cause an inverted clock's.
    boolean hasOneWay = !detoured.contains(net) && !spread.contains(net);
    boolean mayDetour = sense.keeps() ? allowsDetour(net) : hasOneWay;
    String form =
        (mayDetour && dice.oneIn(2) ? "-divide_by 1" : "-combinational")
            + (sense.keeps() ? "" : " -invert");
    int choice = dice.between(sense == ClockSense.NONE ? 3 : 0, 7);
    switch (choice) {
      case 0, 1 -> originate(net, generate(from, net, form, output), output);
      case 3 -> originate(net, create(net, output), output);
      default -> carriers.add(new Carrier(net, from.clock(), from.source(), sense));
    }
    if (choice == 2) {
      generate(from, net, form, RandomNetlist.port(netlist.output(net)));
    }
    use(net);
  }

  private void addDivider(Carrier from) {
    String net = netlist.name("half");
    boolean isFalling = dice.oneIn(3);
    netlist.latch(net, netlist.lut("n", "0 1", net), isFalling ? "fe" : "re", from.net(), 0);
    follow(from.net(), net, ClockSense.NONE);
    int firstEdge = from.sense().keeps() == isFalling ? 2 : 1;
    String output = RandomNetlist.pin(net, "Q[0]");
    originate(net, generate(from, net, division(firstEdge), output), output);
    if (dice.oneIn(4) && canDivide(from)) {
      originate(net, generate(from, net, division(firstEdge), "-add " + output), output);
    }
    use(net);
  }

  /**
   * Takes the first edge of the master that triggers the divider. Listed edges fall within their
   * first period, since OpenSTA rounds the times of later ones.
   */
  private String division(int firstEdge) {
    String invert = dice.any("", "", " -invert");
    int rise = firstEdge + 2 * dice.between(0, 1);
    String edges =
        "-edges {%s %s %s}".formatted(rise, rise + 2, rise + 2 * dice.between(rise > 2 ? 3 : 2, 3));
    return dice.any(
        "-divide_by 2" + invert,
        "-divide_by " + dice.between(3, 5) + invert,
        "-multiply_by " + dice.between(2, 4) + dice.any("", " -duty_cycle 25") + invert,
        edges,
        edges + " -edge_shift {0.05 0.1 0.05}");
  }

  private String generate(Carrier from, String net, String form, String target) {
    String name = newName();
    add(
        "create_generated_clock -name %s -source %s -master_clock %s %s %s",
        name, from.source(), from.clock(), form, target);
    hasDetour |= detoured.contains(net) && !form.contains("-combinational");
    if (lateEdges.containsKey(query(from.clock()))) {
      lateEdges.put(query(name), "-to");
    } else if (form.contains("-invert")) {
      lateEdges.put(query(name), "-fall_to");
    }
    if (dice.oneIn(8)) {
      addLatency(net, name);
    }
    return name;
  }

  private void add(String format, Object... values) {
    commands.add(format.formatted(values));
  }

  private static String query(String clock) {
    return "[get_clocks " + clock + "]";
  }

  String anyNet() {
    return dice.any(carriers).net();
  }

  List<String> commands() {
    return commands;
  }

  List<String> queries() {
    return queries;
  }

  /** Returns the queries for the clocks that are not generated. */
  List<String> primaryQueries() {
    return primaries;
  }

  /** Returns the queries for the pins that have clock-gating checks. */
  List<String> enables() {
    return enables;
  }

  /** Returns those of them whose gate passes the low phase of some clock. */
  List<String> enablesOfLowPulses() {
    return enablesOfLowPulses;
  }

  /**
   * Returns, by a clock's query, the option for those of its edges that may be a period or more
   * late.
   */
  Map<String, String> lateEdges() {
    return lateEdges;
  }
}
