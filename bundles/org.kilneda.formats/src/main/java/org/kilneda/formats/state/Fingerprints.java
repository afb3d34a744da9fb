package org.kilneda.formats.state;

import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;

/**
 * Hashes of 64 bits for names and for how an atom is wired, which do not depend on any numbering.
 */
final class Fingerprints {

  private final Circuit circuit;
  private final long[] nets;

  Fingerprints(Circuit circuit) {
    this(
        circuit,
        IntStream.range(0, circuit.netCount())
            .mapToLong(net -> of(circuit.netName(net)))
            .toArray());
  }

  /** Takes other hashes for the nets' names, such as those that they had in an earlier run. */
  Fingerprints(Circuit circuit, long[] nets) {
    this.circuit = circuit;
    this.nets = nets;
  }

  static long of(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = mixed(hash, text.charAt(i));
    }
    return hash;
  }

  static long mixed(long hash, long value) {
    long product = (hash ^ value) * 0x9E3779B97F4A7C15L;
    return product ^ product >>> 29;
  }

  long ofNet(int net) {
    return nets[net];
  }

  long ofAtom(int atom) {
    return of(circuit.atomName(atom));
  }

  /** A LUT's function is no part of it, since no stage depends on that. */
  long ofWiring(int atom) {
    long hash = circuit.model(atom).index() + 1;
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      hash =
          mixed(
              mixed(hash, (long) circuit.portOf(pin) << 32 | circuit.bitOf(pin)),
              nets[circuit.netOf(pin)]);
    }
    return hash;
  }
}
