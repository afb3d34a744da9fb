package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.List;

/** Random clocks on a netlist's pads, with the gates, dividers and generated clocks behind them. */
final class RandomClocks {
  private final Dice dice;
  private final RandomNetlist netlist;
  private final List<String> commands = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Carrier> carriers = new ArrayList<>();
  private final List<String> controls = new ArrayList<>();

  /** A net that carries clocks, and one of those with the place where it is created. */
  private record Carrier(String net, String clock, String source) {}

  RandomClocks(Dice dice, RandomNetlist netlist) {
    this.dice = dice;
    this.netlist = netlist;
    dice.repeat(1, 3, this::addPad);
    dice.repeat(0, 1, () -> create(""));
    dice.repeat(1, 5, this::derive);
  }

  private void addPad() {
    String net = netlist.input("clk");
    String port = RandomNetlist.port(net);
    carry(new Carrier(net, create(port), port));
    if (dice.oneIn(4)) {
      carriers.add(new Carrier(net, create("-add " + port), port));
    }
  }

  /** Each net that carries a clock gets a register, and some are data too. */
  private void carry(Carrier carrier) {
    carriers.add(carrier);
    controls.add(netlist.addRegister(carrier.net()));
    if (dice.oneIn(10)) {
      netlist.signal(carrier.net());
    }
  }

  private String create(String target) {
    String name = newName();
    int periodPs = dice.any(List.of(2000, 2500, 4000, 5000, 6000, 10_000));
    int risePs = dice.between(0, periodPs / 250) * 100;
    int fallPs = risePs + dice.between(1, periodPs / 200) * 100;
    String waveform = " -waveform {%s %s}".formatted(risePs / 1e3, fallPs / 1e3);
    add(
        "create_clock -name %s -period %s%s %s",
        name, periodPs / 1e3, dice.any("", waveform), target);
    if (dice.oneIn(3)) {
      addLatency(name);
    }
    return name;
  }

  private void addLatency(String clock) {
    if (dice.oneIn(2)) {
      add("set_clock_latency -source %s %s", dice.time(-200, 900), query(clock));
    } else {
      add("set_clock_latency -source -early %s %s", dice.time(0, 300), query(clock));
      add("set_clock_latency -source -late %s %s", dice.time(300, 700), query(clock));
    }
  }

  private String newName() {
    names.add("c" + names.size());
    return names.get(names.size() - 1);
  }

  private void derive() {
    Carrier from = dice.any(carriers);
    switch (dice.between(0, 8)) {
      case 0 -> gate(from, netlist.lut("g", "0 1", from.net()), true);
      case 1, 2 -> {
        String row = dice.any("11", "10", "01", "00");
        String level = dice.any("0", "1");
        String net = netlist.lut("g", row + " " + level, from.net(), control());
        gate(from, net, !row.startsWith(level));
      }
      case 3 ->
          gate(from, netlist.lut("g", "11- 1,1-1 1", from.net(), control(), newControl()), false);
      case 4 -> addMultiplexer(from);
      case 5 -> {
        String net = netlist.name("g");
        netlist.block(net, "clock_buffer", "in=" + from.net(), "out=" + net);
        gate(from, net, false);
      }
      case 6 -> pass(from, netlist.lut("g", "10 1,01 1", from.net(), control()));
      default -> addDivider(from);
    }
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
    }
    return net;
  }

  private void pass(Carrier from, String net) {
    carry(new Carrier(net, from.clock(), from.source()));
  }

  /** Passes a clock on as it is, or names it anew behind the gate or at an output. */
  private void gate(Carrier from, String net, boolean inverts) {
    String output = RandomNetlist.pin(net, "out[0]");
    String form = dice.any("-combinational", "-divide_by 1") + (inverts ? " -invert" : "");
    switch (dice.between(0, 7)) {
      case 0, 1 -> carry(new Carrier(net, generate(from, form, output), output));
      case 2 -> carry(new Carrier(net, create(output), output));
      case 3 -> {
        generate(from, form, RandomNetlist.port(netlist.output(net)));
        pass(from, net);
      }
      default -> pass(from, net);
    }
  }

  private void addMultiplexer(Carrier from) {
    Carrier other = dice.any(carriers);
    String second =
        other.net().equals(from.net()) ? netlist.lut("g", "0 1", from.net()) : other.net();
    pass(from, netlist.lut("g", "01- 1,1-1 1", control(), from.net(), second));
  }

  private void addDivider(Carrier from) {
    String net = netlist.name("half");
    netlist.latch(net, netlist.lut("n", "0 1", net), dice.any("re", "re", "fe"), from.net(), 0);
    String output = RandomNetlist.pin(net, "Q[0]");
    carry(new Carrier(net, generate(from, division(), output), output));
    if (dice.oneIn(4)) {
      carriers.add(new Carrier(net, generate(from, division(), "-add " + output), output));
    }
  }

  private String division() {
    String invert = dice.any("", "", " -invert");
    String edges = "-edges {" + dice.any("1 3 5", "1 3 7", "2 4 6", "3 5 7", "1 2 5") + "}";
    return dice.any(
        "-divide_by 2" + invert,
        "-divide_by " + dice.between(3, 5) + invert,
        "-multiply_by " + dice.between(2, 4) + dice.any("", " -duty_cycle 25") + invert,
        edges,
        edges + " -edge_shift {0.05 0.1 0.05}");
  }

  private String generate(Carrier from, String form, String target) {
    String name = newName();
    add(
        "create_generated_clock -name %s -source %s -master_clock %s %s %s",
        name, from.source(), from.clock(), form, target);
    if (dice.oneIn(8)) {
      addLatency(name);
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

  List<String> queries() {
    return names.stream().map(RandomClocks::query).toList();
  }

  List<String> commands() {
    return commands;
  }
}
