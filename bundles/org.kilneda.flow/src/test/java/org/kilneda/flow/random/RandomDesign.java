package org.kilneda.flow.random;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small random design that a {@link RandomFabric} can implement: logic, constants, flip-flops
 * with initial values, carry chains and hard blocks, on gated, inverted, divided and switched
 * clocks, some of which are data too. It knows how long each flip-flop's setup check may take.
 */
final class RandomDesign {
  /** The period of every clock. It dwarfs all delays, so a slack shows which edges were paired. */
  static final double PERIOD_NS = 10_000;

  private static final int RISING = 1;
  private static final int FALLING = 2;
  private static final int BOTH = RISING | FALLING;

  /**
   * Marks a signal whose launching edges are not known, as it may stem from a clock or a constant.
   */
  private static final int UNSURE = 4;

  /**
   * A net that carries data.
   *
   * @param launches the edges of the defined clocks at which it can change
   * @param isLive whether it certainly is no constant
   */
  private record Signal(String net, int launches, boolean isLive) {}

  /** A net that carries a clock, with the edges of the defined clocks at which it rises. */
  private record Clock(String net, int rises) {
    int edges(boolean isFalling) {
      return isFalling && rises != BOTH ? BOTH - rises : rises;
    }
  }

  private final Random random;
  private final RandomFabric fabric;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Signal> signals = new ArrayList<>();
  private final List<Clock> clocks = new ArrayList<>();
  private final List<String> dataPads = new ArrayList<>();
  private final List<String> definedClocks = new ArrayList<>();
  private final Map<String, Double> allowedNs = new TreeMap<>();
  private final List<Runnable> openRegisters = new ArrayList<>();
  private final boolean hasFallingEdges;
  private int names;

  RandomDesign(Random random, RandomFabric fabric) {
    this.random = random;
    this.fabric = fabric;
    hasFallingEdges = random.nextBoolean();
    for (int i = random.nextInt(2, 6); i > 0; i--) {
      dataPads.add(pad("in"));
    }
    dataPads.forEach(net -> signals.add(new Signal(net, 0, true)));
    for (int i = random.nextInt(1, 3); i > 0; i--) {
      define(pad("clk"));
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      deriveClock();
    }
    for (int i = random.nextInt(4, 30); i > 0; i--) {
      addPart();
    }
    openRegisters.forEach(Runnable::run);
    addOutputs();
  }

  List<Cell> cells() {
    return cells;
  }

  /** Returns the time that setup allows at each flip-flop for which that is certain. */
  Map<String, Double> allowedNs() {
    return allowedNs;
  }

  String toSdc() {
    return definedClocks.stream()
        .map(net -> "create_clock -period " + PERIOD_NS + " " + net + "\n")
        .collect(Collectors.joining());
  }

  String toBlif() {
    String declarations =
        cells.stream()
            .filter(Cell::isHardBlock)
            .map(Cell::model)
            .distinct()
            .map(RandomFabric::declarationOf)
            .collect(Collectors.joining());
    return cells.stream()
        .sorted((one, other) -> Boolean.compare(isPad(other), isPad(one)))
        .map(Cell::toBlif)
        .collect(Collectors.joining("", ".model top\n", ".end\n" + declarations));
  }

  private static boolean isPad(Cell cell) {
    return cell.model().endsWith("put");
  }

  private String pad(String prefix) {
    String net = name(prefix);
    cells.add(Cell.of(net, ".input", Map.of(), Map.of("inpad[0]", net)));
    return net;
  }

  private void define(String net) {
    definedClocks.add(net);
    clocks.add(new Clock(net, RISING));
  }

  private void deriveClock() {
    Clock from = any(clocks);
    Clock other = any(clocks);
    String enable = any(dataPads);
    switch (random.nextInt(7)) {
      case 0 -> addClock(from.edges(true), List.of("0 1"), from.net());
      case 1 -> addClock(from.rises(), List.of("11 1"), from.net(), enable);
      case 2 -> addClock(from.edges(true), List.of("11 0"), enable, from.net());
      case 3 -> addClock(BOTH, List.of("10 1", "01 1"), from.net(), enable);
      case 4 ->
          addClock(
              from.rises() | other.rises(),
              List.of("01- 1", "1-1 1"),
              enable,
              from.net(),
              other.net());
      case 5 -> {
        String half = name("half");
        latch(half, lut(List.of("0 1"), List.of(half)), from.net(), random.nextInt(2), false);
        define(half);
      }
      default -> {
        String buffered =
            fabric.hasHardBlocks()
                ? hardBlock("clock_buffer", pins("in[0]", from.net()))
                : lut(List.of("1 1"), List.of(from.net()));
        clocks.add(new Clock(buffered, from.rises()));
      }
    }
  }

  private void addClock(int rises, List<String> cover, String... inputs) {
    clocks.add(new Clock(lut(cover, List.of(inputs)), rises));
  }

  private void addPart() {
    int kind = random.nextInt(20);
    if (kind < 2) {
      addConstant();
    } else if (kind < 7) {
      addRegister();
    } else if (kind < 8) {
      signals.add(new Signal(any(clocks).net(), UNSURE, true));
    } else if (kind < 10 && fabric.hasAdders()) {
      addChain();
    } else if (kind < 13 && fabric.hasHardBlocks()) {
      addHardBlock();
    } else {
      addLogic(some(random.nextInt(1, fabric.lutSize() + 1)));
    }
  }

  /** Adds a constant, and often a flip-flop behind it that may or may not start at its level. */
  private void addConstant() {
    String net = lut(random.nextBoolean() ? List.of() : List.of("1"), List.of());
    signals.add(new Signal(net, 0, false));
    if (random.nextBoolean()) {
      String flag = name("flag");
      latch(flag, net, any(clocks).net(), initialValue(), false);
      signals.add(new Signal(flag, UNSURE, false));
    }
  }

  private void addLogic(List<Signal> inputs) {
    int size = inputs.size();
    String level = random.nextBoolean() ? " 1" : " 0";
    int first = random.nextInt(1 << size);
    List<String> cover =
        IntStream.range(0, 1 << size)
            .filter(row -> row == first || row != (first ^ 1) && random.nextBoolean())
            .mapToObj(row -> Integer.toBinaryString(row | 1 << size).substring(1) + level)
            .toList();
    addDependent(lut(cover, inputs.stream().map(Signal::net).toList()), inputs);
  }

  private Signal addDependent(String net, List<Signal> inputs) {
    Signal signal =
        new Signal(
            net,
            inputs.stream()
                .mapToInt(input -> input.isLive() ? input.launches() : UNSURE)
                .reduce(0, (a, b) -> a | b),
            inputs.stream().anyMatch(Signal::isLive));
    signals.add(signal);
    return signal;
  }

  /** Adds a flip-flop, whose input is chosen last so that it may close a loop. */
  private void addRegister() {
    String net = name("q");
    Clock clock = any(clocks);
    boolean isFalling = hasFallingEdges && isRare();
    int captures = clock.edges(isFalling);
    signals.add(new Signal(net, captures, true));
    openRegisters.add(
        () -> {
          Signal input = any(signals.stream().filter(Signal::isLive).toList());
          latch(net, input.net(), clock.net(), initialValue(), isFalling);
          if (input.launches() > 0 && input.launches() < UNSURE) {
            boolean isHalf = (input.launches() | captures) == BOTH;
            allowedNs.put(net, isHalf ? PERIOD_NS / 2 : PERIOD_NS);
          }
        });
  }

  /** Adds a carry chain, which may start from any signal and whose carries may go anywhere. */
  private void addChain() {
    Signal carry = random.nextBoolean() ? any(signals) : null;
    for (int bits = random.nextInt(1, 6); bits > 0; bits--) {
      List<Signal> inputs = new ArrayList<>(some(2));
      Map<String, String> pins = pins("a[0]", inputs.get(0).net(), "b[0]", inputs.get(1).net());
      if (carry != null) {
        pins.put("cin[0]", carry.net());
        inputs.add(carry);
      }
      String sum = name("sum");
      String out = name("carry");
      cells.add(Cell.of(sum, "adder", pins, pins("sumout[0]", sum, "cout[0]", out)));
      addDependent(sum, inputs);
      carry = addDependent(out, inputs);
      if (random.nextInt(4) > 0) {
        signals.remove(carry);
      }
    }
  }

  private void addHardBlock() {
    List<Signal> inputs = some(3);
    Map<String, String> pair = pins("in[0]", inputs.get(0).net(), "in[1]", inputs.get(1).net());
    Clock clock = any(clocks);
    switch (random.nextInt(4)) {
      case 0 -> addDependent(hardBlock("gate", pair), inputs.subList(0, 2));
      case 1 -> signals.add(new Signal(hardBlock("sensor", pair), 0, true));
      case 2 -> {
        String net =
            hardBlock("toggle", pins("clear[0]", inputs.get(0).net(), "clk[0]", clock.net()));
        signals.add(new Signal(net, clock.rises(), true));
      }
      default -> {
        for (Signal data : some(random.nextInt(1, 4))) {
          Map<String, String> pins =
              pins("addr[0]", inputs.get(0).net(), "addr[1]", inputs.get(1).net());
          pins.putAll(
              pins("data[0]", data.net(), "we[0]", inputs.get(2).net(), "clk[0]", clock.net()));
          signals.add(new Signal(hardBlock("single_port_ram", pins), clock.rises(), true));
        }
      }
    }
  }

  /**
   * Gives a pad to each signal that nothing reads, so that little is swept away, and to some more.
   */
  private void addOutputs() {
    Set<String> read = new HashSet<>();
    cells.forEach(cell -> read.addAll(cell.inputs().values()));
    Stream.concat(
            signals.stream().map(Signal::net).filter(net -> !read.contains(net) || isRare()),
            Stream.of(signals.get(signals.size() - 1).net()))
        .distinct()
        .map(net -> isInput(net) ? lut(List.of("1 1"), List.of(net)) : net)
        .forEach(
            net -> cells.add(Cell.of("out:" + net, ".output", Map.of("outpad[0]", net), Map.of())));
  }

  private static boolean isInput(String net) {
    return net.startsWith("in") || net.startsWith("clk");
  }

  private boolean isRare() {
    return random.nextInt(5) == 0;
  }

  private int initialValue() {
    return any(List.of(0, 1, 3));
  }

  private String lut(List<String> cover, List<String> inputs) {
    String net = name("n");
    Map<String, String> pins = new LinkedHashMap<>();
    inputs.forEach(input -> pins.put("in[" + pins.size() + "]", input));
    cells.add(new Cell(net, ".names", pins, Map.of("out[0]", net), cover, 0, false));
    return net;
  }

  private void latch(String net, String data, String clock, int initial, boolean isFalling) {
    Map<String, String> pins = pins("D[0]", data, "clk[0]", clock);
    cells.add(new Cell(net, ".latch", pins, Map.of("Q[0]", net), List.of(), initial, isFalling));
  }

  private String hardBlock(String model, Map<String, String> inputs) {
    String net = name(model);
    cells.add(Cell.of(net, model, inputs, Map.of("out[0]", net)));
    return net;
  }

  private static Map<String, String> pins(String... pinsAndNets) {
    Map<String, String> pins = new LinkedHashMap<>();
    for (int i = 0; i < pinsAndNets.length; i += 2) {
      pins.put(pinsAndNets[i], pinsAndNets[i + 1]);
    }
    return pins;
  }

  private String name(String prefix) {
    return prefix + names++;
  }

  private List<Signal> some(int count) {
    return Stream.generate(() -> any(signals)).limit(count).toList();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
