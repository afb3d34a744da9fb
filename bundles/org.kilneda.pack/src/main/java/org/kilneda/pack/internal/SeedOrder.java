package org.kilneda.pack.internal;

import java.util.Arrays;
import org.kilneda.core.circuit.Circuit;

/** The order in which molecules start clusters. */
final class SeedOrder {
  private SeedOrder() {}

  /**
   * Returns the molecules, those with black boxes first, since logic can gather around them.
   *
   * @param criticality by sink pin of the circuit
   */
  static int[] of(
      Circuit circuit,
      MoleculePool pool,
      Attraction attraction,
      float[] criticality,
      Jitter jitter) {
    float[] mostCritical = new float[pool.size()];
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      int sink = pool.moleculeAt(pin);
      int driver = pool.moleculeAt(circuit.driver(circuit.netOf(pin)));
      mostCritical[sink] = Math.max(mostCritical[sink], criticality[pin]);
      mostCritical[driver] = Math.max(mostCritical[driver], criticality[pin]);
    }
    long[] keys = new long[pool.size()];
    for (int id = 0; id < keys.length; id++) {
      boolean isHard = circuit.model(pool.get(id).root()).isHardBlock();
      float merit = attraction.asSeed(mostCritical[id], pool.pinCount(id)) * jitter.ofSeed(id);
      keys[id] = (long) -Float.floatToRawIntBits(merit + (isHard ? 1000 : 100)) << 32 | id;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
