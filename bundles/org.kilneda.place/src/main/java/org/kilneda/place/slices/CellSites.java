package org.kilneda.place.slices;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.SiteMap;
import org.kilneda.core.bookshelf.Slice;
import org.kilneda.core.bookshelf.SliceRules;
import org.kilneda.core.bookshelf.Slot;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.place.construct.Vacancies;

/**
 * A design's map as {@link Sites}: one for each slice as a whole, and one for each slot of any
 * other resource.
 */
public final class CellSites {
  /** The type of the slices. That of another resource is 1 more than its number. */
  public static final int SLICE = 0;

  private final CellDesign design;
  private final Sites sites;
  private final BitSet[] usable;

  /**
   * Finds the sites.
   *
   * @throws InfeasibleException if some resource has too few slots
   */
  public CellSites(CellDesign design) {
    this.design = design;
    SiteMap map = design.map();
    requireRoom();
    usable = new BitSet[1 + map.resources().size()];
    Arrays.setAll(usable, type -> new BitSet());
    int[] types =
        IntStream.range(0, design.cells().size()).map(this::typeOf).distinct().sorted().toArray();
    int[] counts = new int[map.width() * map.height()];
    for (int tile = 0, site = 0; tile < counts.length; tile++) {
      int x = tile / map.height();
      int y = tile % map.height();
      for (int type : types) {
        int slots = type != SLICE ? map.capacity(x, y, type - 1) : design.isSlice(x, y) ? 1 : 0;
        usable[type].set(site, site + slots);
        site += slots;
        counts[tile] += slots;
      }
    }
    sites = Sites.within(Device.bare(map.width(), map.height()), counts);
  }

  private void requireRoom() {
    SiteMap map = design.map();
    Rows cells =
        Rows.groupBy(
            IntStream.range(0, design.cells().size()).map(design::resourceOf).toArray(),
            map.resources().size());
    IntStream.range(0, cells.rowCount())
        .filter(resource -> cells.size(resource) > 0)
        .forEach(
            resource -> {
              long slots =
                  Arrays.stream(map.kinds())
                      .filter(kind -> kind >= 0)
                      .mapToLong(kind -> map.capacities().get(kind)[resource])
                      .sum();
              if (slots < cells.size(resource)) {
                throw noRoom(
                    cells.size(resource)
                        + " cells need a "
                        + map.resources().get(resource)
                        + " slot, but the map has "
                        + slots);
              }
            });
  }

  public static InfeasibleException noRoom(String cause) {
    return new InfeasibleException(
        "bookshelf.no-room",
        "the design does not fit: " + cause,
        "Give it a larger map in its .scl file.");
  }

  public Sites sites() {
    return sites;
  }

  public int typeCount() {
    return usable.length;
  }

  public int typeOf(int cell) {
    return design.isLogic(cell) ? SLICE : 1 + design.resourceOf(cell);
  }

  /** Returns the sites of a type, which must not be changed. */
  public BitSet usable(int type) {
    return usable[type];
  }

  /** Returns the site of a cell's slot. */
  public int siteOf(int cell, Slot slot) {
    return firstOn(slot.x(), slot.y(), typeOf(cell)) + (design.isLogic(cell) ? 0 : slot.index());
  }

  /** Returns the first site of a type on a tile that has one. */
  public int firstOn(int x, int y, int type) {
    return usable[type].nextSetBit(sites.at(x, y, 0));
  }

  /** Returns the slot of a cell on a site; {@code slice} is what is there, if the cell is logic. */
  public Slot slotOf(int cell, int site, Slice slice) {
    int x = sites.x(site);
    int y = sites.y(site);
    return new Slot(
        x, y, design.isLogic(cell) ? slice.slotOf(cell) : site - firstOn(x, y, typeOf(cell)));
  }

  /** Returns, by type, the sites on which no cell is fixed. */
  public Vacancies[] vacancies() {
    BitSet taken = new BitSet();
    IntStream.range(0, design.cells().size())
        .forEach(
            cell ->
                design.cells().get(cell).fixed().ifPresent(slot -> taken.set(siteOf(cell, slot))));
    return Arrays.stream(usable)
        .map(
            all -> {
              BitSet free = (BitSet) all.clone();
              free.andNot(taken);
              return new Vacancies(sites, free);
            })
        .toArray(Vacancies[]::new);
  }

  /** Returns the slices that have fixed cells, by site. */
  public Map<Integer, Slice> fixedSlices(SliceRules rules) {
    Map<Integer, Slice> slices = new TreeMap<>();
    IntStream.range(0, design.cells().size())
        .filter(design::isLogic)
        .forEach(
            cell ->
                design
                    .cells()
                    .get(cell)
                    .fixed()
                    .ifPresent(
                        slot ->
                            slices
                                .computeIfAbsent(siteOf(cell, slot), site -> new Slice(rules))
                                .pin(cell, slot.index())));
    return slices;
  }
}
