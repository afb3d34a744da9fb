package org.kilneda.flow.internal.reuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.logic.Cover;
import org.kilneda.core.progress.Progress;

/**
 * Finds the LUTs of a later synthesis that compute what one of an earlier synthesis does, or its
 * inverse, by SAT sweeping (Kuehlmann, ICCAD 2004): random simulation proposes pairs, and they are
 * proved in topological order. Both are put into one network, whose inputs are the outputs of the
 * later cells. Its signals are the later nets, and then the earlier ones.
 */
final class Equivalences {
  static final int NONE = -1;

  /** How many times 64 patterns are simulated. */
  private static final int WORDS = 128;

  /**
   * Functions that are seldom 1 all look alike in a simulation, so only the likeliest are tried.
   */
  private static final int MOST_TRIES = 4;

  private final int firstOld;
  private final int[] inputNow;
  private final int[] equal;
  private final int[] depth;
  private final List<Gate> oldGates = new ArrayList<>();
  private final List<Gate> newGates = new ArrayList<>();

  /** By later net: the signal that was on the same pin of a cell. */
  private final Map<Integer, Integer> onSamePin = new HashMap<>();

  /** By signal: a hash of its simulated values, which its inverse has too, and the first value. */
  private final long[] signature;

  private final BitSet firstValues = new BitSet();

  /** By signal: a bit for each input that it depends on, though inputs share bits. */
  private final long[] support;

  Equivalences(Logic earlier, Logic later, Progress progress) {
    firstOld = later.circuit().netCount();
    inputNow = new int[earlier.circuit().netCount()];
    equal = new int[firstOld];
    signature = new long[firstOld + inputNow.length];
    support = new long[signature.length];
    depth = new int[signature.length];
    Arrays.fill(inputNow, NONE);
    Arrays.fill(equal, NONE);
    join(earlier, later);
    simulate();
    prove(earlier, progress);
  }

  /**
   * Returns the later net that stands for an earlier cell's output or a patched LUT's, or {@link
   * #NONE}.
   */
  int inputNow(int earlierNet) {
    return inputNow[earlierNet];
  }

  /** Returns the earlier net that is proved equal or inverse to a later one, or {@link #NONE}. */
  int twinOf(int net) {
    return equal[net] == NONE ? NONE : (equal[net] >> 1) - firstOld;
  }

  /** Returns the most LUTs on a path to an earlier net, through the later ones of patches. */
  int depthOf(int earlierNet) {
    return depth[firstOld + earlierNet];
  }

  boolean isInverse(int net) {
    return equal[net] != NONE && (equal[net] & 1) == 1;
  }

  private void join(Logic earlier, Logic later) {
    Circuit old = earlier.circuit();
    int[] pins = CellPairs.pinsOf(earlier, later);
    for (int pin = 0; pin < pins.length; pin++) {
      if (pins[pin] >= 0 && old.isDriver(pin)) {
        inputNow[old.netOf(pin)] = later.circuit().netOf(pins[pin]);

      } else if (pins[pin] >= 0) {
        onSamePin.put(later.circuit().netOf(pins[pin]), firstOld + old.netOf(pin));
      }
    }
    long[] scratch = new long[signature.length];
    later.covers().forEach(cover -> newGates.add(Gate.of(cover, net -> net, scratch)));
    Patches.of(gatesOf(earlier, scratch), newGates, onSamePin, signature.length)
        .forEach((signal, net) -> inputNow[signal - firstOld] = net);
    oldGates.addAll(gatesOf(earlier, scratch));
    Arrays.setAll(depth, signal -> signal < firstOld ? later.depth(signal) : 0);
    for (Gate gate : oldGates) {
      depth[gate.output()] =
          1 + signalsInto(gate, earlier).map(signal -> depth[signal]).max().orElseThrow();
    }
  }

  private int signalOf(int earlierNet) {
    return inputNow[earlierNet] == NONE ? firstOld + earlierNet : inputNow[earlierNet];
  }

  /** Leaves out the earlier LUTs that are patched, or depend on a cell which is gone. */
  private List<Gate> gatesOf(Logic earlier, long[] scratch) {
    List<Gate> gates = new ArrayList<>();
    BitSet usable = new BitSet();
    for (Cover cover : earlier.covers()) {
      if (inputNow[cover.output()] == NONE
          && Arrays.stream(earlier.inputsOf(earlier.driverOf(cover.output())))
              .allMatch(net -> usable.get(net) || inputNow[net] != NONE)) {
        usable.set(cover.output());
        gates.add(Gate.of(cover, this::signalOf, scratch));
      }
    }
    return gates;
  }

  private void simulate() {
    List<Gate> gates = new ArrayList<>(newGates);
    gates.addAll(oldGates);
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(support, signal -> 1L << random.nextInt(Long.SIZE));
    for (Gate gate : gates) {
      support[gate.output()] =
          Arrays.stream(gate.inputs()).mapToLong(in -> support[in]).reduce(0, (a, b) -> a | b);
    }
    long[] values = new long[signature.length];
    for (int word = 0; word < WORDS; word++) {
      Arrays.setAll(values, signal -> random.nextLong());
      for (Gate gate : gates) {
        int signal = gate.output();
        values[signal] = gate.ones().evaluate(values);
        if (word == 0) {
          firstValues.set(signal, (values[signal] & 1) != 0);
        }
        long value = firstValues.get(signal) ? ~values[signal] : values[signal];
        signature[signal] = Long.rotateLeft(signature[signal], 5) * 31 + value;
      }
    }
  }

  /**
   * Groups the earlier gates by how many later ones must come first. One behind a patch must not
   * stand for a gate before it, or it might come to read itself.
   */
  private Map<Integer, List<Gate>> byTurn(Logic earlier) {
    int[] turn = new int[signature.length];
    IntStream.range(0, newGates.size()).forEach(at -> turn[newGates.get(at).output()] = at + 1);
    for (Gate gate : oldGates) {
      turn[gate.output()] =
          signalsInto(gate, earlier).map(signal -> turn[signal]).max().orElseThrow();
    }
    return oldGates.stream().collect(Collectors.groupingBy(gate -> turn[gate.output()]));
  }

  /** Returns the signals on the pins of an earlier gate, whether or not it depends on them. */
  private IntStream signalsInto(Gate gate, Logic earlier) {
    return Arrays.stream(earlier.inputsOf(earlier.driverOf(gate.output() - firstOld)))
        .map(this::signalOf);
  }

  private void prove(Logic earlier, Progress progress) {
    Prover prover = new Prover(signature.length);
    Map<Long, List<Integer>> alike = new HashMap<>();
    Map<Integer, List<Gate>> due = byTurn(earlier);
    for (int done = 0; done < newGates.size(); done++) {
      progress.checkpoint((double) done / newGates.size(), "comparing with the earlier logic");
      for (Gate gate : due.getOrDefault(done, List.of())) {
        prover.add(gate);
        alike
            .computeIfAbsent(signature[gate.output()], any -> new ArrayList<>())
            .add(gate.output());
      }
      prover.add(newGates.get(done));
      int net = newGates.get(done).output();
      List<Integer> candidates = alike.getOrDefault(signature[net], List.of());
      for (Integer old : likeliest(net, candidates)) {
        int literal = 2 * old + (firstValues.get(old) == firstValues.get(net) ? 0 : 1);
        if (prover.merge(net, literal)) {
          equal[net] = literal;
          candidates.remove(old);
          break;
        }
      }
    }
  }

  private List<Integer> likeliest(int net, List<Integer> candidates) {
    int before = onSamePin.getOrDefault(net, NONE);
    return candidates.stream()
        .sorted(
            Comparator.comparingInt(
                old -> old == before ? -1 : Long.bitCount(support[old] ^ support[net])))
        .limit(MOST_TRIES)
        .toList();
  }
}
