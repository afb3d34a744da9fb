package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.PbSpec;
import org.kilneda.model.architecture.PinMappingSpec;
import org.kilneda.model.architecture.SiteSpec;
import org.kilneda.model.architecture.SubTileSpec;
import org.kilneda.model.architecture.TileSpec;

/**
 * Makes a block's port global if a tile puts it on global pins. No wire reaches those, and VPR
 * looks only at the tile, so a file need mark nothing on the {@code pb_type}.
 */
final class GlobalPorts {
  private final Architecture architecture;
  private final Clocking clocking;
  private final ArchitectureDiagnostics problems;

  GlobalPorts(Architecture architecture, Clocking clocking, ArchitectureDiagnostics problems) {
    this.clocking = clocking;
    this.architecture = architecture;
    this.problems = problems;
  }

  /** Returns the ports of a top-level {@code pb_type}. */
  List<PbPort> portsOf(PbSpec block) {
    List<PbPort> ports = PortLowering.lower(block.getPorts(), problems);
    Set<String> global = new HashSet<>();
    for (TileSpec tile : architecture.getTiles()) {
      for (SubTileSpec subTile : tile.getSubTiles()) {
        for (SiteSpec site : subTile.getSites()) {
          if (block.getName().equals(site.getPbType())) {
            global.addAll(onGlobalPins(ports, subTile, site));
          }
        }
      }
    }
    return ports.stream()
        .map(port -> withGlobal(port, global.contains(port.name()) || clocking.isGlobal(port)))
        .toList();
  }

  /** Returns the names of the block's ports that a site puts on global pins. */
  private List<String> onGlobalPins(List<PbPort> ports, SubTileSpec subTile, SiteSpec site) {
    List<String> names = new ArrayList<>();
    for (PbPort outer : PortLowering.lower(subTile.getPorts(), problems)) {
      for (PbPort inner : ports) {
        if (clocking.isGlobal(outer) && meet(outer, inner, site)) {
          names.add(inner.name());
        }
      }
    }
    return names;
  }

  private boolean meet(PbPort outer, PbPort inner, SiteSpec site) {
    if (!site.isCustomMapping()) {
      return inner.offset() < outer.offset() + outer.width()
          && outer.offset() < inner.offset() + inner.width();
    }
    return site.getMappings().stream()
        .anyMatch(
            mapping ->
                names(mapping.getFrom(), outer, mapping) && names(mapping.getTo(), inner, mapping));
  }

  private boolean names(String pins, PbPort port, PinMappingSpec mapping) {
    return PinRange.parseGroups(pins, mapping, problems).stream()
        .flatMap(List::stream)
        .anyMatch(range -> range.port().equals(port.name()));
  }

  private static PbPort withGlobal(PbPort port, boolean global) {
    return new PbPort(
        port.name(), port.kind(), port.width(), port.offset(), port.equivalence(), global, -1);
  }
}
