package org.kilneda.place.slices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.bookshelf.Slice;
import org.kilneda.core.bookshelf.SliceRules;
import org.kilneda.core.bookshelf.Slot;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.construct.Rings;
import org.kilneda.place.construct.Vacancies;
import org.kilneda.place.kernel.Move;

/**
 * A legal placement of Bookshelf molecules: the site of each molecule, and the resulting contents
 * of each slice.
 */
final class SliceFilling {
  private final Molecules molecules;
  private final CellSites sites;
  private final SliceRules rules;
  private final int[] siteOf;

  /** By site; {@code null} until something asks for it. */
  private final Slice[] slices;

  SliceFilling(Molecules molecules, CellSites sites, SliceRules rules) {
    this.molecules = molecules;
    this.sites = sites;
    this.rules = rules;
    siteOf = new int[molecules.count()];
    slices = new Slice[sites.sites().count()];
    sites.fixedSlices(rules).forEach((site, slice) -> slices[site] = slice);
  }

  /** Puts each molecule as near to its position as there is room, the largest first. */
  void seat(Sketch at, Progress progress) {
    Vacancies[] free = sites.vacancies();
    int[] order =
        IntStream.range(0, siteOf.length)
            .boxed()
            .sorted(Comparator.comparingInt(molecule -> -molecules.cells().get(molecule).length))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int i = 0; i < order.length; i++) {
      progress.checkpoint((double) i / order.length, "filling slices");
      int molecule = order[i];
      int cell = molecules.leader(molecule);
      int x = Math.round(at.x()[molecule]);
      int y = Math.round(at.y()[molecule]);
      siteOf[molecule] =
          molecules
              .fixed(molecule)
              .map(slot -> sites.siteOf(cell, slot))
              .orElseGet(
                  () ->
                      rules.design().isLogic(cell)
                          ? nearestSlice(molecule, x, y)
                          : free[sites.typeOf(cell)].takeNearest(x, y));
    }
  }

  private int nearestSlice(int molecule, int x, int y) {
    int found =
        Rings.DIAMONDS.search(
            sites.sites().device(),
            x,
            y,
            (tileX, tileY) -> {
              int site =
                  rules.design().isSlice(tileX, tileY)
                      ? sites.firstOn(tileX, tileY, CellSites.SLICE)
                      : -1;
              return site >= 0 && sliceAt(site).add(molecules.cells().get(molecule)) ? site : -1;
            });
    if (found < 0) {
      throw CellSites.noRoom(
          "no slice is left that can take \""
              + rules.design().cells().get(molecules.leader(molecule)).name()
              + "\"");
    }
    return found;
  }

  Slice sliceAt(int site) {
    if (slices[site] == null) {
      slices[site] = new Slice(rules);
    }
    return slices[site];
  }

  int siteOf(int molecule) {
    return siteOf[molecule];
  }

  /**
   * Makes a move of one molecule, or a swap of two, if the slices stay legal, and returns whether
   * they do.
   */
  boolean apply(Move move) {
    Slice left = sliceAt(move.from(0)).copy();
    Slice entered = sliceAt(move.to(0)).copy();
    int[] going = molecules.cells().get(move.block(0));
    int[] coming = move.size() > 1 ? molecules.cells().get(move.block(1)) : new int[0];
    left.remove(going);
    entered.remove(coming);
    if (!entered.add(going) || !left.add(coming)) {
      return false;
    }
    slices[move.from(0)] = left;
    slices[move.to(0)] = entered;
    IntStream.range(0, move.size()).forEach(i -> siteOf[move.block(i)] = move.to(i));
    return true;
  }

  CellPlacement toPlacement() {
    List<Optional<Slot>> slots =
        new ArrayList<>(Collections.nCopies(rules.design().cells().size(), Optional.empty()));
    for (int molecule = 0; molecule < siteOf.length; molecule++) {
      for (int cell : molecules.cells().get(molecule)) {
        slots.set(
            cell, Optional.of(sites.slotOf(cell, siteOf[molecule], slices[siteOf[molecule]])));
      }
    }
    return new CellPlacement(rules.design(), slots);
  }
}
