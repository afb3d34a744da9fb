package org.kilneda.place.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.Slice;
import org.kilneda.core.bookshelf.SliceRules;
import org.kilneda.core.bookshelf.Slot;
import org.kilneda.core.packing.Connectivity;

/**
 * The cells that the analytic placer moves together: a LUT with up to two of the flip-flops that it
 * drives, and each other cell alone.
 *
 * @param cells by molecule, with a LUT first
 */
record Molecules(CellDesign design, List<int[]> cells, Connectivity nets) {
  static Molecules of(SliceRules rules) {
    CellDesign design = rules.design();
    List<int[]> cells = new ArrayList<>();
    int[] moleculeOf = new int[design.cells().size()];
    IntPredicate isFree = cell -> design.cells().get(cell).fixed().isEmpty();
    // LUTs come first, so that a flip-flop finds its own.
    for (int cell :
        IntStream.concat(
                IntStream.range(0, moleculeOf.length).filter(design::isLut),
                IntStream.range(0, moleculeOf.length).filter(any -> !design.isLut(any)))
            .toArray()) {
      int lut = rules.lutBefore()[cell];
      int[] grown =
          lut != CellDesign.NONE && isFree.test(lut) && isFree.test(cell)
              ? IntStream.concat(Arrays.stream(cells.get(moleculeOf[lut])), IntStream.of(cell))
                  .toArray()
              : null;
      if (grown != null && new Slice(rules).add(grown)) {
        moleculeOf[cell] = moleculeOf[lut];
        cells.set(moleculeOf[lut], grown);
      } else {
        moleculeOf[cell] = cells.size();
        cells.add(new int[] {cell});
      }
    }
    return new Molecules(design, cells, design.signals().merged(moleculeOf, cells.size()));
  }

  int count() {
    return cells.size();
  }

  int leader(int molecule) {
    return cells.get(molecule)[0];
  }

  Optional<Slot> fixed(int molecule) {
    return design.cells().get(leader(molecule)).fixed();
  }
}
