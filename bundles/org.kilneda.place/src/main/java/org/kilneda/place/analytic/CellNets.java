package org.kilneda.place.analytic;

import java.util.function.IntToDoubleFunction;
import org.kilneda.core.collect.FloatList;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.packing.Connectivity;

/**
 * Weighted nets among cells, in compressed rows both ways.
 *
 * @param weights by net
 */
record CellNets(Rows netCells, Rows cellNets, float[] weights) {

  /** Gathers nets one by one. */
  static final class Builder {

    private final IntList nets = new IntList();
    private final IntList cells = new IntList();
    private final FloatList weights = new FloatList();
    private final int[] seenIn;
    private int attempt = 1;
    private int start;

    Builder(int cellCount) {
      seenIn = new int[cellCount];
    }

    void add(int cell) {
      if (seenIn[cell] != attempt) {
        seenIn[cell] = attempt;
        nets.add(weights.size());
        cells.add(cell);
      }
    }

    /** Ends a net, which is dropped if it lies within one cell. */
    void close(double weight) {
      if (cells.size() - start > 1) {
        weights.add((float) weight);
        start = cells.size();
      }
      nets.truncate(start);
      cells.truncate(start);
      attempt++;
    }

    CellNets build() {
      return new CellNets(
          Rows.of(nets, cells, weights.size()),
          Rows.of(cells, nets, seenIn.length),
          weights.toArray());
    }
  }

  /** Returns the routed nets of some blocks, each weighted by a crossing factor. */
  static CellNets of(Connectivity nets, Cells cells, IntToDoubleFunction crossingFactor) {
    Builder builder = new Builder(cells.count());
    for (int net = 0; net < nets.netCount(); net++) {
      if (!nets.isGlobal(net)) {
        for (int terminal = nets.driver(net); terminal < nets.endTerminal(net); terminal++) {
          if (!nets.isIdeal(terminal)) {
            builder.add(cells.cellOf()[nets.blockOf(terminal)]);
          }
        }
        builder.close(crossingFactor.applyAsDouble(net));
      }
    }
    return builder.build();
  }

  int netCount() {
    return weights.length;
  }
}
