package org.kilneda.core.fabric;

/**
 * The delays of a primitive, indexed by pin, counted from its first. Where a file gives only the
 * largest or only the smallest delay, the other equals it.
 *
 * @param maxDelayNs from pin to pin, as {@code [from][to]}; NaN where the file gives none
 */
public record PrimitiveTiming(
    float[][] maxDelayNs,
    float[][] minDelayNs,
    float[] setupNs,
    float[] holdNs,
    float[] maxClockToOutputNs,
    float[] minClockToOutputNs) {}
