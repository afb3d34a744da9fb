package org.kilneda.pack.internal;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbType;

/** A set of the pins of cell models, such as "bit 0 of an adder's carry-in", wherever they lie. */
final class PinKinds {
  /** By model and port, the bits. */
  private final BitSet[][] bits;

  PinKinds(CellLibrary library) {
    bits =
        library.models().stream()
            .map(model -> model.ports().stream().map(port -> new BitSet()).toArray(BitSet[]::new))
            .toArray(BitSet[][]::new);
  }

  /** Adds the kinds of some pins of a block type's primitives, and returns this set. */
  PinKinds add(BlockType type, IntPredicate wanted) {
    for (int pin : IntStream.range(0, type.pinCount()).filter(wanted).toArray()) {
      PbType primitive = type.nodeOf(pin).type();
      bits[primitive.model().index()][type.portOf(pin).modelPort()].set(type.bitOf(pin));
    }
    return this;
  }

  boolean contains(Circuit circuit, int pin) {
    return bits[circuit.model(circuit.atomOf(pin)).index()][circuit.portOf(pin)].get(
        circuit.bitOf(pin));
  }
}
