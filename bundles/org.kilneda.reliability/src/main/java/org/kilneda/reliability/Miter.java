package org.kilneda.reliability;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Pairs a netlist with a faulty copy, and compares their outputs, in any algebra of signals. */
final class Miter {
  /** Boolean operations on signals that are numbered. */
  interface Algebra {
    int one();

    /** Returns a new, independent signal that is 1 with a chance. */
    int variable(double chance);

    int not(int a);

    int and(int a, int b);

    int xor(int a, int b);
  }

  private Miter() {}

  /**
   * Returns the signal that says that an output is right for each, and then that for all together.
   */
  static int[] of(GateNetlist netlist, Algebra algebra) {
    int[] sound = new int[netlist.size()];
    int[] faulty = new int[sound.length];
    int[] right = new int[sound.length];
    int allRight = algebra.one();
    for (int number = 0; number < sound.length; number++) {
      Node node = netlist.node(number);
      boolean isInput = node.kind() == Node.Kind.INPUT;
      sound[number] = isInput ? algebra.variable(node.chance()) : valueOf(node, sound, algebra);
      boolean isSame =
          Arrays.stream(node.literals())
              .allMatch(literal -> sound[literal >> 1] == faulty[literal >> 1]);
      faulty[number] = isSame ? sound[number] : valueOf(node, faulty, algebra);
      if (node.faultRate() > 0) {
        faulty[number] = algebra.xor(faulty[number], algebra.variable(node.faultRate()));
      }
      if (netlist.isOutput(number)) {
        right[number] = algebra.not(algebra.xor(sound[number], faulty[number]));
        allRight = algebra.and(allRight, right[number]);
      }
    }
    return IntStream.concat(
            Arrays.stream(netlist.outputs()).map(output -> right[output]), IntStream.of(allRight))
        .toArray();
  }

  private static int valueOf(Node node, int[] signals, Algebra algebra) {
    int value =
        Arrays.stream(node.literals())
            .map(
                literal ->
                    literal % 2 == 0 ? signals[literal >> 1] : algebra.not(signals[literal >> 1]))
            .reduce(node.kind() == Node.Kind.AND ? algebra::and : algebra::xor)
            .orElseGet(algebra::one);
    return node.isInverted() ? algebra.not(value) : value;
  }
}
