package org.kilneda.core.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;

/**
 * The function of a LUT, as a sum of products.
 *
 * @param cubes the literals of each product: twice a net of the circuit, plus 1 if it is negated
 * @param isInverted whether the products list where the output is 0
 */
public record Cover(int output, int[][] cubes, boolean isInverted) {
  /** Returns the cover of a LUT. An input that is open counts as 0. */
  public static Cover of(Circuit circuit, int lut) {
    List<String> rows = circuit.details(lut).cover();
    List<int[]> cubes = new ArrayList<>();
    for (String row : rows) {
      IntList literals = new IntList();
      boolean isPossible = true;
      for (int column = 0; column < row.length() - 2; column++) {
        int pin = circuit.findPin(lut, 0, column);
        isPossible &= pin >= 0 || row.charAt(column) != '1';
        if (pin >= 0 && row.charAt(column) != '-') {
          literals.add(2 * circuit.netOf(pin) + '1' - row.charAt(column));
        }
      }
      if (isPossible) {
        cubes.add(literals.toArray());
      }
    }
    return new Cover(
        circuit.netOf(circuit.findPin(lut, 1, 0)),
        cubes.toArray(int[][]::new),
        !rows.isEmpty() && rows.get(0).endsWith("0"));
  }

  /** Returns the nets that it reads, each once. */
  public int[] inputs() {
    return Arrays.stream(cubes)
        .flatMapToInt(Arrays::stream)
        .map(literal -> literal >> 1)
        .distinct()
        .toArray();
  }

  /** Evaluates the function on 64 input patterns at once, given a word of values for each net. */
  public long evaluate(long[] nets) {
    long sum = 0;
    for (int[] cube : cubes) {
      long product = -1;
      for (int literal : cube) {
        product &= nets[literal >> 1] ^ -(literal & 1);
      }
      sum |= product;
    }
    return isInverted ? ~sum : sum;
  }
}
