package org.kilneda.reliability;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A Monte Carlo reliability estimator: it simulates a fault-free and a faulty copy of the netlist
 * on random inputs, 64 samples in each word.
 */
public final class FaultInjection {
  private static final int WORDS = 64;

  private final GateNetlist netlist;
  private final SplittableRandom random;
  private final long[][] sound;
  private final long[][] faulty;
  private final double[] rightByOutput;
  private long right;
  private long samples;

  private FaultInjection(GateNetlist netlist, long seed) {
    this.netlist = netlist;
    random = new SplittableRandom(seed);
    sound = new long[netlist.size()][WORDS];
    faulty = new long[netlist.size()][];
    Arrays.setAll(
        faulty,
        node -> netlist.node(node).kind() == Node.Kind.INPUT ? sound[node] : new long[WORDS]);
    rightByOutput = new double[netlist.outputs().length];
  }

  public static Reliability of(GateNetlist netlist, Sampling sampling) {
    return sampling.until(new FaultInjection(netlist, sampling.seed())::batch);
  }

  private Reliability batch() {
    for (int number = 0; number < sound.length; number++) {
      Node node = netlist.node(number);
      if (node.kind() == Node.Kind.INPUT) {
        RandomBits.fill(sound[number], node.chance(), random);
      } else {
        node.evaluate(sound, sound[number]);
        node.evaluate(faulty, faulty[number]);
        RandomBits.flip(faulty[number], node.faultRate(), random);
      }
    }
    for (int word = 0; word < WORDS; word++) {
      long anyWrong = 0;
      for (int i = 0; i < rightByOutput.length; i++) {
        long wrong = sound[netlist.outputs()[i]][word] ^ faulty[netlist.outputs()[i]][word];
        rightByOutput[i] += Long.bitCount(~wrong);
        anyWrong |= wrong;
      }
      right += Long.bitCount(~anyWrong);
    }
    samples += WORDS * Long.SIZE;
    return Reliability.ofSamples(right, right, rightByOutput, samples);
  }
}
