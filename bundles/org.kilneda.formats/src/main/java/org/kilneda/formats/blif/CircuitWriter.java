package org.kilneda.formats.blif;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;

/**
 * Writes a circuit as flat BLIF, with the ports that were swept from it. Only a black box that is
 * not named after its first net gets a {@code .cname}, so that a circuit without any stays plain
 * BLIF.
 */
public final class CircuitWriter {
  private static final String OUTPUT_PREFIX = "out:";

  private final Circuit circuit;
  private final FlatBlifText text;

  private CircuitWriter(Circuit circuit, OutputStream out) {
    this.circuit = circuit;
    Stream<String> inputs =
        FlatBlifText.atomsOf(circuit, CellModel.Kind.INPUT_PAD).mapToObj(circuit::atomName);
    Stream<String> unused =
        circuit.sweptPorts().stream().filter(pad -> !pad.startsWith(OUTPUT_PREFIX));
    text =
        new FlatBlifText(
            circuit,
            Stream.concat(inputs, unused),
            FlatBlifText.atomsOf(circuit, CellModel.Kind.OUTPUT_PAD).mapToObj(this::portOf),
            out);
  }

  /** Writes a circuit to a stream. The stream stays open. */
  public static void write(Circuit circuit, OutputStream out) throws IOException {
    CircuitWriter writer = new CircuitWriter(circuit, out);
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      writer.writeAtom(atom);
      writer.text.flushIfLong();
    }
    writer.text.finish();
  }

  private void writeAtom(int atom) {
    switch (circuit.model(atom).kind()) {
      case INPUT_PAD -> text.buffer(circuit.atomName(atom), signalAt(atom, 0));
      case OUTPUT_PAD -> text.buffer(signalAt(atom, 0), portOf(atom));
      case LATCH -> text.latch(atom, port -> signalAt(atom, port));
      case LUT -> {
        int[] inputs = pinsOf(atom).filter(pin -> !circuit.isDriver(pin)).toArray();
        text.lut(
            atom,
            Arrays.stream(inputs).map(circuit::bitOf).toArray(),
            Arrays.stream(inputs).mapToObj(this::signalOn).toList(),
            signalAt(atom, 1));
      }
      default -> writeBlackBox(atom);
    }
  }

  private void writeBlackBox(int atom) {
    text.blackBox(
        atom,
        pinsOf(atom)
            .mapToObj(
                pin ->
                    FlatBlifText.binding(circuit.modelPort(pin), circuit.bitOf(pin), signalOn(pin)))
            .toList());
    if (pinsOf(atom)
        .filter(circuit::isDriver)
        .limit(1)
        .noneMatch(pin -> signalOn(pin).equals(circuit.atomName(atom)))) {
      text.line(".cname", Stream.of(circuit.atomName(atom)));
    }
  }

  private IntStream pinsOf(int atom) {
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom));
  }

  private String portOf(int outputPad) {
    return circuit.atomName(outputPad).substring(OUTPUT_PREFIX.length());
  }

  private String signalAt(int atom, int port) {
    int pin = circuit.findPin(atom, port, 0);
    return pin < 0 ? SignalTracer.UNCONNECTED : signalOn(pin);
  }

  private String signalOn(int pin) {
    return circuit.netName(circuit.netOf(pin));
  }
}
