package org.kilneda.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;

/** Lists the paths of a circuit by walking its pins, with no timing graph. */
final class PinPaths {
  private PinPaths() {}

  /** Returns every path from a register or an input pad to a register or an output pad. */
  static List<List<Integer>> ofData(Circuit circuit) {
    List<List<Integer>> paths = new ArrayList<>();
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      if (circuit.modelPort(pin).isRegistered()
          || kindOf(circuit, pin) == CellModel.Kind.INPUT_PAD) {
        extend(circuit, List.of(pin), paths);
      }
    }
    return paths;
  }

  private static void extend(Circuit circuit, List<Integer> start, List<List<Integer>> paths) {
    for (int pin : successors(circuit, start.get(start.size() - 1))) {
      List<Integer> longer = with(start, pin);
      if (circuit.modelPort(pin).isRegistered()
          || kindOf(circuit, pin) == CellModel.Kind.OUTPUT_PAD) {
        paths.add(longer);
      } else {
        extend(circuit, longer, paths);
      }
    }
  }

  private static List<Integer> successors(Circuit circuit, int pin) {
    if (!circuit.isDriver(pin)) {
      return circuit.modelPort(pin).combinationalSinks().stream()
          .map(port -> circuit.findPin(circuit.atomOf(pin), port, 0))
          .toList();
    }
    int net = circuit.netOf(pin);
    return IntStream.range(0, circuit.isConstant(net) ? 0 : circuit.sinkCount(net))
        .mapToObj(i -> circuit.sink(net, i))
        .toList();
  }

  /** Returns every way through LUTs alone to the clock pin of a registered pin. */
  static List<List<Integer>> ofClock(Circuit circuit, int registered) {
    return into(circuit, clockPin(circuit, registered));
  }

  static int clockPin(Circuit circuit, int registered) {
    return circuit.findPin(
        circuit.atomOf(registered), circuit.modelPort(registered).clockPort(), 0);
  }

  private static List<List<Integer>> into(Circuit circuit, int sink) {
    int driver = circuit.driver(circuit.netOf(sink));
    if (kindOf(circuit, driver) != CellModel.Kind.LUT) {
      return List.of(List.of(driver, sink));
    }
    int atom = circuit.atomOf(driver);
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .filter(pin -> pin != driver)
        .boxed()
        .flatMap(pin -> into(circuit, pin).stream())
        .map(way -> with(with(way, driver), sink))
        .toList();
  }

  /** Returns the pins at which the ways to clock pins begin. */
  static List<Integer> clockSources(Circuit circuit) {
    return IntStream.range(0, circuit.pinCount())
        .filter(pin -> circuit.kindOf(pin) == PortKind.CLOCK)
        .boxed()
        .flatMap(pin -> into(circuit, pin).stream())
        .map(way -> way.get(0))
        .distinct()
        .toList();
  }

  static CellModel.Kind kindOf(Circuit circuit, int pin) {
    return circuit.model(circuit.atomOf(pin)).kind();
  }

  private static List<Integer> with(List<Integer> pins, int pin) {
    List<Integer> longer = new ArrayList<>(pins);
    longer.add(pin);
    return longer;
  }
}
