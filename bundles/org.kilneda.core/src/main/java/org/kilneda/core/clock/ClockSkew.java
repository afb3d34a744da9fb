package org.kilneda.core.clock;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;

/**
 * How many delay blocks each rib of a clock network uses.
 *
 * @param levels by rib, the outside included
 */
public record ClockSkew(ClockRibs ribs, List<Integer> levels) {
  public ClockSkew {
    levels = List.copyOf(levels);
  }

  public static ClockSkew none(ClockRibs ribs) {
    return new ClockSkew(ribs, Collections.nCopies(ribs.count(), 0));
  }

  /** Returns the delay of the blocks that a rib uses. */
  public double delayNs(int rib) {
    return levels.get(rib) * ribs.blockNs();
  }

  /** Returns how much later than outside the device a rib's clock is. */
  public double skewNs(int rib) {
    return delayNs(rib) - delayNs(ribs.outside());
  }

  /** Returns how many ribs are not in step with the outside. */
  public int skewedCount() {
    return (int) IntStream.range(0, ribs.outside()).filter(rib -> skewNs(rib) != 0).count();
  }

  /**
   * Returns the rib that feeds a terminal of a placement, which is the outside unless it is a clock
   * pin.
   */
  public static int ribOf(ClockRibs ribs, Placement placement, int terminal) {
    BlockNetlist netlist = placement.netlist();
    int block = netlist.blockOf(terminal);
    boolean isClock =
        netlist.typeOf(block).portOf(netlist.pinOf(terminal)).kind() == PortKind.CLOCK;
    return isClock && netlist.isIdeal(terminal)
        ? ribs.at(placement.x(block), placement.y(block))
        : ribs.outside();
  }
}
