package org.kilneda.flow.internal.reuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.logic.Cover;

/**
 * The function of a LUT, by the paths of its decision tree. They are far fewer than the rows of its
 * table, and each is a clause.
 *
 * @param ones the paths on which the output is 1
 * @param zeros the others
 */
record Gate(int[] inputs, Cover ones, Cover zeros) {
  /**
   * Returns the gate of a cover, on other numbers for its nets.
   *
   * @param scratch has room for a value of each of the cover's nets
   */
  static Gate of(Cover cover, IntUnaryOperator number, long[] scratch) {
    int[] nets = cover.inputs();
    boolean[] table = new boolean[1 << nets.length];
    for (int row = 0; row < table.length; row++) {
      for (int i = 0; i < nets.length; i++) {
        scratch[nets[i]] = row >> i & 1;
      }
      table[row] = (cover.evaluate(scratch) & 1) != 0;
    }
    int[] inputs = Arrays.stream(nets).map(number).toArray();
    int output = number.applyAsInt(cover.output());
    return new Gate(
        inputs,
        new Cover(output, pathsTo(true, table, inputs), false),
        new Cover(output, pathsTo(false, table, inputs), true));
  }

  int output() {
    return ones.output();
  }

  private static int[][] pathsTo(boolean value, boolean[] table, int[] inputs) {
    List<int[]> paths = new ArrayList<>();
    addPaths(value, table, inputs, new int[0], paths);
    return paths.toArray(int[][]::new);
  }

  private static void addPaths(
      boolean value, boolean[] table, int[] inputs, int[] path, List<int[]> paths) {
    if (table.length == 1) {
      if (table[0] == value) {
        paths.add(path);
      }
      return;
    }
    boolean[] low = Arrays.copyOf(table, table.length / 2);
    boolean[] high = Arrays.copyOfRange(table, low.length, table.length);
    if (Arrays.equals(low, high)) {
      addPaths(value, low, inputs, path, paths);
      return;
    }
    int literal = 2 * inputs[Integer.numberOfTrailingZeros(low.length)];
    addPaths(value, high, inputs, extended(path, literal), paths);
    addPaths(value, low, inputs, extended(path, literal + 1), paths);
  }

  private static int[] extended(int[] path, int literal) {
    return IntStream.concat(Arrays.stream(path), IntStream.of(literal)).toArray();
  }
}
