package org.kilneda.benchmarks.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A netlist for {@code timed-fabric.xml} that grows cell by cell, and knows the SDC queries for the
 * places where its paths start, pass and end.
 */
final class RandomNetlist {
  private final Dice dice;
  private final StringBuilder cells = new StringBuilder();
  private final List<String> inputs = new ArrayList<>();
  private final List<String> outputs = new ArrayList<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private final List<String> signals = new ArrayList<>();
  private final List<String> starts = new ArrayList<>();
  private final List<String> waypoints = new ArrayList<>();
  private final List<String> ends = new ArrayList<>();

  /** Registers get their inputs last, so that paths may lead from any to any. */
  private final List<Runnable> openRegisters = new ArrayList<>();

  private int names;

  RandomNetlist(Dice dice) {
    this.dice = dice;
  }

  static String port(String name) {
    return "[get_ports {" + name + "}]";
  }

  static String pin(String cell, String port) {
    return "[get_pins {" + cell + "." + port + "}]";
  }

  String name(String prefix) {
    return prefix + names++;
  }

  String input(String prefix) {
    inputs.add(name(prefix));
    return inputs.get(inputs.size() - 1);
  }

  String dataInput() {
    String net = input("in");
    starts.add(port(net));
    return signal(net);
  }

  /** Lets logic read a net. If none does, it becomes an output. */
  String signal(String net) {
    signals.add(net);
    unread.add(net);
    return net;
  }

  String anySignal() {
    return read(dice.any(signals));
  }

  private String read(String net) {
    unread.remove(net);
    return net;
  }

  /** Adds a LUT with the rows that commas part, and returns its output. */
  String lut(String prefix, String rows, String... operands) {
    String net = name(prefix);
    Stream.of(operands).forEach(this::read);
    line(".names " + String.join(" ", operands) + " " + net + "\n" + rows.replace(',', '\n'));
    return net;
  }

  /** Adds a LUT of any function, which need not depend on all its inputs. */
  void addLogic() {
    List<String> operands = dice.some(dice.between(2, 4), signals);
    int rowCount = 1 << operands.size();
    String level = dice.any(" 0", " 1");
    String rows =
        dice
            .some(dice.between(1, rowCount - 1), IntStream.range(0, rowCount).boxed().toList())
            .stream()
            .map(row -> Integer.toBinaryString(row | rowCount).substring(1) + level)
            .collect(Collectors.joining(","));
    String net = signal(lut("n", rows, operands.toArray(String[]::new)));
    waypoints.add(pin(net, "out[0]"));
    waypoints.add(pin(net, "in[" + dice.between(0, operands.size() - 1) + "]"));
  }

  /** Adds a constant, straight from a LUT or behind a register. */
  void addConstant(String clock) {
    int level = dice.between(0, 1);
    String net = lut("tie", level == 1 ? "1" : "");
    signals.add(dice.oneIn(2) ? net : latch(name("flag"), net, "re", clock, level));
  }

  String latch(String net, String data, String edge, String clock, int initial) {
    line(".latch " + String.join(" ", read(data), net, edge, clock) + " " + initial);
    return net;
  }

  String addRegister(String clock) {
    String net = signal(name("q"));
    String edge = dice.oneIn(5) ? "fe" : "re";
    openRegisters.add(() -> latch(net, anySignal(), edge, clock, 3));
    String cell = "[get_cells {" + net + "}]";
    starts.add(dice.any(cell, pin(net, "clk[0]"), pin(net, "Q[0]")));
    waypoints.add(pin(net, dice.any("Q[0]", "D[0]")));
    ends.add(dice.any(cell, pin(net, "D[0]")));
    return net;
  }

  void addHardBlock(String clock) {
    String cell = name("h");
    String first = cell + "_0";
    String second = cell + "_1";
    String operands = "%s=" + anySignal() + " %s=" + anySignal();
    switch (dice.between(0, 2)) {
      case 0 -> {
        block(cell, "adder", operands.formatted("a", "b"), "sumout=" + first, "cout=" + second);
        waypoints.add(pin(cell, dice.any("a[0]", "sumout[0]")));
      }
      case 1 -> {
        String pins = operands.formatted("d", "aclr") + " clk=" + clock;
        block(cell, "cleared", pins, "q[0]=" + first, "q[1]=" + second);
        starts.add(pin(cell, dice.any("clk[0]", "q[1]")));
        ends.add(pin(cell, dice.any("d[0]", "aclr[0]")));
      }
      default -> {
        String pins = operands.formatted("held", "direct") + " clk=" + clock;
        block(cell, "pipeline", pins, "late=" + first, "early=" + second);
        starts.add(dice.any("[get_cells {" + cell + "}]", pin(cell, "late[0]")));
        waypoints.add(pin(cell, dice.any("direct[0]", "early[0]", "held[0]", "late[0]")));
        ends.add(dice.any("[get_cells {" + cell + "}]", pin(cell, "held[0]")));
      }
    }
    signal(first);
    signal(second);
  }

  void block(String cell, String model, String... pins) {
    line(".subckt " + model + " " + String.join(" ", pins) + "\n.cname " + cell);
  }

  /** Adds an output, behind a buffer that the reader absorbs, and returns its name. */
  String output(String net) {
    outputs.add(lut("out", "1 1", net));
    return outputs.get(outputs.size() - 1);
  }

  /** Connects the registers, and returns the outputs that it adds for signals. */
  List<String> close() {
    openRegisters.forEach(Runnable::run);
    // Each register is observed, or a loop of them that feeds nothing would be swept away.
    signals.stream().filter(net -> net.startsWith("q") || dice.oneIn(5)).forEach(unread::add);
    List<String> added = List.copyOf(unread).stream().map(this::output).toList();
    dice.some(4, added).forEach(name -> ends.add(port(name)));
    return added;
  }

  private void line(String text) {
    cells.append(text).append('\n');
  }

  List<String> dataInputs() {
    return inputs.stream().filter(net -> net.startsWith("in")).toList();
  }

  List<String> starts() {
    return starts;
  }

  List<String> waypoints() {
    return waypoints;
  }

  List<String> ends() {
    return ends;
  }

  String toBlif() {
    return ".model top\n.inputs %s\n.outputs %s\n%s.end\n"
        .formatted(String.join(" ", inputs), String.join(" ", outputs), cells);
  }
}
