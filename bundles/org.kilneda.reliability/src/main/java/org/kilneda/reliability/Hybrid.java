package org.kilneda.reliability;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A reliability estimator that samples only the sources of reconvergent fanout, and computes the
 * probabilities of the logic between them.
 *
 * <p>The sources are the inputs, which feed both the sound and the faulty copy, and the stems. What
 * lies between a source and its nearest sources is its super-gate. That is a tree, so its
 * arithmetic is exact once they have values: NOT is 1 - a, AND is a product, and a fault is a
 * scalar.
 *
 * <p>The thesis draws each source with its overall probability times its pairwise coefficients with
 * those before. A gate and its faulty twin are nearly equal, and such a product counts that twice.
 * Here a source is drawn with the value of its own super-gate, which is the exact conditional
 * probability. The estimate is then unbiased, and has a confidence interval.
 */
public final class Hybrid {
  private static final int BATCH = 256;

  private final GateNetlist netlist;
  private final SplittableRandom random;

  /** The chance that each node is 1, given the sources before it. */
  private final double[] sound;

  private final double[] faulty;
  private final double[] rightByNode;
  private double sum;
  private double squares;
  private long samples;

  private Hybrid(GateNetlist netlist, long seed) {
    this.netlist = netlist;
    random = new SplittableRandom(seed);
    sound = new double[netlist.size()];
    faulty = new double[sound.length];
    rightByNode = new double[sound.length];
  }

  public static Reliability of(GateNetlist netlist, Sampling sampling) {
    return sampling.until(new Hybrid(netlist, sampling.seed())::batch);
  }

  private Reliability batch() {
    for (int i = 0; i < BATCH; i++, samples++) {
      double right = sample();
      sum += right;
      squares += right * right;
    }
    return Reliability.ofSamples(
        sum,
        squares,
        Arrays.stream(netlist.outputs()).mapToDouble(output -> rightByNode[output]).toArray(),
        samples);
  }

  private double sample() {
    double allRight = 1;
    for (int number = 0; number < sound.length; number++) {
      Node node = netlist.node(number);
      if (node.kind() == Node.Kind.INPUT) {
        sound[number] = draw(node.chance());
        faulty[number] = sound[number];
        continue;
      }
      sound[number] = valueOf(node, sound);
      double chance = either(valueOf(node, faulty), node.faultRate());
      faulty[number] = netlist.isStem(number) ? draw(chance) : chance;
      if (netlist.isOutput(number)) {
        rightByNode[number] += 1 - either(sound[number], chance);
        allRight *= 1 - either(sound[number], faulty[number]);
      }
    }
    return allRight;
  }

  private double draw(double chance) {
    return random.nextDouble() < chance ? 1 : 0;
  }

  /** Returns the chance of just one of two independent events. */
  private static double either(double a, double b) {
    return a + b - 2 * a * b;
  }

  private static double valueOf(Node node, double[] chances) {
    boolean isAnd = node.kind() == Node.Kind.AND;
    double value = isAnd ? 1 : 0;
    for (int literal : node.literals()) {
      double operand = Math.abs((literal & 1) - chances[literal >> 1]);
      value = isAnd ? value * operand : either(value, operand);
    }
    return node.isInverted() ? 1 - value : value;
  }
}
