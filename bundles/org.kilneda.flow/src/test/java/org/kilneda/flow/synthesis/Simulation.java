package org.kilneda.flow.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;

/**
 * Simulates a circuit, with the hard blocks of the default architecture. Every change of an input
 * triggers the flip-flops and RAMs whose clocks it moves.
 */
final class Simulation {
  private final Circuit circuit;
  private final Map<String, Integer> atoms = new HashMap<>();
  private final List<Integer> clocked = new ArrayList<>();
  private final Map<Integer, BitSet> memories = new HashMap<>();
  private final BitSet known = new BitSet();
  private final BitSet value = new BitSet();

  Simulation(Circuit circuit) {
    this.circuit = circuit;
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      atoms.put(circuit.atomName(atom), atom);
      if (circuit.model(atom).portIndex("clk") >= 0) {
        clocked.add(atom);
        memories.put(atom, new BitSet());
      }
      if (circuit.details(atom).initialValue() == 1) {
        value.set(netOn(atom, "Q", 0));
      }
    }
  }

  /** Sets an input bit or bus that is no clock. Bits that were swept away are skipped. */
  Simulation set(String input, BigInteger number) {
    for (int bit = 0; bit < 256; bit++) {
      Integer pad = padOf(input, bit);
      if (pad != null) {
        value.set(netOn(pad, "inpad", 0), number.testBit(bit));
      }
    }
    known.clear();
    return this;
  }

  Simulation set(String input, long number) {
    return set(input, BigInteger.valueOf(number));
  }

  BigInteger get(String output) {
    assertThat(padOf("out:" + output, 0)).as(output).isNotNull();
    BigInteger number = BigInteger.ZERO;
    for (int bit = 0; padOf("out:" + output, bit) != null; bit++) {
      number = read(padOf("out:" + output, bit), "outpad", 0) ? number.setBit(bit) : number;
    }
    return number;
  }

  private Integer padOf(String bus, int bit) {
    return atoms.get(bit == 0 && atoms.containsKey(bus) ? bus : bus + "[" + bit + "]");
  }

  void cycle(String clock) {
    edge(clock, true);
    edge(clock, false);
  }

  void edge(String clock, boolean level) {
    List<Integer> armed = clocked.stream().filter(atom -> !isTriggered(atom)).toList();
    set(clock, level ? 1 : 0);
    Map<Integer, Boolean> next = new HashMap<>();
    for (int atom : armed) {
      if (!isTriggered(atom)) {
        continue;
      }
      if (circuit.model(atom).kind() == CellModel.Kind.LATCH) {
        next.put(netOn(atom, "Q", 0), read(atom, "D", 0));
      } else {
        access(atom, next);
      }
    }
    next.remove(-1);
    next.forEach(value::set);
    known.clear();
  }

  private boolean isTriggered(int atom) {
    return read(atom, "clk", 0) != circuit.details(atom).fallingEdge();
  }

  /** A port reads what it writes. What the other port writes is undefined, so it gets it wrong. */
  private void access(int ram, Map<Integer, Boolean> next) {
    List<String> ports = circuit.model(ram).portIndex("we") >= 0 ? List.of("") : List.of("1", "2");
    BitSet memory = memories.get(ram);
    for (String port : ports) {
      if (read(ram, "we" + port, 0)) {
        memory.set(bus(ram, "addr" + port).intValue(), read(ram, "data" + port, 0));
      }
    }
    for (String port : ports) {
      BigInteger address = bus(ram, "addr" + port);
      boolean collides =
          ports.stream()
              .filter(other -> !other.equals(port) && read(ram, "we" + other, 0))
              .anyMatch(other -> bus(ram, "addr" + other).equals(address));
      next.put(netOn(ram, "out" + port, 0), memory.get(address.intValue()) != collides);
    }
  }

  private boolean evaluate(int net) {
    if (!known.get(net)) {
      int pin = circuit.driver(net);
      int atom = circuit.atomOf(pin);
      switch (circuit.model(atom).name()) {
        case ".names" -> value.set(net, lookUp(atom));
        case "adder" -> {
          BigInteger sum = bus(atom, "a").add(bus(atom, "b")).add(bus(atom, "cin"));
          value.set(net, sum.testBit(circuit.modelPort(pin).name().equals("cout") ? 1 : 0));
        }
        case "multiply" ->
            value.set(net, bus(atom, "a").multiply(bus(atom, "b")).testBit(circuit.bitOf(pin)));
        default -> {}
      }
      known.set(net);
    }
    return value.get(net);
  }

  private boolean lookUp(int lut) {
    List<String> cover = circuit.details(lut).cover();
    BigInteger inputs = bus(lut, "in");
    boolean onSet = cover.isEmpty() || cover.get(0).endsWith("1");
    return cover.stream().anyMatch(row -> matches(row, inputs)) == onSet;
  }

  private static boolean matches(String row, BigInteger inputs) {
    return IntStream.range(0, row.indexOf(' '))
        .allMatch(bit -> row.charAt(bit) != (inputs.testBit(bit) ? '0' : '1'));
  }

  private BigInteger bus(int atom, String port) {
    BigInteger number = BigInteger.ZERO;
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (circuit.modelPort(pin).name().equals(port) && evaluate(circuit.netOf(pin))) {
        number = number.setBit(circuit.bitOf(pin));
      }
    }
    return number;
  }

  private boolean read(int atom, String port, int bit) {
    return bus(atom, port).testBit(bit);
  }

  private int netOn(int atom, String port, int bit) {
    int pin = circuit.findPin(atom, circuit.model(atom).portIndex(port), bit);
    return pin < 0 ? -1 : circuit.netOf(pin);
  }
}
