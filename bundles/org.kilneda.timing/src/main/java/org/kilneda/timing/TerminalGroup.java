package org.kilneda.timing;

import java.util.BitSet;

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
    int clock, boolean fallingEdge, BitSet namedBy, int[] terminals, float[] portDelayNs) {}
