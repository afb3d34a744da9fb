package org.kilneda.timing;

/**
 * A startpoint or an endpoint, under one clock edge that times it.
 *
 * @param index its position among the graph's startpoints or endpoints
 * @param clock its position among the clocks, or their number if there is none
 * @param clockVertex where that edge arrives in the {@link ClockNetwork}; {@link TaggedGraph#NONE}
 *     if no latency counts
 * @param portDelayNs the delay outside the device
 * @param marginNs the setup or hold time of a clock gate
 */
public record TimedTerminal(
    int index,
    Role role,
    int clock,
    boolean fallingEdge,
    int clockVertex,
    float portDelayNs,
    float marginNs) {
  /** What a terminal is. */
  public enum Role {
    REGISTER,
    PORT,
    /** The source of a clock that is data too. */
    CLOCK_SOURCE,
    /** The enable of a clock gate. */
    GATE
  }

  /** Returns a number for the clock edge, by which terminals sort. */
  int edge() {
    return 2 * clock + (fallingEdge ? 1 : 0);
  }

  /** Returns a key that endpoints share whose paths with some tag the clocks alone treat alike. */
  long keyUnder(int tag) {
    return (long) tag << Integer.SIZE | 2L * edge() + (role == Role.GATE ? 1 : 0);
  }

  TimedTerminal withoutLatency() {
    return new TimedTerminal(
        index, role, clock, fallingEdge, TaggedGraph.NONE, portDelayNs, marginNs);
  }

  /** Returns a startpoint's delay after its clock edge. A clock's own source has none. */
  public float clockToOutputNs(DelayModel delays) {
    return role == Role.CLOCK_SOURCE ? 0 : delays.clockToOutputNs()[index];
  }

  /** Returns an endpoint's setup or hold time. */
  public float guardNs(DelayModel delays) {
    return role == Role.GATE ? marginNs : delays.guardNs()[index];
  }
}
