package org.kilneda.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.logic.Cover;
import org.kilneda.core.logic.Relogic;

/** Translates between the covers of LUTs and nodes. */
final class Covers {
  private Covers() {}

  /**
   * Returns the gate of a cover, among nodes that are numbered as the nets are. It may add products
   * to them.
   */
  static Node gateOf(Cover cover, List<Node> nodes) {
    Node blank = nodes.get(cover.output());
    int[][] cubes = cover.cubes();
    if (cubes.length == 1) {
      return blank.as(cover.isInverted(), cubes[0]);
    }
    if (isParity(cover)) {
      boolean listsEven = (cubes[0].length - negationsIn(cubes[0])) % 2 == 0;
      return new Node(
          blank.net(),
          Node.Kind.XOR,
          Arrays.stream(cover.inputs()).map(net -> 2 * net).toArray(),
          cover.isInverted() != listsEven,
          blank.chance(),
          1);
    }
    int[] zeros = new int[cubes.length];
    for (int i = 0; i < zeros.length; i++) {
      if (cubes[i].length != 1) {
        nodes.add(new Node(Node.INNER, Node.Kind.AND, cubes[i], false, 0, 1));
      }
      zeros[i] = (cubes[i].length == 1 ? cubes[i][0] : 2 * (nodes.size() - 1)) ^ 1;
    }
    return blank.as(!cover.isInverted(), zeros);
  }

  private static long negationsIn(int[] cube) {
    return Arrays.stream(cube).filter(literal -> literal % 2 == 1).count();
  }

  private static boolean isParity(Cover cover) {
    int width = cover.inputs().length;
    int[][] cubes = cover.cubes();
    return width > 1
        && width < Integer.SIZE
        && cubes.length == 1 << width - 1
        && Arrays.stream(cubes)
            .allMatch(
                cube ->
                    cube.length == width
                        && Arrays.stream(cube).map(literal -> literal >> 1).distinct().count()
                            == width
                        && negationsIn(cube) % 2 == negationsIn(cubes[0]) % 2)
        && Arrays.stream(cubes).map(Arrays::toString).distinct().count() == cubes.length;
  }

  /** Gives a circuit the LUT of a gate. */
  static void drive(GateNetlist netlist, int number, Relogic circuit) {
    Node gate = netlist.node(number);
    boolean isSum =
        Arrays.stream(gate.literals())
            .anyMatch(literal -> netlist.node(literal >> 1).net() == Node.INNER);
    List<int[]> cubes =
        gate.kind() == Node.Kind.XOR
            ? oddCubes(gate.literals())
            : isSum
                ? Arrays.stream(gate.literals())
                    .mapToObj(
                        zero ->
                            netlist.node(zero >> 1).net() == Node.INNER
                                ? netlist.node(zero >> 1).literals()
                                : new int[] {zero ^ 1})
                    .toList()
                : List.of(gate.literals());
    List<Integer> columns =
        cubes.stream()
            .flatMapToInt(Arrays::stream)
            .mapToObj(literal -> literal >> 1)
            .distinct()
            .toList();
    boolean listsZeros = gate.isInverted() != isSum;
    List<String> rows =
        cubes.stream()
            .flatMap(cube -> rowOf(cube, columns).stream())
            .map(row -> row + (listsZeros ? " 0" : " 1"))
            .toList();
    circuit.drive(
        gate.net(),
        columns.stream().mapToInt(node -> netlist.node(node).net()).toArray(),
        rows.isEmpty() && listsZeros ? List.of("-".repeat(columns.size()) + " 1") : rows);
  }

  private static List<int[]> oddCubes(int[] literals) {
    return IntStream.range(0, 1 << literals.length)
        .filter(ones -> Integer.bitCount(ones) % 2 == 1)
        .mapToObj(
            ones ->
                IntStream.range(0, literals.length)
                    .map(i -> literals[i] ^ ~ones >> i & 1)
                    .toArray())
        .toList();
  }

  /** A cube that contradicts itself has no row. */
  private static Optional<String> rowOf(int[] cube, List<Integer> columns) {
    char[] row = "-".repeat(columns.size()).toCharArray();
    for (int literal : cube) {
      int column = columns.indexOf(literal >> 1);
      if (row[column] == '0' + (literal & 1)) {
        return Optional.empty();
      }
      row[column] = (char) ('1' - (literal & 1));
    }
    return Optional.of(new String(row));
  }
}
