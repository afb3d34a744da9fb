package org.kilneda.core.placement;

import java.util.function.IntUnaryOperator;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.packing.CrossingFactor;

/**
 * The half-perimeter estimate of wirelength: the sum over nets of {@code q * (width + height)}, in
 * tiles, ends included, ideal connections left out. The factor q is the {@link CrossingFactor}.
 */
public final class BoundingBoxCost {
  private BoundingBoxCost() {}

  /** Returns the {@link CrossingFactor} of a net with a number of terminals. */
  public static double crossingFactor(int terminals) {
    return CrossingFactor.of(terminals);
  }

  public static double of(Placement placement) {
    return of(placement.netlist(), placement::x, placement::y);
  }

  /** Returns the cost of any nets, with their blocks at some positions. */
  public static double of(Connectivity netlist, IntUnaryOperator x, IntUnaryOperator y) {
    double cost = 0;
    for (int net = 0; net < netlist.netCount(); net++) {
      if (!netlist.isGlobal(net)) {
        cost +=
            crossingFactor(netlist.routedSinkCount(net) + 1) * halfPerimeter(netlist, x, y, net);
      }
    }
    return cost;
  }

  private static int halfPerimeter(
      Connectivity netlist, IntUnaryOperator x, IntUnaryOperator y, int net) {
    int lowX = Integer.MAX_VALUE;
    int lowY = Integer.MAX_VALUE;
    int highX = 0;
    int highY = 0;
    for (int terminal = netlist.driver(net); terminal < netlist.endTerminal(net); terminal++) {
      if (netlist.isIdeal(terminal)) {
        continue;
      }
      int block = netlist.blockOf(terminal);
      lowX = Math.min(lowX, x.applyAsInt(block));
      highX = Math.max(highX, x.applyAsInt(block));
      lowY = Math.min(lowY, y.applyAsInt(block));
      highY = Math.max(highY, y.applyAsInt(block));
    }
    return highX - lowX + 1 + highY - lowY + 1;
  }
}
