package org.kilneda.core.fabric;

import java.util.List;

/**
 * A programmable or fixed connection between two pins of a {@link BlockType}.
 *
 * @param owner the node whose interconnect it belongs to
 * @param mode the mode that the owner must be in for this edge to exist
 * @param interconnect the name of the element that made it
 * @param patterns the names of the pack patterns that are annotated on it
 */
public record PbEdge(
    int from,
    int to,
    int owner,
    int mode,
    String interconnect,
    float maxDelayNs,
    float minDelayNs,
    List<String> patterns) {}
