package org.kilneda.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Startpoints, or endpoints, that the constraints cannot tell apart: they are on the same edge of
 * the same clock, and the same exceptions name their pins.
 *
 * @param clock its position among the clocks, or their number for terminals that have none
 * @param namedBy those exceptions, by position
 * @param terminals positions in the graph's startpoints or endpoints
 * @param portDelayNs for each of them, the delay outside the device; 0 on a register
 */
public record TerminalGroup(
    int clock, boolean fallingEdge, BitSet namedBy, int[] terminals, float[] portDelayNs) {
  TerminalGroup only(IntPredicate isWanted) {
    int[] members =
        IntStream.range(0, terminals.length)
            .filter(member -> isWanted.test(terminals[member]))
            .toArray();
    float[] delayNs = new float[members.length];
    for (int i = 0; i < members.length; i++) {
      delayNs[i] = portDelayNs[members[i]];
    }
    return new TerminalGroup(
        clock,
        fallingEdge,
        namedBy,
        Arrays.stream(members).map(member -> terminals[member]).toArray(),
        delayNs);
  }
}
