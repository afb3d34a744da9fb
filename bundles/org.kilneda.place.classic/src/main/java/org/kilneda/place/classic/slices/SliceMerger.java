package org.kilneda.place.classic.slices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.kilneda.core.bookshelf.SiteMap;
import org.kilneda.core.bookshelf.Slice;
import org.kilneda.core.bookshelf.SliceRules;
import org.kilneda.core.progress.Progress;

/**
 * Puget's merger (master's thesis, UFRGS 2018): slices with only one kind of cell with their like,
 * then with those that have only the other kind, then any with any. A slice moves whole or not at
 * all.
 *
 * <p>The thesis tries all pairs. Here a slice is offered to the last few that have stayed, in the
 * order of their clocks and resets, so that the time grows only as the design does.
 */
final class SliceMerger {
  private static final int PARTNERS = 200;

  /** The pseudo-usage of a full slice, in sixteenths. */
  private static final int MOST_USAGE = 40;

  private final SliceRules rules;
  private final Progress progress;

  /**
   * A slice with its counts; those of its flip-flops that its own LUTs drive count twice in its
   * usage.
   */
  private record Entry(Slice slice, int luts, int flipFlops, int usage) {
    boolean isPure() {
      return luts == 0 || flipFlops == 0;
    }
  }

  SliceMerger(SliceRules rules, Progress progress) {
    this.rules = rules;
    this.progress = progress;
  }

  /** Returns fewer slices, and changes the given ones. */
  List<Slice> merge(List<Slice> slices) {
    List<Entry> entries = slices.stream().map(this::entryOf).toList();
    entries =
        sweep(
            entries,
            (one, other) -> one.isPure() && other.isPure() && one.luts == 0 == (other.luts == 0));
    entries =
        sweep(
            entries,
            (one, other) -> one.isPure() && other.isPure() && one.luts == 0 != (other.luts == 0));
    return sweep(
            entries.stream().sorted(Comparator.comparingLong(this::controlsOf)).toList(),
            (one, other) -> true)
        .stream()
        .map(Entry::slice)
        .toList();
  }

  private Entry entryOf(Slice slice) {
    int luts = (int) slice.cells().filter(rules::isLut).count();
    int all = (int) slice.cells().count();
    return new Entry(
        slice,
        luts,
        all - luts,
        all
            + (int)
                slice.cells().filter(cell -> slice.slotOf(rules.lutBefore()[cell]) >= 0).count());
  }

  private long controlsOf(Entry entry) {
    return entry
        .slice
        .cells()
        .filter(cell -> !rules.isLut(cell))
        .mapToObj(cell -> rules.controls()[cell])
        .mapToLong(controls -> ((long) controls.clock() << Integer.SIZE) + controls.reset())
        .findFirst()
        .orElse(Long.MAX_VALUE);
  }

  private List<Entry> sweep(List<Entry> entries, BiPredicate<Entry, Entry> suits) {
    List<Entry> kept = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      progress.checkpoint((double) i / entries.size(), "merging slices");
      Entry entry = entries.get(i);
      int partner = Math.max(0, kept.size() - PARTNERS);
      while (partner < kept.size()
          && !(suits.test(kept.get(partner), entry) && takes(kept.get(partner), entry))) {
        partner++;
      }
      if (partner == kept.size()) {
        kept.add(entry);
      } else {
        kept.set(partner, entryOf(kept.get(partner).slice));
      }
    }
    return kept;
  }

  private static boolean takes(Entry host, Entry guest) {
    return host.usage + guest.usage <= MOST_USAGE
        && host.luts + guest.luts <= SiteMap.SLICE_SLOTS
        && host.flipFlops + guest.flipFlops <= SiteMap.SLICE_SLOTS
        && host.slice.addAll(guest.slice);
  }
}
