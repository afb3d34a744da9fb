package org.kilneda.core.fabric;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an architecture says of its routing beyond wires, Fc and one pattern of switch box.
 *
 * @param tiling present if the routing is the same at every tile
 * @param customBoxes if there are any, they take the place of {@link Fabric#switchBox()}
 * @param boxSites by type of tile, then by {@code dx * height + dy}; a type that is absent has
 *     {@link BoxSite#usual the usual ones}
 * @param fanInDelays by position in {@link Fabric#switches()}, for the switches that have them
 */
public record Topology(
    Optional<Tiling> tiling,
    List<CustomSwitchBox> customBoxes,
    Map<Integer, List<BoxSite>> boxSites,
    WidthProfile horizontalWidths,
    WidthProfile verticalWidths,
    Map<Integer, FanInDelay> fanInDelays,
    Optional<ClockTree> clockTree) {

  /** Equal channels, and the same switch box everywhere. */
  public static final Topology PLAIN =
      new Topology(
          Optional.empty(),
          List.of(),
          Map.of(),
          WidthProfile.NOMINAL,
          WidthProfile.NOMINAL,
          Map.of(),
          Optional.empty());

  /** Returns the switch box at the upper right of a cell of a tile. */
  public BoxSite boxSite(TileType tile, int dx, int dy) {
    List<BoxSite> sites = boxSites.get(tile.index());
    return sites == null
        ? BoxSite.usual(dx < tile.width() - 1 && dy < tile.height() - 1)
        : sites.get(dx * tile.height() + dy);
  }
}
