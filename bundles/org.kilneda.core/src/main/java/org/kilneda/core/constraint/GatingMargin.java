package org.kilneda.core.constraint;

/**
 * The setup or hold time of clock-gating checks, which is otherwise 0.
 *
 * @param gates the clocks that are gated, or pins of the gates; a pin beats a clock, which beats
 *     {@link PathEnd#ANYWHERE}
 */
public record GatingMargin(Check check, PathEnd gates, double marginNs) {}
