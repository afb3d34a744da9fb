package org.kilneda.core.placement;

import java.util.function.IntUnaryOperator;
import org.kilneda.core.packing.Connectivity;

/**
 * The classic estimate of wirelength: the sum over nets of {@code q * (width + height)}, in tiles,
 * ends included, ideal connections left out.
 *
 * <p>The factor q makes up for the half-perimeter being too short a bound on large nets. Its values
 * are from Cheng, "RISA: accurate and efficient placement routability modeling", ICCAD 1994.
 */
public final class BoundingBoxCost {
  private static final double[] UP_TO_TEN = {
    1, 1, 1, 1, 1.0828, 1.1536, 1.2206, 1.2823, 1.3385, 1.3991, 1.4493
  };
  private static final double[] FROM_TEN_BY_FIVES = {
    1.4493, 1.6899, 1.8924, 2.0743, 2.2334, 2.3895, 2.5356, 2.6625, 2.7933
  };
  private static final double SLOPE_ABOVE_FIFTY = 0.02616;

  private BoundingBoxCost() {}

  /** Returns q for a net with a number of terminals. */
  public static double crossingFactor(int terminals) {
    if (terminals <= 10) {
      return UP_TO_TEN[terminals];
    }
    if (terminals >= 50) {
      return FROM_TEN_BY_FIVES[8] + SLOPE_ABOVE_FIFTY * (terminals - 50);
    }
    double below = FROM_TEN_BY_FIVES[terminals / 5 - 2];
    double above = FROM_TEN_BY_FIVES[terminals / 5 - 1];
    return below + (above - below) * (terminals % 5) / 5;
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
