package org.kilneda.place.construct;

import java.util.Arrays;
import org.kilneda.core.collect.FloatList;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * Springs between blocks, and the positions along one axis at which they balance: the minimum of
 * half the sum of {@code weight * distance^2}, found by conjugate gradients with a Jacobi
 * preconditioner.
 */
public final class Springs {
  /** The hold of a block that does not move. */
  public static final double FIXED = Double.POSITIVE_INFINITY;

  /**
   * Every block is held this much more, or those with no path to a fixed one would have no
   * position.
   */
  public static final double LEAST_HOLD = 1e-6;

  private static final double TOLERANCE = 1e-4;
  private static final int MAX_ITERATIONS = 1000;

  private final int blockCount;

  /** By node: the node at the far end of each spring. The hubs of stars follow the blocks. */
  private final Rows farEnds;

  private final float[] weights;
  private final double[] stiffness;

  /** Gathers springs. */
  public static final class Builder {
    private final int blockCount;
    private final IntList ends = new IntList();
    private final FloatList weights = new FloatList();
    private int nodeCount;

    public Builder(int blockCount) {
      this.blockCount = blockCount;
      nodeCount = blockCount;
    }

    public Builder join(int one, int other, double weight) {
      ends.add(one);
      ends.add(other);
      weights.add((float) weight);
      return this;
    }

    /**
     * Joins each pair of some blocks. More than four become the star that pulls in just the same
     * way.
     */
    public Builder joinAll(int[] blocks, double pairWeight) {
      if (blocks.length > 4) {
        int hub = nodeCount++;
        Arrays.stream(blocks).forEach(block -> join(block, hub, blocks.length * pairWeight));
        return this;
      }
      for (int i = 0; i < blocks.length; i++) {
        for (int j = 0; j < i; j++) {
          join(blocks[i], blocks[j], pairWeight);
        }
      }
      return this;
    }

    public Springs build() {
      return new Springs(this);
    }
  }

  private Springs(Builder builder) {
    blockCount = builder.blockCount;
    Rows byNode = Rows.groupBy(builder.ends.toArray(), builder.nodeCount);
    IntList near = new IntList();
    IntList far = new IntList();
    weights = new float[builder.ends.size()];
    stiffness = new double[builder.nodeCount];
    for (int i = 0; i < weights.length; i++) {
      int end = byNode.item(i);
      near.add(builder.ends.get(end));
      far.add(builder.ends.get(end ^ 1));
      weights[i] = builder.weights.get(end / 2);
      stiffness[near.get(i)] += weights[i];
    }
    farEnds = Rows.of(near, far, builder.nodeCount);
  }

  /** Returns the sum of the weights of a block's springs. */
  public double stiffness(int block) {
    return stiffness[block];
  }

  /**
   * Returns how fast the energy grows with one node's position. Stars add nodes after the blocks.
   */
  public double slope(double[] positions, int node) {
    double slope = stiffness[node] * positions[node];
    for (int i = farEnds.start(node), end = farEnds.end(node); i < end; i++) {
      slope -= weights[i] * positions[farEnds.item(i)];
    }
    return slope;
  }

  /**
   * Returns where the blocks come to rest when each is also tied to an anchor.
   *
   * @param holds by block: the weight of the spring to its anchor, or {@link #FIXED}
   */
  public float[] balance(float[] anchors, double[] holds) {
    int count = stiffness.length;
    double[] at = new double[count];
    double[] hold = new double[count];
    double[] inverse = new double[count];
    for (int node = 0; node < count; node++) {
      boolean isFixed = node < blockCount && holds[node] == FIXED;
      at[node] = node < blockCount ? anchors[node] : -slope(at, node) / stiffness[node];
      hold[node] = node < blockCount && !isFixed ? holds[node] + LEAST_HOLD : 0;
      inverse[node] = isFixed ? 0 : 1 / (stiffness[node] + hold[node]);
    }
    descend(at, hold, inverse);
    float[] positions = new float[blockCount];
    for (int block = 0; block < blockCount; block++) {
      positions[block] = (float) at[block];
    }
    return positions;
  }

  /** A node with no inverse never gets a direction, and so stays. */
  private void descend(double[] at, double[] hold, double[] inverse) {
    double[] residual = new double[at.length];
    double[] direction = new double[at.length];
    double[] product = new double[at.length];
    Arrays.setAll(residual, node -> -slope(at, node));
    double first = 0;
    double previous = 1;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double size = 0;
      for (int node = 0; node < at.length; node++) {
        size += inverse[node] * residual[node] * residual[node];
      }
      first = Math.max(first, size);
      if (size <= TOLERANCE * TOLERANCE * first) {
        return;
      }
      for (int node = 0; node < at.length; node++) {
        direction[node] = inverse[node] * residual[node] + size / previous * direction[node];
      }
      double curvature = 0;
      for (int node = 0; node < at.length; node++) {
        product[node] = slope(direction, node) + hold[node] * direction[node];
        curvature += direction[node] * product[node];
      }
      for (int node = 0; node < at.length; node++) {
        at[node] += size / curvature * direction[node];
        residual[node] -= size / curvature * product[node];
      }
      previous = size;
    }
  }
}
