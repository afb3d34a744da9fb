package org.kilneda.place.classic.slices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellKind;
import org.kilneda.core.bookshelf.SiteMap;
import org.kilneda.core.bookshelf.Slice;
import org.kilneda.core.bookshelf.SliceRules;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;

/** What merges, and what a failed merge leaves. */
class SliceMergerTest {
  private static final CellKind LUT = new CellKind("LUT1", 0, List.of());
  private static final SliceRules RULES =
      SliceRules.of(
          new CellDesign(
              new SiteMap(1, 1, List.of(SiteMap.LUT), List.of(), new int[] {-1}),
              Collections.nCopies(
                  40, new CellDesign.Cell("c", LUT, Optional.empty(), Location.NONE)),
              List.of(),
              0));

  private static Slice sliceOf(int from, int to) {
    Slice slice = new Slice(RULES);
    IntStream.range(from, to).forEach(slice::add);
    return slice;
  }

  @Test
  void twoSlicesOfTenLutsNeverMergeAndTheAttemptChangesNothing() {
    Slice one = sliceOf(0, 10);
    Slice other = sliceOf(10, 20);
    assertThat(one.addAll(other)).isFalse();
    assertThat(one.cells().toArray()).isEqualTo(sliceOf(0, 10).cells().toArray());
    assertThat(other.cells().toArray()).isEqualTo(sliceOf(10, 20).cells().toArray());
  }

  @Test
  void aSliceMovesWholeSoNoNetIsNewlyCut() {
    List<Slice> merged =
        new SliceMerger(RULES, Progress.SILENT)
            .merge(List.of(sliceOf(0, 10), sliceOf(10, 20), sliceOf(20, 27), sliceOf(27, 33)));
    assertThat(merged).extracting(slice -> slice.cells().count()).containsExactly(16L, 10L, 7L);
  }
}
