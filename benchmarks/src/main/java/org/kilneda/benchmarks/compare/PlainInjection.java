package org.kilneda.benchmarks.compare;

import java.util.SplittableRandom;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.Node;

/** Fault injection as it is usually first written: one sample, and one gate, at a time. */
final class PlainInjection {
  private PlainInjection() {}

  /** Returns the share of some samples in which all outputs are right. */
  static double of(GateNetlist netlist, long samples, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean[] sound = new boolean[netlist.size()];
    boolean[] faulty = new boolean[sound.length];
    long right = 0;
    for (long sample = 0; sample < samples; sample++) {
      boolean isRight = true;
      for (int number = 0; number < sound.length; number++) {
        Node node = netlist.node(number);
        boolean happens = random.nextDouble() < node.chance();
        boolean isInput = node.kind() == Node.Kind.INPUT;
        sound[number] = isInput ? happens : valueOf(node, sound);
        faulty[number] = isInput ? happens : valueOf(node, faulty) ^ happens;
        isRight &= !netlist.isOutput(number) || sound[number] == faulty[number];
      }
      right += isRight ? 1 : 0;
    }
    return (double) right / samples;
  }

  private static boolean valueOf(Node node, boolean[] values) {
    int ones = 0;
    for (int literal : node.literals()) {
      ones += (values[literal >> 1] ? 1 : 0) ^ literal & 1;
    }
    return node.isInverted()
        ^ (node.kind() == Node.Kind.AND ? ones == node.literals().length : ones % 2 == 1);
  }
}
