package org.kilneda.place.classic.slices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.Slice;
import org.kilneda.core.bookshelf.SliceRules;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.parallel.Workers;
import org.kilneda.place.classic.internal.IndexSort;
import org.kilneda.place.kernel.Incidence;
import org.kilneda.place.partition.BlockParts;

/**
 * The packers of Puget (master's thesis, UFRGS 2018). Each group of cells gets slices of its own,
 * with one cursor for LUTs and one for flip-flops, and neither looks back. The groups are the nets,
 * or the parts of a partition.
 */
final class SlicePacker {
  private final SliceRules rules;
  private final BitSet waiting = new BitSet();
  private final List<Slice> slices = new ArrayList<>();

  /** Starts with the LUTs and flip-flops that are not fixed. */
  SlicePacker(SliceRules rules) {
    this.rules = rules;
    CellDesign design = rules.design();
    IntStream.range(0, design.cells().size())
        .filter(cell -> design.isLogic(cell) && design.cells().get(cell).fixed().isEmpty())
        .forEach(waiting::set);
  }

  List<Slice> byNets(Connectivity signals, boolean smallestFirst) {
    Rows nets = Incidence.of(signals).netBlocks();
    for (int net :
        IndexSort.of(
            IntStream.range(0, nets.rowCount()),
            any -> smallestFirst ? nets.size(any) : -nets.size(any))) {
      pack(nets.row(net));
    }
    pack(waiting.stream().toArray());
    return slices;
  }

  List<Slice> byParts(Connectivity signals, int partSize, long seed, Workers workers) {
    int count = Math.max(1, signals.blockCount() / partSize);
    Rows parts = Rows.groupBy(BlockParts.of(signals, count, seed, workers), count);
    IntStream.range(0, count).forEach(part -> pack(parts.row(part)));
    return slices;
  }

  private void pack(int[] group) {
    int[] cursors = {slices.size(), slices.size()};
    for (int cell : Arrays.stream(group).filter(waiting::get).toArray()) {
      int kind = rules.isLut(cell) ? 0 : 1;
      while (!sliceAt(cursors[kind]).add(cell)) {
        cursors[kind]++;
      }
      waiting.clear(cell);
    }
  }

  private Slice sliceAt(int cursor) {
    if (cursor == slices.size()) {
      slices.add(new Slice(rules));
    }
    return slices.get(cursor);
  }
}
