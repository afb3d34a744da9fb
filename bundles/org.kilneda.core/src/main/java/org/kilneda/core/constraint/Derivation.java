package org.kilneda.core.constraint;

/**
 * How a generated clock follows from its master. Its source latency is the master's, plus the delay
 * from the master's sources to its own, through gates and from the clock pins of registers to their
 * outputs.
 *
 * @param master by its position in {@link TimingConstraints#clocks()}, which is an earlier one
 * @param riseFrom the edges of the master that may cause a rising edge
 * @param fallFrom those that may cause a falling edge
 * @param isCombinational whether the ways through registers are left out
 */
public record Derivation(
    int master, Transition riseFrom, Transition fallFrom, boolean isCombinational) {}
