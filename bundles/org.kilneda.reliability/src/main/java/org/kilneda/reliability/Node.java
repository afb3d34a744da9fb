package org.kilneda.reliability;

import java.util.Arrays;

/**
 * An input, a gate, or a product within a gate that is a sum of several.
 *
 * @param net of the circuit, or {@link #INNER}
 * @param literals twice a node, plus 1 if it is negated
 * @param chance that an input is 1, or that a gate flips
 * @param size the drive of a gate
 */
public record Node(
    int net, Kind kind, int[] literals, boolean isInverted, double chance, int size) {
  /** The net of a product within a gate. */
  public static final int INNER = -1;

  /** What a node computes of its literals. An AND of none is 1. */
  public enum Kind {
    INPUT,
    AND,
    XOR
  }

  public boolean isGate() {
    return kind != Kind.INPUT && net != INNER;
  }

  /** Returns the chance that it flips, which only a gate has. */
  public double faultRate() {
    return isGate() ? chance : 0;
  }

  /** Returns this node as an AND of other literals. */
  public Node as(boolean inverted, int... others) {
    return new Node(net, Kind.AND, others, inverted, chance, size);
  }

  /** Computes this node's value in many cases at once, given the words of each node. */
  public void evaluate(long[][] values, long[] result) {
    Arrays.fill(result, kind == Kind.AND ? -1 : 0);
    for (int literal : literals) {
      long[] operand = values[literal >> 1];
      long sign = -(literal & 1);
      if (kind == Kind.AND) {
        for (int i = 0; i < result.length; i++) {
          result[i] &= operand[i] ^ sign;
        }
      } else {
        for (int i = 0; i < result.length; i++) {
          result[i] ^= operand[i] ^ sign;
        }
      }
    }
    for (int i = 0; isInverted && i < result.length; i++) {
      result[i] = ~result[i];
    }
  }
}
