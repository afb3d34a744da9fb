package org.kilneda.core.placement;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.kilneda.core.device.Region;
import java.util.TreeMap;

/**
 * What a placement must obey beyond the types of the sites.
 *
 * @param macros no block is in two of them
 * @param regions by block, for the blocks that are confined
 * @param floating no block is in two of them
 */
public record PlacementConstraints(
    List<Macro> macros, Map<Integer, Region> regions, List<FloatingGroup> floating) {
  public static final PlacementConstraints NONE = new PlacementConstraints(List.of(), Map.of());

  public PlacementConstraints {
    macros = List.copyOf(macros);
    regions = Collections.unmodifiableMap(new TreeMap<>(regions));
    floating = List.copyOf(floating);
  }

  public PlacementConstraints(List<Macro> macros, Map<Integer, Region> regions) {
    this(macros, regions, List.of());
  }
}
