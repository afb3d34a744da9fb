package org.kilneda.pack;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.pack.internal.block.PatternLinks;

/**
 * A one-bit full adder on a dedicated chain, recognised by its shape: three inputs and two outputs
 * of one bit each, none registered, with a pack pattern from one of the outputs to the next one's
 * input. The numbers are positions among the model's ports.
 */
public record AdderPorts(
    CellModel model, int firstAddend, int secondAddend, int carryIn, int sum, int carryOut) {

  /** Returns the adders that a circuit uses. */
  static List<AdderPorts> findAll(Circuit circuit, Fabric fabric) {
    BitSet used = new BitSet();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      used.set(circuit.model(atom).index());
    }
    List<AdderPorts> adders = new ArrayList<>();
    for (CellModel model : circuit.library().models()) {
      if (used.get(model.index())) {
        recognise(model, fabric).ifPresent(adders::add);
      }
    }
    return adders;
  }

  /** Returns the roles of a model's ports, if it is an adder on a chain. */
  public static Optional<AdderPorts> recognise(CellModel model, Fabric fabric) {
    List<Integer> inputs = bits(model, PortKind.INPUT);
    List<Integer> outputs = bits(model, PortKind.OUTPUT);
    if (model.ports().size() != 5 || inputs.size() != 3 || outputs.size() != 2) {
      return Optional.empty();
    }
    for (BlockType type : fabric.blockTypes()) {
      PatternLinks links = new PatternLinks(type);
      for (int i = 0; i < inputs.size() * outputs.size(); i++) {
        int in = i / 2;
        int out = i % 2;
        if (links.isChain(
            new PatternLinks.Kind(
                model.index(), outputs.get(out), model.index(), inputs.get(in)))) {
          return Optional.of(
              new AdderPorts(
                  model,
                  inputs.get((in + 1) % 3),
                  inputs.get((in + 2) % 3),
                  inputs.get(in),
                  outputs.get(1 - out),
                  outputs.get(out)));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Integer> bits(CellModel model, PortKind kind) {
    List<Integer> found = new ArrayList<>();
    for (int port = 0; port < model.ports().size(); port++) {
      CellModel.Port bus = model.port(port);
      if (bus.kind() == kind && bus.width() == 1 && !bus.isRegistered()) {
        found.add(port);
      }
    }
    return found;
  }

  boolean isCarryIn(Circuit circuit, int pin) {
    return circuit.portOf(pin) == carryIn && isAdder(circuit, pin);
  }

  boolean isCarryOut(Circuit circuit, int pin) {
    return circuit.portOf(pin) == carryOut && isAdder(circuit, pin);
  }

  private boolean isAdder(Circuit circuit, int pin) {
    return circuit.model(circuit.atomOf(pin)).index() == model.index();
  }
}
