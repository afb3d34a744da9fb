package org.kilneda.timing.statistical;

import java.util.function.IntUnaryOperator;
import org.kilneda.timing.ConnectionWeights;

/**
 * Connection weights from the probability of being critical, with a floor and a memory that keep
 * them stable in a router that rips up every net in every round.
 *
 * <p>The chance of being critical is zero for a path with a little slack. Its connections would
 * take any detour, be the worst of the next round, and so on without end. Here a power of the
 * criticality by slack is a floor, and a connection keeps the greatest weight that it has had.
 */
public final class GuardedChances implements ConnectionWeights {
  private final ConnectionWeights chances;
  private final ConnectionWeights slacks;

  /** The greatest weight that each connection has had, or {@code null} before the first update. */
  private float[] greatest;

  public GuardedChances(ConnectionWeights chances, ConnectionWeights slacks) {
    this.chances = chances;
    this.slacks = slacks;
  }

  /** Forgets the earlier weights, since a router calls this as it starts. */
  @Override
  public void locate(IntUnaryOperator x, IntUnaryOperator y) {
    greatest = null;
  }

  @Override
  public double update(float[] delayNs, float[] criticality) {
    greatest = greatest == null ? new float[criticality.length] : greatest;
    float[] bySlack = new float[criticality.length];
    slacks.update(delayNs, bySlack);
    double periodNs = chances.update(delayNs, criticality);
    for (int connection = 0; connection < criticality.length; connection++) {
      float square = bySlack[connection] * bySlack[connection];
      greatest[connection] =
          Math.max(greatest[connection], Math.max(criticality[connection], square * square));
      criticality[connection] = greatest[connection];
    }
    return periodNs;
  }
}
