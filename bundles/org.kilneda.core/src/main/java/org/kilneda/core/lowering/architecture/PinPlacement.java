package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.model.architecture.PinLocationSpec;
import org.kilneda.model.architecture.PinLocationsSpec;
import org.kilneda.model.architecture.PinPattern;
import org.kilneda.model.architecture.Spec;
import org.kilneda.model.architecture.SubTileSpec;
import org.kilneda.model.architecture.TileSpec;

/** Decides on which sides of which cells of a tile each pin comes out. */
final class PinPlacement {
  /** One side of one cell. */
  private record Place(int dx, int dy, Side side) {}

  private final TileSpec tile;
  private final ArchitectureDiagnostics problems;
  private final List<List<TileType.PinLocation>> locations = new ArrayList<>();
  private final IntList allPins = new IntList();
  private final IntList inputs = new IntList();
  private final IntList outputs = new IntList();

  PinPlacement(TileSpec tile, List<TileLowering.Part> parts, ArchitectureDiagnostics problems) {
    this.tile = tile;
    this.problems = problems;
    for (TileLowering.Part part : parts) {
      enlist(part);
    }
    PinPattern pattern = commonPattern();
    if (pattern == PinPattern.SPREAD) {
      deal(allPins, sideBySide());
    } else if (pattern == PinPattern.PERIMETER) {
      deal(allPins, cellByCell(true));
    } else if (pattern == PinPattern.SPREAD_INPUTS_PERIMETER_OUTPUTS) {
      deal(inputs, cellByCell(false));
      deal(outputs, cellByCell(true));
    } else {
      for (TileLowering.Part part : parts) {
        placeAsListed(part);
      }
    }
  }

  List<TileType.PinLocation> locationsOf(int pin) {
    return List.copyOf(locations.get(pin));
  }

  private void enlist(TileLowering.Part part) {
    PbPort[] ports = PortLowering.byPin(part.ports());
    for (int slot = 0; slot < part.spec().getCapacity(); slot++) {
      for (PbPort port : ports) {
        (port.kind() == PortKind.OUTPUT ? outputs : inputs).add(locations.size());
        allPins.add(locations.size());
        locations.add(new ArrayList<>());
      }
    }
  }

  private PinPattern commonPattern() {
    PinPattern common = null;
    for (SubTileSpec subTile : tile.getSubTiles()) {
      PinLocationsSpec spec = subTile.getPinLocations();
      PinPattern pattern = spec == null ? PinPattern.SPREAD : spec.getPattern();
      if (spec != null && pattern != PinPattern.CUSTOM && !spec.getLocations().isEmpty()) {
        throw invalid(spec, "<loc> needs a custom pattern", "Write pattern=\"custom\".");
      }
      if (common != null && pattern != common) {
        throw invalid(
            subTile,
            "the sub_tiles of \"" + tile.getName() + "\" have different pin patterns",
            "Use one pattern in the whole tile.");
      }
      common = pattern;
    }
    return common;
  }

  private List<Place> sideBySide() {
    List<Place> places = new ArrayList<>();
    for (Side side : Side.values()) {
      for (int dx = 0; dx < tile.getWidth(); dx++) {
        for (int dy = 0; dy < tile.getHeight(); dy++) {
          places.add(new Place(dx, dy, side));
        }
      }
    }
    return places;
  }

  private List<Place> cellByCell(boolean outerOnly) {
    List<Place> places = new ArrayList<>();
    for (int dx = 0; dx < tile.getWidth(); dx++) {
      for (int dy = 0; dy < tile.getHeight(); dy++) {
        for (Side side : Side.values()) {
          if (!outerOnly || isOuter(dx, dy, side)) {
            places.add(new Place(dx, dy, side));
          }
        }
      }
    }
    return places;
  }

  private boolean isOuter(int dx, int dy, Side side) {
    return switch (side) {
      case TOP -> dy == tile.getHeight() - 1;
      case RIGHT -> dx == tile.getWidth() - 1;
      case BOTTOM -> dy == 0;
      case LEFT -> dx == 0;
    };
  }

  private void deal(IntList pins, List<Place> places) {
    for (int i = 0; i < pins.size(); i++) {
      put(pins.get(i), places.get(i % places.size()));
    }
  }

  private void placeAsListed(TileLowering.Part part) {
    SubTileSpec subTile = part.spec();
    PinScope scope = new PinScope(problems);
    scope.add(
        subTile,
        subTile.getName(),
        part.ports(),
        subTile.getCapacity(),
        part.firstPin(),
        part.pinsPerSlot());
    for (PinLocationSpec spec : subTile.getPinLocations().getLocations()) {
      Place place =
          new Place(
              problems.inRange(spec, "xoffset", spec.getOffsetX(), 0, tile.getWidth() - 1),
              problems.inRange(spec, "yoffset", spec.getOffsetY(), 0, tile.getHeight() - 1),
              Side.valueOf(spec.getSide().name()));
      if (!spec.getPins().isBlank()) {
        for (int pin : scope.sortedNumbers(spec.getPins(), spec)) {
          put(pin, place);
        }
      }
    }
    requireAllPlaced(part);
  }

  private void requireAllPlaced(TileLowering.Part part) {
    PbPort[] ports = PortLowering.byPin(part.ports());
    int capacity = part.spec().getCapacity();
    for (int pin = 0; pin < capacity * ports.length; pin++) {
      if (locations.get(part.firstPin() + pin).isEmpty()) {
        PbPort port = ports[pin % ports.length];
        String owner = part.spec().getName() + (capacity > 1 ? "[" + pin / ports.length + "]" : "");
        throw invalid(
            part.spec().getPinLocations(),
            "pin "
                + owner
                + "."
                + port.name()
                + "["
                + (pin % ports.length - port.offset())
                + "] has no location",
            "List it in a <loc>.");
      }
    }
  }

  private void put(int pin, Place place) {
    List<TileType.PinLocation> known = locations.get(pin);
    int sides = place.side().mask();
    for (int i = 0; i < known.size(); i++) {
      TileType.PinLocation old = known.get(i);
      if (old.dx() == place.dx() && old.dy() == place.dy()) {
        known.set(i, new TileType.PinLocation(old.dx(), old.dy(), old.sides() | sides));
        return;
      }
    }
    known.add(new TileType.PinLocation(place.dx(), place.dy(), sides));
  }

  private InputException invalid(Spec spec, String cause, String remedy) {
    return problems.error(spec, "bad-pin-location", cause, remedy);
  }
}
