package org.kilneda.timing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.CellModel.Port;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.SourceFile;

/** A small random circuit of LUTs, latches, constants and black boxes, without loops. */
final class ClockedCircuit {
  /** Where the registers' clocks come from. */
  enum Clocking {
    NONE,
    ONE,
    SEVERAL,
    BUFFERED,
    GATED,
    DIVIDED
  }

  private static final CellModel PAIR =
      box(
          4,
          "pair",
          port("a", PortKind.INPUT, -1, 2),
          port("b", PortKind.INPUT, -1, 2, 3),
          port("x", PortKind.OUTPUT, -1),
          port("y", PortKind.OUTPUT, -1));
  private static final CellModel MEMORY =
      box(
          5,
          "memory",
          port("address", PortKind.INPUT, 2),
          port("data", PortKind.OUTPUT, 2),
          port("clk", PortKind.CLOCK, -1));

  /** Has logic between every combination of a registered or plain input and output. */
  private static final CellModel MULTIPLIER =
      box(
          6,
          "multiplier",
          port("a", PortKind.INPUT, 4, 2, 3),
          port("b", PortKind.INPUT, -1, 2, 3),
          port("p", PortKind.OUTPUT, 4),
          port("q", PortKind.OUTPUT, -1),
          port("clk", PortKind.CLOCK, -1));

  private static final List<List<String>> BUFFERS =
      List.of(List.of("1 1"), List.of("0 1"), List.of("1 0"));
  private static final List<List<String>> GATES =
      List.of(
          List.of("11 1"),
          List.of("01 1"),
          List.of("11 0"),
          List.of("1- 1", "-0 1"),
          List.of("10 1", "01 1"));

  private static final CellLibrary LIBRARY = new CellLibrary(3, List.of(PAIR, MEMORY, MULTIPLIER));

  private final CircuitBuilder builder =
      new CircuitBuilder("random", new SourceFile("random", ""), LIBRARY);
  private final Random random;
  private final boolean fallingEdges;
  private final List<Integer> signals = new ArrayList<>();
  private final List<Integer> clocks = new ArrayList<>();
  private final BitSet unread = new BitSet();
  private int atoms;
  private int nets;

  private ClockedCircuit(Random random, boolean fallingEdges) {
    this.random = random;
    this.fallingEdges = fallingEdges;
  }

  static Circuit of(Clocking clocking, Random random) {
    return new ClockedCircuit(random, false).build(clocking);
  }

  /**
   * Returns one in which falling edges count too: they trigger half of the latches, gates may
   * invert a clock, and a clock may be data.
   */
  static Circuit withFallingEdges(Clocking clocking, Random random) {
    return new ClockedCircuit(random, true).build(clocking);
  }

  private Circuit build(Clocking clocking) {
    for (int i = 0; i < 3; i++) {
      signals.add(input());
    }
    addAtom(LIBRARY.lut());
    int constant = drive(1);
    builder.markConstant(constant);
    signals.add(constant);
    addClocks(clocking);
    List<CellModel> models =
        clocks.isEmpty()
            ? List.of(LIBRARY.lut(), PAIR)
            : List.of(
                LIBRARY.lut(),
                LIBRARY.lut(),
                LIBRARY.lut(),
                LIBRARY.latch(),
                PAIR,
                MEMORY,
                MULTIPLIER);
    for (int cell = 0; cell < 16; cell++) {
      addCell(pick(models));
    }
    if (!fallingEdges) {
      clocks.stream().filter(unread::get).forEach(this::addLatchOn);
    }
    for (int net : unread.stream().toArray()) {
      addAtom(LIBRARY.outputPad());
      read(0, 0, net);
    }
    return builder.build();
  }

  private void addClocks(Clocking clocking) {
    if (clocking == Clocking.NONE) {
      return;
    }
    int main = input();
    clocks.add(main);
    switch (clocking) {
      case SEVERAL -> clocks.addAll(List.of(input(), input()));
      case BUFFERED -> clocks.add(gate(main, gate(main)));
      case GATED -> clocks.add(gate(main, input()));
      case DIVIDED -> {
        addCell(LIBRARY.latch());
        clocks.add(signals.get(signals.size() - 1));
      }
      default -> {}
    }
  }

  private void addLatchOn(int clock) {
    addAtom(LIBRARY.latch());
    read(0, 0, signals.get(0));
    drive(1);
    read(2, 0, clock);
  }

  private int input() {
    addAtom(LIBRARY.inputPad());
    return drive(0);
  }

  private int gate(int... inputs) {
    List<String> rows = !fallingEdges ? List.of() : pick(inputs.length == 1 ? BUFFERS : GATES);
    atoms++;
    builder.addAtom(
        "a" + atoms, LIBRARY.lut(), new AtomDetails(atoms, rows, 0, false, Map.of(), Map.of()));
    for (int bit = 0; bit < inputs.length; bit++) {
      read(0, bit, inputs[bit]);
    }
    return drive(1);
  }

  private void addCell(CellModel model) {
    addAtom(model);
    List<Integer> earlier = List.copyOf(signals);
    for (int port = 0; port < model.ports().size(); port++) {
      PortKind kind = model.port(port).kind();
      for (int bit = random.nextInt(model.port(port).width()); bit >= 0; bit--) {
        if (kind == PortKind.OUTPUT) {
          signals.add(drive(port));
        } else {
          read(port, bit, pick(kind == PortKind.CLOCK ? clocks : earlier));
        }
      }
    }
  }

  private void addAtom(CellModel model) {
    atoms++;
    boolean falls = fallingEdges && model.equals(LIBRARY.latch()) && random.nextBoolean();
    builder.addAtom(
        "a" + atoms, model, new AtomDetails(atoms, List.of(), 0, falls, Map.of(), Map.of()));
  }

  private int drive(int port) {
    int net = builder.addNet("n" + nets++);
    builder.addPin(port, 0, net);
    unread.set(net);
    return net;
  }

  private void read(int port, int bit, int net) {
    builder.addPin(port, bit, net);
    unread.clear(net);
  }

  private <E> E pick(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static CellModel box(int index, String name, Port... ports) {
    return new CellModel(index, name, CellModel.Kind.BLACK_BOX, List.of(ports), false);
  }

  private static Port port(String name, PortKind kind, int clockPort, Integer... reaches) {
    return new Port(name, kind, 1, clockPort, List.of(reaches), false);
  }
}
