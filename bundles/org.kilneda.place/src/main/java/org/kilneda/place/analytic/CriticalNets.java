package org.kilneda.place.analytic;

import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.parallel.Workers;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.DelayTable;
import org.kilneda.place.anneal.Schedule;
import org.kilneda.place.anneal.TimingWeights;

/** Turns timing into nets of two pins, which draw the ends of critical connections together. */
final class CriticalNets {

  /** A connection with less than this weight, against a net's 1, is left out. */
  private static final double LEAST_WEIGHT = 0.02;

  private static final double GREATEST_WEIGHT = 30;
  private static final float NEAR = 1;

  private final Connectivity nets;
  private final DelayTable table;
  private final TimingWeights weights;
  private final double tradeoff;
  private final Workers workers;
  private final float[] delayNs;

  CriticalNets(Connectivity nets, DelayEstimate timing, Schedule.Weighting weighting) {
    this.nets = nets;
    table = timing.table();
    workers = timing.workers();
    delayNs = new float[nets.terminalCount()];
    tradeoff = weighting.tradeoff();
    weights = new TimingWeights(timing, nets.terminalCount(), weighting);
  }

  /**
   * Analyses the cells where they are, and gives delay its share of a cost with some wirelength.
   */
  CellNets of(Cells cells, NesterovPoints bodies, double wirelength, double done) {
    workers.overRange(nets.netCount(), (first, end) -> measure(first, end, cells, bodies));
    float[] weight = weights.refresh(delayNs, done);
    double totalNs = Float.MIN_NORMAL;
    for (int terminal = 0; terminal < weight.length; terminal++) {
      totalNs += weight[terminal] * delayNs[terminal];
    }
    double scale =
        tradeoff / Math.max(0.01, 1 - tradeoff) * wirelength * table.nsPerTile() / totalNs;
    CellNets.Builder critical = new CellNets.Builder(cells.count());
    for (int terminal = 0; terminal < weight.length; terminal++) {
      if (scale * weight[terminal] > LEAST_WEIGHT && !nets.isIdeal(terminal)) {
        critical.add(cells.cellOf()[nets.blockOf(nets.driver(nets.netOf(terminal)))]);
        critical.add(cells.cellOf()[nets.blockOf(terminal)]);
        critical.close(Math.min(GREATEST_WEIGHT, scale * weight[terminal]));
      }
    }
    return critical.build();
  }

  /**
   * Within a tile's distance, the delay runs from that of staying on the tile to that of leaving
   * it.
   */
  private void measure(int firstNet, int endNet, Cells cells, NesterovPoints bodies) {
    float stayNs = table.delayNs(0, 0);
    float leaveNs = table.delayNs(1, 0);
    for (int net = firstNet; net < endNet; net++) {
      int from = cells.cellOf()[nets.blockOf(nets.driver(net))];
      for (int sink = nets.driver(net) + 1; sink < nets.endTerminal(net); sink++) {
        if (nets.isIdeal(sink)) {
          continue;
        }
        int to = cells.cellOf()[nets.blockOf(sink)];
        float dx = Math.abs(bodies.x(to) - bodies.x(from));
        float dy = Math.abs(bodies.y(to) - bodies.y(from));
        delayNs[sink] =
            dx + dy < NEAR
                ? stayNs + (leaveNs - stayNs) * (dx + dy) / NEAR
                : Math.max(leaveNs, table.delayNs((int) (dx + 0.5f), (int) (dy + 0.5f)));
      }
    }
  }
}
