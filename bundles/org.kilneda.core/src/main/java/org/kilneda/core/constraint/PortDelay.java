package org.kilneda.core.constraint;

import org.kilneda.core.diagnostic.Location;

/**
 * An input or output delay, which times a pad against a register outside the device.
 *
 * @param pin the pad's pin
 * @param clock that register's clock, by its position in {@link TimingConstraints#clocks()}
 * @param delayNs the part of the path that lies outside
 */
public record PortDelay(
    int pin, Check check, int clock, boolean fallingEdge, double delayNs, Location location) {}
