package org.kilneda.core.fabric;

import org.kilneda.core.circuit.PortKind;

/**
 * A port of a {@link PbType}.
 *
 * @param offset its first pin, counted from the first pin of an instance
 * @param equivalent whether the router between blocks may swap its pins
 * @param global whether it is a clock or is marked {@code is_non_clock_global}
 * @param modelPort on a primitive, the position of the same port in its model; otherwise -1
 */
public record PbPort(
    String name,
    PortKind kind,
    int width,
    int offset,
    boolean equivalent,
    boolean global,
    int modelPort) {}
