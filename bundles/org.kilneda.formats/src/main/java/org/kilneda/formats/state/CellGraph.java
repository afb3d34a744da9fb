package org.kilneda.formats.state;

import java.util.ArrayList;
import java.util.List;

/** Cells and the links between them, as a {@link CellMatcher} compares them. */
public final class CellGraph {
  /** A link, seen from one of its ends. */
  record Link(int other, boolean isInput, long label) {}

  /**
   * A cell.
   *
   * @param name a hash of its name
   * @param isNamedSurely whether a cell of that name in the other graph is the same one
   */
  record Cell(long name, int kind, boolean isNamedSurely, List<Link> links) {}

  private final List<Cell> cells = new ArrayList<>();

  /** Adds a cell, which only a cell of the same kind can match. Cells are numbered from 0. */
  public void addCell(String name, int kind, boolean isNamedSurely) {
    addCell(Fingerprints.of(name), kind, isNamedSurely);
  }

  void addCell(long name, int kind, boolean isNamedSurely) {
    cells.add(new Cell(name, kind, isNamedSurely, new ArrayList<>()));
  }

  /** Adds a link, with some numbers that tell it from others, such as those of its pins. */
  public void addLink(int from, int to, int... traits) {
    long label = 1;
    for (int trait : traits) {
      label = Fingerprints.mixed(label, trait);
    }
    cells.get(from).links.add(new Link(to, false, label));
    cells.get(to).links.add(new Link(from, true, label));
  }

  int size() {
    return cells.size();
  }

  Cell cell(int cell) {
    return cells.get(cell);
  }
}
