package org.kilneda.core.bookshelf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.Connectivity;

/** A netlist of cells on a map of sites. It is immutable. */
public final class CellDesign {
  /** Stands for no cell and no net. */
  public static final int NONE = -1;

  private final SiteMap map;
  private final List<Cell> cells;
  private final int lut;
  private final int flipFlop;
  private final List<Terminal> terminals;
  private final Rows byCell;
  private final Rows byNet;
  private final int[] drivers;

  /**
   * An instance.
   *
   * @param location where the user defines it
   */
  public record Cell(String name, CellKind kind, Optional<Slot> fixed, Location location) {}

  /** A pin of a cell, on a net. */
  public record Terminal(int net, int cell, CellKind.Role role) {}

  public CellDesign(SiteMap map, List<Cell> cells, List<Terminal> terminals, int netCount) {
    this.map = map;
    this.cells = List.copyOf(cells);
    this.terminals = List.copyOf(terminals);
    lut = map.resources().indexOf(SiteMap.LUT);
    flipFlop = map.resources().indexOf(SiteMap.FF);
    byCell = Rows.groupBy(terminals.stream().mapToInt(Terminal::cell).toArray(), cells.size());
    byNet = Rows.groupBy(terminals.stream().mapToInt(Terminal::net).toArray(), netCount);
    drivers = new int[netCount];
    Arrays.fill(drivers, NONE);
    terminals.stream()
        .filter(pin -> pin.role == CellKind.Role.OUTPUT)
        .forEach(pin -> drivers[pin.net] = pin.cell);
  }

  public SiteMap map() {
    return map;
  }

  public List<Cell> cells() {
    return cells;
  }

  public int resourceOf(int cell) {
    return cells.get(cell).kind.resource();
  }

  public boolean isLut(int cell) {
    return resourceOf(cell) == lut;
  }

  public boolean isFlipFlop(int cell) {
    return resourceOf(cell) == flipFlop;
  }

  /** Returns whether a cell is one of the two kinds that the rules of a slice are about. */
  public boolean isLogic(int cell) {
    return isLut(cell) || isFlipFlop(cell);
  }

  /** Returns whether there is a slice at any position. */
  public boolean isSlice(int x, int y) {
    return map.capacity(x, y, lut) + map.capacity(x, y, flipFlop) > 0;
  }

  /** Returns the nets on a cell's pins of some role, each once. */
  public int[] netsOn(int cell, CellKind.Role role) {
    return Arrays.stream(byCell.row(cell))
        .mapToObj(terminals::get)
        .filter(pin -> pin.role == role)
        .mapToInt(Terminal::net)
        .distinct()
        .toArray();
  }

  /** Returns the first of those, or {@link #NONE}. */
  public int netOn(int cell, CellKind.Role role) {
    for (int i = byCell.start(cell); i < byCell.end(cell); i++) {
      if (terminals.get(byCell.item(i)).role == role) {
        return terminals.get(byCell.item(i)).net;
      }
    }
    return NONE;
  }

  /** Returns the LUT that drives a flip-flop's data, or {@link #NONE}. */
  public int lutBefore(int cell) {
    int net = isFlipFlop(cell) ? netOn(cell, CellKind.Role.INPUT) : NONE;
    return net != NONE && drivers[net] != NONE && isLut(drivers[net]) ? drivers[net] : NONE;
  }

  /**
   * Returns the nets that count for wirelength: those with two pins or more, none of them a clock.
   */
  public Connectivity signals() {
    IntList nets = new IntList();
    IntList ends = new IntList();
    int count = 0;
    for (int net = 0; net < byNet.rowCount(); net++) {
      List<Terminal> pins = Arrays.stream(byNet.row(net)).mapToObj(terminals::get).toList();
      if (pins.size() > 1 && pins.stream().noneMatch(pin -> pin.role == CellKind.Role.CLOCK)) {
        for (Terminal pin : pins) {
          nets.add(count);
          ends.add(pin.cell);
        }
        count++;
      }
    }
    return Connectivity.of(Rows.of(nets, ends, count), cells.size());
  }
}
