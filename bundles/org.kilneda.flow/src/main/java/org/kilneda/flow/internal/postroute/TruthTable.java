package org.kilneda.flow.internal.postroute;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;

/**
 * The function of a LUT over its connected inputs, with the expressions for it that Liberty and
 * Verilog both read.
 *
 * <p>An expression is the sum of all prime implicants. Only that form has a known level whenever
 * the known inputs decide it, so that a timer finds every constant and a simulator keeps no unknown
 * that the function masks.
 *
 * @param rows bit {@code r} is the output when bit {@code i} of {@code r} is on input {@code i}
 */
record TruthTable(int inputs, BigInteger rows) {
  /** A product: the inputs that must be high and those that must be low, each as a set of bits. */
  private record Cube(int high, int low) {
    static final Cube ALWAYS = new Cube(0, 0);

    Cube and(int input, boolean isHigh) {
      return isHigh ? new Cube(high | 1 << input, low) : new Cube(high, low | 1 << input);
    }

    Cube commonWith(Cube other) {
      return new Cube(high & other.high, low & other.low);
    }

    Cube without(Cube other) {
      return new Cube(high & ~other.high, low & ~other.low);
    }

    String text(List<String> names) {
      return IntStream.range(0, names.size())
          .filter(input -> ((high | low) >> input & 1) == 1)
          .mapToObj(input -> ((low >> input & 1) == 1 ? "!" : "") + names.get(input))
          .collect(Collectors.joining(" & "));
    }
  }

  /** Returns a LUT's function over some of its pins. An input that is open counts as 0. */
  static TruthTable of(Circuit circuit, int lut, int[] inputPins) {
    List<String> cover = circuit.details(lut).cover();
    BigInteger always = allRows(inputPins.length);
    BigInteger listed = BigInteger.ZERO;
    for (String line : cover) {
      BigInteger product = always;
      for (int column = 0; column < line.length() - 2; column++) {
        int input = Arrays.binarySearch(inputPins, circuit.findPin(lut, 0, column));
        BigInteger high = input < 0 ? BigInteger.ZERO : rowsWithHigh(input, inputPins.length);
        product =
            switch (line.charAt(column)) {
              case '1' -> product.and(high);
              case '0' -> product.andNot(high);
              default -> product;
            };
      }
      listed = listed.or(product);
    }
    boolean listsZeros = !cover.isEmpty() && cover.get(0).endsWith("0");
    return new TruthTable(inputPins.length, listsZeros ? always.andNot(listed) : listed);
  }

  private static BigInteger allRows(int inputs) {
    return BigInteger.ONE.shiftLeft(1 << inputs).subtract(BigInteger.ONE);
  }

  private static BigInteger rowsWithHigh(int input, int inputs) {
    BigInteger rows = allRows(input).shiftLeft(1 << input);
    for (int above = input + 1; above < inputs; above++) {
      rows = rows.or(rows.shiftLeft(1 << above));
    }
    return rows;
  }

  boolean isNever() {
    return rows.signum() == 0;
  }

  boolean isAlways() {
    return rows.equals(allRows(inputs));
  }

  /**
   * Returns the condition on the other inputs under which the output follows one, or inverts it.
   */
  TruthTable passes(int input, boolean inverted) {
    BigInteger high = rowsWithHigh(input, inputs);
    BigInteger whenHigh = rows.and(high).shiftRight(1 << input);
    BigInteger whenLow = rows.andNot(high);
    BigInteger half = inverted ? whenLow.andNot(whenHigh) : whenHigh.andNot(whenLow);
    return new TruthTable(inputs, half.or(half.shiftLeft(1 << input)));
  }

  boolean dependsOn(int input) {
    return !passes(input, false).isNever() || !passes(input, true).isNever();
  }

  /**
   * Returns the function in terms of its inputs' names. An input that can force the output stands
   * alone at the top level, as in {@code clk & (a | b)}, which is how a timer knows a clock gate.
   */
  String expression(List<String> names) {
    if (isNever() || isAlways()) {
      return isNever() ? "0" : "1";
    }
    List<Cube> primes = primes(new HashMap<>());
    Cube common = primes.stream().reduce(Cube::commonWith).orElseThrow();
    if (primes.size() == 1) {
      return common.text(names);
    }
    String sum =
        primes.stream()
            .map(cube -> cube.without(common).text(names))
            .map(product -> product.contains("&") ? "(" + product + ")" : product)
            .collect(Collectors.joining(" | "));
    return common.equals(Cube.ALWAYS) ? sum : common.text(names) + " & (" + sum + ")";
  }

  /**
   * Returns the prime implicants, by splitting on the last input. They are those of the two
   * cofactors' product, and each other one of a cofactor with that input's literal.
   */
  private List<Cube> primes(Map<TruthTable, List<Cube>> known) {
    if (isNever() || isAlways()) {
      return isNever() ? List.of() : List.of(Cube.ALWAYS);
    }
    if (!known.containsKey(this)) {
      int last = inputs - 1;
      BigInteger low = rows.and(allRows(last));
      BigInteger high = rows.shiftRight(1 << last);
      Set<Cube> shared = new LinkedHashSet<>(new TruthTable(last, low.and(high)).primes(known));
      List<Cube> primes = new ArrayList<>(shared);
      for (boolean isHigh : List.of(false, true)) {
        new TruthTable(last, isHigh ? high : low)
            .primes(known).stream()
                .filter(cube -> !shared.contains(cube))
                .forEach(cube -> primes.add(cube.and(last, isHigh)));
      }
      known.put(this, primes);
    }
    return known.get(this);
  }
}
