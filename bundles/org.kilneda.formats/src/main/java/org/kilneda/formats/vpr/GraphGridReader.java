package org.kilneda.formats.vpr;

import static org.kilneda.formats.vpr.GraphErrors.bounded;
import static org.kilneda.formats.vpr.GraphErrors.invalid;
import static org.kilneda.formats.vpr.GraphErrors.mismatch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.formats.internal.xml.XmlCursor;

/** Reads the tile types and the grid of a routing graph, and holds them against the fabric's. */
final class GraphGridReader {
  private record Cell(int x, int y, int typeId, int offsetX, int offsetY, Location where) {}

  private final XmlCursor xml;
  private final Fabric fabric;
  private final Map<Integer, TileType> tiles = new HashMap<>();
  private final List<Cell> cells = new ArrayList<>();
  private Location grid;

  GraphGridReader(XmlCursor xml, Fabric fabric) {
    this.xml = xml;
    this.fabric = fabric;
  }

  void readTileTypes() {
    while (xml.nextChild("block_type")) {
      int id = xml.integer("id");
      TileType tile = tileNamed(xml.string("name"));
      if (tiles.put(id, tile) != null) {
        throw invalid(xml.location(), "two block types have the id " + id);
      }
      if (xml.integer("width") != tile.width() || xml.integer("height") != tile.height()) {
        throw mismatch(
            xml.location(),
            "tile "
                + tile.name()
                + " is "
                + tile.width()
                + " x "
                + tile.height()
                + " in the architecture");
      }
      readClasses(tile);
    }
  }

  private TileType tileNamed(String name) {
    for (TileType tile : fabric.tileTypes()) {
      if (tile.name().equals(name)) {
        return tile;
      }
    }
    throw mismatch(xml.location(), "the architecture has no tile \"" + name + "\"");
  }

  private void readClasses(TileType tile) {
    Location start = xml.location();
    int count = 0;
    for (; count < tile.classes().size() && xml.nextChild("pin_class"); count++) {
      readClass(tile, count);
    }
    if (count < tile.classes().size() || xml.nextChild()) {
      throw mismatch(
          start,
          "tile "
              + tile.name()
              + " has "
              + tile.classes().size()
              + " pin classes in the architecture");
    }
  }

  private void readClass(TileType tile, int number) {
    Location start = xml.location();
    TileType.PinClass expected = tile.classes().get(number);
    boolean same = xml.string("type").equals(GraphVocabulary.classType(expected));
    int count = 0;
    for (; xml.nextChild("pin"); count++) {
      int pin = xml.integer("ptc");
      String name = xml.text();
      same &=
          pin >= 0
              && pin < tile.pins().size()
              && tile.pins().get(pin).pinClass() == number
              && tile.pins().get(pin).name().equals(name);
    }
    if (!same || count != expected.pins().length) {
      throw mismatch(
          start,
          "pin class "
              + number
              + " of tile "
              + tile.name()
              + " has other pins in the architecture");
    }
  }

  void readGrid() {
    grid = xml.location();
    while (xml.nextChild("grid_loc")) {
      GraphErrors.requireFirstLayer(xml, "layer");
      cells.add(
          new Cell(
              bounded(xml, "x", 0, RoutingGraph.MAX_COORDINATE),
              bounded(xml, "y", 0, RoutingGraph.MAX_COORDINATE),
              xml.integer("block_type_id"),
              xml.integer("width_offset"),
              xml.integer("height_offset"),
              xml.location()));
      xml.end();
    }
  }

  /** Returns the device of the grid's size, once both sections are read. */
  Device device(DeviceSource devices) {
    int width = 1;
    int height = 1;
    for (Cell cell : cells) {
      width = Math.max(width, cell.x() + 1);
      height = Math.max(height, cell.y() + 1);
    }
    if (cells.size() != width * height) {
      throw invalid(
          grid,
          "the grid spans " + width + " x " + height + " positions, but lists " + cells.size());
    }
    Device device = devices.at(width, height, grid);
    BitSet met = new BitSet();
    for (Cell cell : cells) {
      int position = device.index(cell.x(), cell.y());
      if (met.get(position)) {
        throw invalid(cell.where(), "the grid lists (" + cell.x() + "," + cell.y() + ") twice");
      }
      met.set(position);
      compare(cell, device);
    }
    return device;
  }

  private void compare(Cell cell, Device device) {
    int x = cell.x();
    int y = cell.y();
    TileType tile = device.tileAt(x, y);
    if (tiles.get(cell.typeId()) != tile
        || x - cell.offsetX() != device.rootX(x, y)
        || y - cell.offsetY() != device.rootY(x, y)) {
      String root = "(" + device.rootX(x, y) + "," + device.rootY(x, y) + ")";
      throw mismatch(
          cell.where(),
          "in the architecture's layout, ("
              + x
              + ","
              + y
              + ") belongs to a "
              + tile.name()
              + " tile at "
              + root);
    }
  }
}
