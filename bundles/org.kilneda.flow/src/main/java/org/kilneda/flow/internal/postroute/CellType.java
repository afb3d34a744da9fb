package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;

/**
 * A cell of the library, which all atoms of one {@link Shape} are instances of. Its pins are
 * numbered as those of such an atom, from its first.
 *
 * <p>Every pin is a scalar, such as {@code addr_3}, because simulators annotate no delay to a bit
 * of a bus. A hard block with logic behind a registered input, or before a registered output, has a
 * further pin inside for the far side of that register.
 */
final class CellType {
  private final String name;
  private final Shape shape;
  private final List<String> pinNames = new ArrayList<>();
  private final Map<Integer, String> innerNames = new TreeMap<>();
  private final List<Arc> arcs = new ArrayList<>();

  /** One bit of a port of the model. */
  record Pin(int port, int bit) {}

  /**
   * All that tells cells apart.
   *
   * @param pins those that are connected
   * @param function that of a LUT
   * @param initialValue that of a flip-flop, in BLIF's coding
   * @param parameters those of a hard block
   * @param passesClock whether it is a hard block with logic on a clock's way
   */
  record Shape(
      CellModel model,
      List<Pin> pins,
      Optional<TruthTable> function,
      boolean fallingEdge,
      int initialValue,
      Map<String, String> parameters,
      boolean passesClock) {
    private static final int ANY_LEVEL = 2;

    static Shape of(Circuit circuit, int atom, boolean passesClock) {
      CellModel model = circuit.model(atom);
      AtomDetails details = circuit.details(atom);
      boolean isHard = model.kind() == CellModel.Kind.BLACK_BOX;
      int[] pins = IntStream.range(circuit.firstPin(atom), circuit.endPin(atom)).toArray();
      int[] inputs = IntStream.of(pins).filter(pin -> !circuit.isDriver(pin)).toArray();
      return new Shape(
          model,
          IntStream.of(pins)
              .mapToObj(pin -> new Pin(circuit.portOf(pin), circuit.bitOf(pin)))
              .toList(),
          model.kind() == CellModel.Kind.LUT
              ? Optional.of(TruthTable.of(circuit, atom, inputs))
              : Optional.empty(),
          details.fallingEdge(),
          Math.min(details.initialValue(), ANY_LEVEL),
          isHard ? details.parameters() : Map.of(),
          isHard && passesClock);
    }
  }

  /** What an arc stands for. */
  enum Role {
    /** A way through logic. */
    LOGIC,
    /** From a clock pin to where its edge launches data. */
    LAUNCH,
    /** From a clock pin to where data must be stable around its edge. */
    CHECK
  }

  /** An end of an arc: a pin, or the far side of the register on that pin. */
  record Node(int pin, String name) {}

  /** A delay or a pair of checks. */
  record Arc(Role role, Node from, Node to) {}

  CellType(String name, Shape shape) {
    this.name = name;
    this.shape = shape;
    Names scope = new Names();
    for (Pin pin : shape.pins()) {
      String port = Names.plain(shape.model().port(pin.port()).name());
      String stem = Character.isLetter(port.charAt(0)) ? port : "p" + port;
      pinNames.add(scope.claim(stem + "_" + pin.bit()));
    }
    for (int pin = 0; pin < pinCount(); pin++) {
      if (clockOf(pin) >= 0 && hasLogic(pin)) {
        innerNames.put(pin, scope.claim(pinName(pin) + (isOutput(pin) ? "_d" : "_q")));
      }
    }
    IntStream.range(0, pinCount()).forEach(this::addArcsOf);
  }

  private boolean hasLogic(int pin) {
    return IntStream.range(0, pinCount())
        .anyMatch(other -> reaches(pin, other) || reaches(other, pin));
  }

  private boolean reaches(int input, int output) {
    return portOf(input).combinationalSinks().contains(shape.pins().get(output).port());
  }

  /** Returns whether a pin is an input of a LUT whose function does not depend on it. */
  boolean ignores(int input) {
    return shape.function().filter(table -> !table.dependsOn(inputIndexOf(input))).isPresent();
  }

  private void addArcsOf(int pin) {
    if (clockOf(pin) >= 0) {
      Node clock = outer(clockOf(pin));
      arcs.add(new Arc(isOutput(pin) ? Role.LAUNCH : Role.CHECK, clock, outer(pin)));
      if (innerNames.containsKey(pin)) {
        arcs.add(new Arc(isOutput(pin) ? Role.CHECK : Role.LAUNCH, clock, inner(pin)));
      }
    }
    IntStream.range(0, pinCount())
        .filter(output -> reaches(pin, output))
        .forEach(output -> arcs.add(new Arc(Role.LOGIC, inner(pin), inner(output))));
  }

  Node outer(int pin) {
    return new Node(pin, pinName(pin));
  }

  /** Returns where the cell's logic meets a pin: the far side of its register, if it has one. */
  Node inner(int pin) {
    return new Node(pin, innerNames.getOrDefault(pin, pinName(pin)));
  }

  boolean isInner(Node node) {
    return !node.name().equals(pinName(node.pin()));
  }

  /** Returns the pin that clocks the register on a pin, or -1 if there is none. */
  int clockOf(int pin) {
    return shape.pins().indexOf(new Pin(portOf(pin).clockPort(), 0));
  }

  /** Returns which input of a LUT's function a pin is. */
  int inputIndexOf(int pin) {
    return (int) IntStream.range(0, pin).filter(other -> !isOutput(other)).count();
  }

  List<String> inputNames() {
    return IntStream.range(0, pinCount())
        .filter(pin -> !isOutput(pin))
        .mapToObj(this::pinName)
        .toList();
  }

  String name() {
    return name;
  }

  Shape shape() {
    return shape;
  }

  int pinCount() {
    return shape.pins().size();
  }

  String pinName(int pin) {
    return pinNames.get(pin);
  }

  CellModel.Port portOf(int pin) {
    return shape.model().port(shape.pins().get(pin).port());
  }

  boolean isOutput(int pin) {
    return portOf(pin).kind() == PortKind.OUTPUT;
  }

  List<Arc> arcs() {
    return arcs;
  }

  /** Returns the edge that triggers its registers, as Verilog and SDF call it. */
  String edge() {
    return shape.fallingEdge() ? "negedge" : "posedge";
  }

  /** Returns how wide a port is up to its last connected bit. */
  int usedWidth(int port) {
    return shape.pins().stream()
        .filter(pin -> pin.port() == port)
        .mapToInt(pin -> pin.bit() + 1)
        .max()
        .orElse(0);
  }
}
