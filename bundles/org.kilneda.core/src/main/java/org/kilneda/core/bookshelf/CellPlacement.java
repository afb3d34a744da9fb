package org.kilneda.core.bookshelf;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.packing.Connectivity;

/**
 * A placement of a Bookshelf design: the slot of each cell. It may be illegal or incomplete.
 *
 * @param slots by cell
 */
public record CellPlacement(CellDesign design, List<Optional<Slot>> slots) {
  public CellPlacement {
    slots = List.copyOf(slots);
  }

  /** Returns the placement of the fixed cells alone. */
  public static CellPlacement ofFixed(CellDesign design) {
    return new CellPlacement(design, design.cells().stream().map(CellDesign.Cell::fixed).toList());
  }

  /**
   * Returns the sum, over the {@link CellDesign#signals} of a whole placement, of the width and
   * height of their boxes.
   */
  public long halfPerimeter() {
    Connectivity nets = design.signals();
    long sum = 0;
    for (int net = 0; net < nets.netCount(); net++) {
      IntSummaryStatistics xs = new IntSummaryStatistics();
      IntSummaryStatistics ys = new IntSummaryStatistics();
      for (int terminal = nets.driver(net); terminal < nets.endTerminal(net); terminal++) {
        Slot slot = slots.get(nets.blockOf(terminal)).orElseThrow();
        xs.accept(slot.x());
        ys.accept(slot.y());
      }
      sum += xs.getMax() - xs.getMin() + ys.getMax() - ys.getMin();
    }
    return sum;
  }

  /** Returns how many slices hold a LUT or a flip-flop. */
  public int sliceCount() {
    return (int)
        IntStream.range(0, slots.size())
            .filter(design::isLogic)
            .mapToObj(slots::get)
            .flatMap(Optional::stream)
            .map(slot -> new Slot(slot.x(), slot.y(), 0))
            .distinct()
            .count();
  }
}
