package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.Rows;

/**
 * Says how much slower each connection must become for hold, and how much it may for setup.
 *
 * <p>Connections are offered from the startpoints on, and each sees the delay that those before it
 * have really gained. So no slack is spent twice, and delay goes in early, where one detour serves
 * the most paths.
 */
public final class HoldBudgets {
  /** Makes a connection slower if it can, and writes all delays that change. */
  @FunctionalInterface
  public interface Lengthener {
    void lengthen(int connection, float neededNs, float allowedNs);
  }

  private final DelayModel slowest;
  private final CheckPlan setup;
  private final DelayModel fastest;
  private final CheckPlan hold;

  public HoldBudgets(DelayModel slowest, CheckPlan setup, DelayModel fastest, CheckPlan hold) {
    this.slowest = slowest;
    this.setup = setup;
    this.fastest = fastest;
    this.hold = hold;
  }

  /** Returns whether any hold requirement is missed, given the delay of each connection. */
  public boolean isMissed(float[] delayNs) {
    return EndpointSlack.isViolation(new SlackSweep(fastest, hold, delayNs).worstSlackNs());
  }

  /** Returns the least setup slack through each connection; infinite where none is checked. */
  public float[] setupSlackNs(float[] delayNs) {
    SlackSweep sweep = new SlackSweep(slowest, setup, delayNs);
    Rows arcs = Rows.groupBy(slowest.arcConnection(), delayNs.length);
    float[] slackNs = new float[delayNs.length];
    for (int connection = 0; connection < slackNs.length; connection++) {
      slackNs[connection] = slackOf(sweep, arcs.row(connection));
    }
    return slackNs;
  }

  /**
   * Offers each connection on a path that misses hold, once. Those that carry a clock are left out.
   *
   * @param delayNs the live delay of each connection
   * @param keepsWorstSlack whether the worst setup slack must stay as it is, and not only above 0
   */
  public void offer(float[] delayNs, boolean keepsWorstSlack, Lengthener lengthener) {
    TimingGraph graph = slowest.graph();
    SlackSweep late = new SlackSweep(slowest, setup, delayNs);
    SlackSweep early = new SlackSweep(fastest, hold, delayNs);
    float reserveNs =
        keepsWorstSlack && Float.isFinite(late.worstSlackNs())
            ? Math.max(0, late.worstSlackNs())
            : 0;
    int[] connectionOf = slowest.arcConnection();
    Rows arcs = Rows.groupBy(connectionOf, delayNs.length);
    BitSet isDone = clockConnections();
    for (int node = 0; node < graph.nodeCount(); node++) {
      int first = graph.firstArcInto(node);
      int connection = first < graph.endArcInto(node) ? connectionOf[first] : -1;
      if (connection >= 0 && !isDone.get(connection)) {
        isDone.set(connection);
        float holdSlackNs = slackOf(early, arcs.row(connection));
        if (EndpointSlack.isViolation(holdSlackNs)) {
          lengthener.lengthen(
              connection, -holdSlackNs, slackOf(late, arcs.row(connection)) - reserveNs);
        }
      }
      late.pass(node, delayNs);
      early.pass(node, delayNs);
    }
  }

  /** Returns the connections that carry a clock, and so get no detour. */
  public BitSet clockConnections() {
    int[] connectionOf = slowest.arcConnection();
    BitSet carrying = new BitSet();
    Arrays.stream(setup.network().arcs())
        .map(arc -> connectionOf[arc])
        .filter(connection -> connection >= 0)
        .forEach(carrying::set);
    return carrying;
  }

  private float slackOf(SlackSweep sweep, int[] arcs) {
    float slackNs = Float.POSITIVE_INFINITY;
    for (int arc : arcs) {
      slackNs = Math.min(slackNs, sweep.slackInto(slowest.graph().to(arc)));
    }
    return slackNs;
  }
}
