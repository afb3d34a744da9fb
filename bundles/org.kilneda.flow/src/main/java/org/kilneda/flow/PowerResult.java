package org.kilneda.flow;

import java.util.SortedMap;
import org.kilneda.core.device.Device;

/**
 * The power and the steady temperature of a routed design. The arrays are by {@link Device#index},
 * and are never written to.
 *
 * @param bufferModes by the wire that each drives, if the buffers were tuned
 */
public record PowerResult(
    double[] wattsByTile, double[] celsiusByTile, SortedMap<Integer, Integer> bufferModes) {}
