package org.kilneda.pack;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.fabric.Fabric;

/**
 * Adds the adders that take a signal onto or off a carry chain.
 *
 * <p>A carry-in can be reached only from the carry-out before it. Any other signal gets there
 * through an adder that has it on both addends, whose carry-out then equals it. A carry-out that
 * goes anywhere else is read as the sum of one more adder, whose addends are zero. A circuit whose
 * chains need neither is returned as it is.
 */
public final class CarryAdapters {
  private final Circuit circuit;
  private final AdderPorts adder;
  private final CircuitBuilder result;
  private final Set<String> names = new HashSet<>();

  /** By pin: the net that it is on in the result. */
  private final int[] pinNet;

  private int zero = -1;
  private int added;

  private CarryAdapters(Circuit circuit, AdderPorts adder) {
    this.circuit = circuit;
    this.adder = adder;
    result = CircuitBuilder.withNetsOf(circuit);
    pinNet = new int[circuit.pinCount()];
    Arrays.setAll(pinNet, circuit::netOf);
    for (int net = 0; net < circuit.netCount(); net++) {
      names.add(circuit.netName(net));
    }
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      names.add(circuit.atomName(atom));
    }
  }

  /** Returns a circuit with the same function whose carries all run from adder to adder. */
  public static Circuit insert(Circuit circuit, Fabric fabric, DiagnosticSink diagnostics) {
    Circuit adapted = circuit;
    for (AdderPorts adder : AdderPorts.findAll(circuit, fabric)) {
      Circuit given = adapted;
      adapted =
          around(
              net -> needsAdapter(given, adder, net),
              given,
              adder,
              "to take signals onto or off carry chains",
              diagnostics);
    }
    return adapted;
  }

  /** Returns a circuit in which some nets reach carry-ins, and leave carry-outs, through adders. */
  static Circuit around(
      IntPredicate nets,
      Circuit circuit,
      AdderPorts adder,
      String purpose,
      DiagnosticSink diagnostics) {
    int[] chosen = IntStream.range(0, circuit.netCount()).filter(nets).toArray();
    return chosen.length == 0
        ? circuit
        : new CarryAdapters(circuit, adder).rewrite(chosen, purpose, diagnostics);
  }

  private static boolean needsAdapter(Circuit circuit, AdderPorts adder, int net) {
    int carryIns = 0;
    for (int i = 0; i < circuit.sinkCount(net); i++) {
      carryIns += adder.isCarryIn(circuit, circuit.sink(net, i)) ? 1 : 0;
    }
    return adder.isCarryOut(circuit, circuit.driver(net))
        ? carryIns != 1 || circuit.sinkCount(net) != 1
        : carryIns > 0;
  }

  private Circuit rewrite(int[] nets, String purpose, DiagnosticSink diagnostics) {
    Arrays.stream(nets).forEach(this::adapt);
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      result.addAtom(circuit.atomName(atom), circuit.model(atom), circuit.details(atom));
      for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
        result.addPin(circuit.portOf(pin), circuit.bitOf(pin), pinNet[pin]);
      }
    }
    diagnostics.report(
        new Diagnostic(
            Severity.INFO,
            "pack.carry-adapters",
            circuit.source().at(0),
            "",
            "added " + added + (added == 1 ? " adder" : " adders") + " " + purpose,
            ""));
    return result.build();
  }

  private void adapt(int net) {
    int driver = circuit.driver(net);
    if (adder.isCarryOut(circuit, driver)) {
      int constant = zero();
      pinNet[driver] = addAdder(circuit.netName(net) + "$off_chain", driver, constant);
      result.addPin(adder.carryIn(), 0, pinNet[driver]);
      result.addPin(adder.sum(), 0, net);
    }
    for (int i = 0; i < circuit.sinkCount(net); i++) {
      int sink = circuit.sink(net, i);
      if (adder.isCarryIn(circuit, sink)) {
        pinNet[sink] = addAdder(circuit.netName(net) + "$on_chain", sink, net);
        result.addPin(adder.carryOut(), 0, pinNet[sink]);
        if (circuit.isConstant(net)) {
          result.markConstant(pinNet[sink]);
        }
      }
    }
  }

  /** Adds an adder with one net on both addends, and returns a new net for its carry. */
  private int addAdder(String name, int neighbourPin, int addend) {
    added++;
    String unique = unique(name);
    int line = circuit.details(circuit.atomOf(neighbourPin)).line();
    result.addAtom(unique, adder.model(), AtomDetails.atLine(line));
    result.addPin(adder.firstAddend(), 0, addend);
    result.addPin(adder.secondAddend(), 0, addend);
    return result.addNet(unique);
  }

  private int zero() {
    if (zero < 0) {
      String name = unique("$zero");
      zero = result.addNet(name);
      result.markConstant(zero);
      result.addAtom(name, circuit.library().lut(), AtomDetails.atLine(0));
      result.addPin(1, 0, zero);
    }
    return zero;
  }

  private String unique(String wanted) {
    String name = wanted;
    for (int suffix = 2; !names.add(name); suffix++) {
      name = wanted + suffix;
    }
    return name;
  }
}
