package org.kilneda.flow.synthesis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.formats.yosys.YosysModule;

/**
 * The gates or LUTs of a module in topological order, with a signature of each one's function: a
 * hash of its values under random patterns. The patterns depend only on the names of the ports,
 * registers and hard blocks, so that signatures can be compared before and after mapping.
 */
final class LogicGraph {
  /** The signature of a cell that no pattern moves, or that is no logic. */
  static final long NO_SIGNATURE = 0;

  private static final int WORDS = 16;

  /** The truth tables of Yosys's gates, over the inputs A, B and S, with row 0 last. */
  private static final Map<String, String> GATES =
      Map.of(
          "$_NOT_",
          "01",
          "$_AND_",
          "1000",
          "$_OR_",
          "1110",
          "$_XOR_",
          "0110",
          "$_XNOR_",
          "1001",
          "$_MUX_",
          "11001010");

  private final YosysModule module;
  private final List<YosysModule.Cell> cells;
  private final int[][] inputs;
  private final int[] drivers;

  LogicGraph(YosysModule module) {
    this.module = module;
    cells = module.cells();
    inputs =
        cells.stream()
            .map(
                cell ->
                    cell.bits(false).stream()
                        .mapToInt(bit -> Math.max(bit, YosysModule.ZERO))
                        .toArray())
            .toArray(int[][]::new);
    drivers = new int[module.lastBit() + 1];
    Arrays.fill(drivers, -1);
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int bit : cells.get(cell).bits(true)) {
        if (bit > YosysModule.ONE) {
          drivers[bit] = cell;
        }
      }
    }
  }

  /** Returns the cells that drive a cell's inputs. */
  IntStream driversOf(int cell) {
    return Arrays.stream(inputs[cell]).map(bit -> drivers[bit]).filter(driver -> driver >= 0);
  }

  private String tableOf(int cell) {
    return cells.get(cell).type().equals(BlifEmitter.LUT)
        ? cells.get(cell).parameters().get("LUT")
        : GATES.get(cells.get(cell).type());
  }

  /** Returns the logic, each cell after those that it reads but for where a loop closes. */
  private int[] order() {
    IntList order = new IntList();
    IntList stack = new IntList();
    BitSet seen = new BitSet();
    for (int root = 0; root < cells.size(); root++) {
      stack.add(root);
      while (!stack.isEmpty()) {
        int cell = stack.removeLast();
        if (cell < 0) {
          order.add(~cell);
        } else if (!seen.get(cell) && tableOf(cell) != null) {
          seen.set(cell);
          stack.add(~cell);
          driversOf(cell).forEach(stack::add);
        }
      }
    }
    return order.toArray();
  }

  /** Returns a signature for each cell. A function and its inverse have the same. */
  long[] signatures() {
    int[] order = order();
    long[] signatures = new long[cells.size()];
    long[] inversions = new long[cells.size()];
    long[] values = new long[drivers.length];
    values[YosysModule.ONE] = -1;
    for (int word = 0; word < WORDS; word++) {
      setSources(values, word);
      for (int cell : order) {
        long value = evaluate(tableOf(cell), inputs[cell], inputs[cell].length, 0, values);
        values[cells.get(cell).bit("Y")] = value;
        inversions[cell] = word == 0 ? -(value & 1) : inversions[cell];
        signatures[cell] = 31 * signatures[cell] + (value ^ inversions[cell]);
      }
    }
    return signatures;
  }

  private void setSources(long[] values, int word) {
    module.ports().stream()
        .filter(port -> !port.direction().equals("output"))
        .forEach(port -> randomise(port.name(), port.bits(), values, word));
    for (int cell = 0; cell < cells.size(); cell++) {
      if (tableOf(cell) == null) {
        randomise(cells.get(cell).name(), cells.get(cell).bits(true), values, word);
      }
    }
  }

  private static void randomise(String name, List<Integer> bits, long[] values, int word) {
    SplittableRandom random = new SplittableRandom((long) name.hashCode() * WORDS + word);
    for (int bit : bits) {
      long value = random.nextLong();
      if (bit > YosysModule.ONE) {
        values[bit] = value;
      }
    }
  }

  /** Evaluates the rows of a table from one on, which depend on so many of the inputs. */
  private static long evaluate(String table, int[] inputs, int count, int row, long[] values) {
    if (count == 0) {
      return table.charAt(table.length() - 1 - row) == '1' ? -1 : 0;
    }
    long select = values[inputs[count - 1]];
    return ~select & evaluate(table, inputs, count - 1, row, values)
        | select & evaluate(table, inputs, count - 1, row + (1 << count - 1), values);
  }
}
