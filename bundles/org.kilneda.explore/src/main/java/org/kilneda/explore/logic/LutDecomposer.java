package org.kilneda.explore.logic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.kilneda.core.logic.Cover;

/**
 * Turns a LUT into few gates. A truth table of up to six inputs gives up pairs of inputs that act
 * as one, the earliest first, and is split on an input where there is no such pair. A wider LUT
 * stays a sum of products.
 */
final class LutDecomposer {
  /** The truth table of each of six inputs. */
  static final long[] INPUTS = {
    0xAAAA_AAAA_AAAA_AAAAL,
    0xCCCC_CCCC_CCCC_CCCCL,
    0xF0F0_F0F0_F0F0_F0F0L,
    0xFF00_FF00_FF00_FF00L,
    0xFFFF_0000_FFFF_0000L,
    0xFFFF_FFFF_0000_0000L
  };

  private final Gates gates;
  private final long[] netValues;

  LutDecomposer(Gates gates) {
    this.gates = gates;
    netValues = new long[gates.logic().circuit().netCount()];
  }

  int literalOf(Cover cover, int[] literalOfNet) {
    int[] inputs = cover.inputs();
    if (inputs.length > INPUTS.length) {
      IntStream zeros =
          Arrays.stream(cover.cubes())
              .mapToInt(
                  cube ->
                      product(
                              Arrays.stream(cube)
                                  .map(literal -> literalOfNet[literal >> 1] ^ literal & 1))
                          ^ 1);
      return product(zeros) ^ (cover.isInverted() ? 0 : 1);
    }
    for (int i = 0; i < inputs.length; i++) {
      netValues[inputs[i]] = INPUTS[i];
    }
    return build(
        cover.evaluate(netValues), Arrays.stream(inputs).map(net -> literalOfNet[net]).toArray());
  }

  private int product(IntStream literals) {
    PriorityQueue<Integer> earliest =
        new PriorityQueue<>(
            Comparator.comparingInt((Integer literal) -> gates.level(literal >> 1))
                .thenComparingInt(literal -> literal));
    earliest.add(1);
    literals.forEach(earliest::add);
    while (earliest.size() > 1) {
      earliest.add(gates.and(earliest.remove(), earliest.remove()));
    }
    return earliest.remove();
  }

  private static long cofactor(long table, int input, int value) {
    long half = table & (value == 1 ? INPUTS[input] : ~INPUTS[input]);
    return half | (value == 1 ? half >>> (1 << input) : half << (1 << input));
  }

  private static IntStream supportOf(long table) {
    return IntStream.range(0, INPUTS.length).filter(input -> cofactor(table, input, 0) != table);
  }

  private int build(long table, int[] literals) {
    List<Integer> support =
        supportOf(table)
            .boxed()
            .sorted(Comparator.comparingInt(input -> gates.level(literals[input] >> 1)))
            .toList();
    if (support.size() < 2) {
      return (support.isEmpty() ? 0 : literals[support.get(0)]) ^ (int) (table & 1);
    }
    for (int later = 1; later < support.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        int merged = merge(table, literals, support.get(earlier), support.get(later));
        if (merged >= 0) {
          return merged;
        }
      }
    }
    return split(
        table,
        literals,
        Collections.min(support, Comparator.comparingLong(input -> costOfSplit(table, input))));
  }

  /** Builds a function that sees two inputs only through one gate, or returns -1 if it does not. */
  private int merge(long table, int[] literals, int a, int b) {
    long[] cases =
        IntStream.range(0, 4)
            .mapToLong(both -> cofactor(cofactor(table, a, both & 1), b, both >> 1))
            .toArray();
    if (Arrays.stream(cases).distinct().count() != 2) {
      return -1;
    }
    int odd =
        IntStream.range(0, 4)
            .filter(both -> Arrays.stream(cases).filter(other -> other == cases[both]).count() == 1)
            .findFirst()
            .orElse(-1);
    int[] fewer = literals.clone();
    fewer[a] =
        odd < 0
            ? gates.xor(literals[a], literals[b])
            : gates.and(literals[a] ^ ~odd & 1, literals[b] ^ ~odd >> 1 & 1);
    int high = odd < 0 ? 1 : odd;
    return build(cases[high] & INPUTS[a] | cases[high ^ 1] & ~INPUTS[a], fewer);
  }

  private static long costOfSplit(long table, int input) {
    long low = cofactor(table, input, 0);
    long high = cofactor(table, input, 1);
    boolean isUnate = (low & high) == low || (low & high) == high;
    return supportOf(low).count()
        + (low == ~high ? 0 : supportOf(high).count() + (isUnate ? 0 : 1));
  }

  private int split(long table, int[] literals, int input) {
    long low = cofactor(table, input, 0);
    long high = cofactor(table, input, 1);
    int select = literals[input];
    int ifLow = build(low, literals);
    if (low == ~high) {
      return gates.xor(select, ifLow);
    }
    int ifHigh = build(high, literals);
    if (ifLow == 1 || ifHigh == 1) {
      return ifLow == 1 ? gates.or(select ^ 1, ifHigh) : gates.or(select, ifLow);
    }
    return gates.or(
        (low & high) == low ? ifLow : gates.and(select ^ 1, ifLow),
        (low & high) == high ? ifHigh : gates.and(select, ifHigh));
  }
}
