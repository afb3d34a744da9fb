package org.kilneda.flow.internal.reuse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Guesses where an edit has changed a signal within the logic. If the earlier LUTs behind it read
 * the later signal, they may be right again. A pair of similar signals is taken if that brings the
 * inputs of the cells nearer to what they should be in a random simulation.
 */
final class Patches {
  private static final int WORDS = 32;
  private static final int CANDIDATES = 2;

  /** The most gates that all trials together may evaluate. */
  private static final int MOST_GATES = 1_000_000;

  /** With more signals changed than this, the edit is not a small one. */
  private static final int MOST_CHANGED = 2000;

  private final List<Gate> oldGates;
  private final Map<Integer, Integer> ends;
  private final Map<Integer, Integer> patches = new HashMap<>();

  /** By word, then by signal. */
  private long[][] values;

  private Patches(
      List<Gate> oldGates, List<Gate> newGates, Map<Integer, Integer> ends, int signals) {
    this.oldGates = oldGates;
    this.ends = ends;
    SplittableRandom random = new SplittableRandom(1);
    values = new long[WORDS][];
    for (int word = 0; word < WORDS; word++) {
      long[] row = random.longs(signals).toArray();
      newGates.forEach(gate -> row[gate.output()] = gate.ones().evaluate(row));
      oldGates.forEach(gate -> row[gate.output()] = gate.ones().evaluate(row));
      values[word] = row;
    }
  }

  /**
   * Returns for some earlier signals the later ones that should be read in their place.
   *
   * @param ends by later signal that a cell reads: the earlier one on that pin
   */
  static Map<Integer, Integer> of(
      List<Gate> oldGates, List<Gate> newGates, Map<Integer, Integer> ends, int signals) {
    Patches search = new Patches(oldGates, newGates, ends, signals);
    List<Integer> changed = search.without(newGates, oldGates);
    int trials = changed.size() > MOST_CHANGED ? 0 : MOST_GATES / Math.max(1, oldGates.size());
    List<Integer> gone = search.without(oldGates, newGates);
    for (int signal : changed) {
      for (int old : trials > 0 ? search.likeliest(signal, gone) : List.<Integer>of()) {
        trials--;
        search.attempt(old, signal);
      }
    }
    return search.patches;
  }

  /** Returns the outputs of some gates whose values none of some others has. */
  private List<Integer> without(List<Gate> some, List<Gate> others) {
    Set<Long> known = new HashSet<>();
    others.forEach(gate -> known.add(signatureOf(gate.output())));
    return some.stream()
        .map(Gate::output)
        .filter(signal -> !known.contains(signatureOf(signal)))
        .toList();
  }

  private long signatureOf(int signal) {
    long inversion = -(values[0][signal] & 1);
    return Arrays.stream(values)
        .mapToLong(row -> row[signal] ^ inversion)
        .reduce(0, (hash, word) -> Long.rotateLeft(hash, 5) * 31 + word);
  }

  /** Returns none if an earlier signal is the same by now, thanks to the patches before it. */
  private List<Integer> likeliest(int signal, List<Integer> gone) {
    Map<Integer, Integer> distances = new HashMap<>();
    gone.stream()
        .filter(old -> !patches.containsKey(old))
        .forEach(old -> distances.put(old, distance(values, old, signal)));
    return distances.containsValue(0)
        ? List.of()
        : distances.keySet().stream()
            .sorted(
                Comparator.<Integer, Integer>comparing(distances::get).thenComparing(old -> old))
            .limit(CANDIDATES)
            .toList();
  }

  private static int distance(long[][] words, int one, int other) {
    return Arrays.stream(words).mapToInt(row -> Long.bitCount(row[one] ^ row[other])).sum();
  }

  private void attempt(int old, int signal) {
    if (patches.containsValue(signal)) {
      return;
    }
    patches.put(old, signal);
    long[][] tried = Arrays.stream(values).map(long[]::clone).toArray(long[][]::new);
    BitSet affected = new BitSet();
    for (Gate gate : oldGates) {
      Integer patch = patches.get(gate.output());
      if (gate.output() == old
          || patch == null && Arrays.stream(gate.inputs()).anyMatch(affected::get)) {
        affected.set(gate.output());
        for (long[] row : tried) {
          row[gate.output()] = patch == null ? gate.ones().evaluate(row) : row[patch];
        }
      }
    }
    int gain = 0;
    boolean spoils = false;
    for (Map.Entry<Integer, Integer> end : ends.entrySet()) {
      if (affected.get(end.getValue()) && end.getValue() != old) {
        int before = distance(values, end.getKey(), end.getValue());
        int after = distance(tried, end.getKey(), end.getValue());
        gain += before - after;
        spoils |= before == 0 && after > 0;
      }
    }
    if (gain > 0 && !spoils) {
      values = tried;
    } else {
      patches.remove(old);
    }
  }
}
