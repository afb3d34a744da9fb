package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.TileType;
import org.kilneda.model.architecture.SubTileSpec;
import org.kilneda.model.architecture.TileSpec;

/** Numbers the slots, pins and pin classes of one tile: sub-tile by sub-tile, slot by slot. */
final class TileLowering {
  private static final int MAX_SIDE = 256;

  /** A sub-tile with its ports numbered, and the tile pin at which its first slot starts. */
  record Part(SubTileSpec spec, List<PbPort> ports, int firstPin) {
    int pinsPerSlot() {
      return PortLowering.pinCount(ports);
    }
  }

  private final TileSpec tile;
  private final SubTileLowering subTiles;
  private final Clocking clocking;
  private final ArchitectureDiagnostics problems;
  private final List<TileType.Slot> slots = new ArrayList<>();
  private final List<TileType.Pin> pins = new ArrayList<>();
  private final List<TileType.PinClass> classes = new ArrayList<>();

  TileLowering(
      TileSpec tile,
      SubTileLowering subTiles,
      Clocking clocking,
      ArchitectureDiagnostics problems) {
    this.clocking = clocking;
    this.tile = tile;
    this.subTiles = subTiles;
    this.problems = problems;
  }

  TileType lower(int index) {
    int width = problems.inRange(tile, "width", tile.getWidth(), 1, MAX_SIDE);
    int height = problems.inRange(tile, "height", tile.getHeight(), 1, MAX_SIDE);
    List<Part> parts = parts(tile, problems);
    PinPlacement placement = new PinPlacement(tile, parts, problems);
    for (int p = 0; p < parts.size(); p++) {
      Part part = parts.get(p);
      List<TileType.Site> sites = subTiles.sites(part.spec(), part.ports());
      List<List<TileType.Flexibility>> fc = subTiles.flexibilities(part.spec(), part.ports());
      int capacity = part.spec().getCapacity();
      for (int i = 0; i < capacity; i++) {
        String prefix = tile.getName() + (capacity > 1 ? "[" + i + "]." : ".");
        int firstPin = pins.size();
        for (int port = 0; port < part.ports().size(); port++) {
          addPort(prefix, port, part.ports().get(port), fc.get(port), placement);
        }
        slots.add(new TileType.Slot(p, firstPin, pins.size() - firstPin, sites));
      }
    }
    return new TileType(
        index,
        tile.getName(),
        width,
        height,
        List.copyOf(slots),
        List.copyOf(pins),
        List.copyOf(classes));
  }

  static List<Part> parts(TileSpec tile, ArchitectureDiagnostics problems) {
    problems.requirePresent(tile, !tile.getSubTiles().isEmpty(), "this tile", "<sub_tile>");
    NameTable<Part> parts = new NameTable<>("sub_tile", problems);
    int nextPin = 0;
    for (SubTileSpec spec : tile.getSubTiles()) {
      problems.requirePresent(spec, !spec.getPorts().isEmpty(), "this sub_tile", "port");
      Part part = new Part(spec, PortLowering.lower(spec.getPorts(), problems), nextPin);
      parts.define(spec, spec.getName(), part);
      int room = (PortLowering.MAX_PINS - nextPin) / part.pinsPerSlot();
      nextPin +=
          part.pinsPerSlot() * problems.inRange(spec, "capacity", spec.getCapacity(), 1, room);
    }
    return parts.values();
  }

  private void addPort(
      String prefix,
      int index,
      PbPort port,
      List<TileType.Flexibility> flexibility,
      PinPlacement placement) {
    boolean output = port.kind() == PortKind.OUTPUT;
    int classSize = port.isEquivalent() ? port.width() : 1;
    for (int first = 0; first < port.width(); first += classSize) {
      int[] members = new int[classSize];
      for (int i = 0; i < classSize; i++) {
        members[i] = pins.size();
        pins.add(
            new TileType.Pin(
                prefix + port.name() + "[" + (first + i) + "]",
                slots.size(),
                index,
                classes.size(),
                output,
                clocking.isGlobal(port),
                placement.locationsOf(members[i]),
                flexibility));
      }
      classes.add(new TileType.PinClass(output, members));
    }
  }
}
