package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.parallel.Workers;

/**
 * The gradient descent of global placement on one level. It minimises wirelength plus a penalty
 * factor, the <em>pressure</em>, times the energy of the density. Each cell's step is its force
 * over a bound on its own curvature, so no line search is needed.
 */
final class GradientDescent {

  private static final float MOMENTUM = 0.92f;
  private static final double STEP = 1;

  private static final int ANCHOR_PERIOD = 5;
  private static final int CELLS_PER_PART = 1500;
  private static final int MAX_PARTS = 32;
  private static final int SETTLING_ROUNDS = 30;

  private final Cells cells;
  private final NesterovPoints bodies;
  private final DensityModel field;
  private final CellNets nets;
  private final Workers workers;
  private final Rows byType;
  private final int[][] members;
  private final NesterovPoints anchors;
  private final double[] terms;
  private final SmoothWirelength wire;
  private final int parts;
  private SmoothWirelength critical;
  private int steps;

  GradientDescent(
      Cells cells, CellNets nets, NesterovPoints bodies, DensityModel field, Workers workers) {
    this.cells = cells;
    this.nets = nets;
    this.bodies = bodies;
    this.field = field;
    parts = Math.max(1, Math.min(MAX_PARTS, cells.count() / CELLS_PER_PART));
    this.workers = workers.atMost(parts);
    byType = Rows.groupBy(cells.type(), field.densities().length);
    members = IntStream.range(0, byType.rowCount()).mapToObj(byType::row).toArray(int[][]::new);
    anchors = new NesterovPoints(cells.count());
    terms = new double[SmoothWirelength.TERMS * cells.count()];
    wire = new SmoothWirelength(nets);
    IntStream.range(0, cells.count()).forEach(this::confine);
  }

  /** Lets the fillers make way for cells that are spread already. */
  void settle() {
    for (int type = 0; type < members.length; type++) {
      if (field.densities()[type] != null) {
        field.densities()[type].settle(members[type], cells.area(), bodies, SETTLING_ROUNDS);
      }
    }
  }

  /** Replaces the nets that stand for timing. */
  void drawTogether(CellNets connections) {
    critical = new SmoothWirelength(connections);
  }

  /** Returns the weighted half-perimeter of all nets, ends included. */
  double wirelength() {
    Rows rows = nets.netCells();
    double sum = 0;
    for (int net = 0; net < nets.netCount(); net++) {
      int first = rows.item(rows.start(net));
      float lowX = bodies.x(first);
      float highX = lowX;
      float lowY = bodies.y(first);
      float highY = lowY;
      for (int i = rows.start(net) + 1; i < rows.end(net); i++) {
        lowX = Math.min(lowX, bodies.x(rows.item(i)));
        highX = Math.max(highX, bodies.x(rows.item(i)));
        lowY = Math.min(lowY, bodies.y(rows.item(i)));
        highY = Math.max(highY, bodies.y(rows.item(i)));
      }
      sum += nets.weights()[net] * (highX - lowX + highY - lowY + 1);
    }
    return sum;
  }

  /**
   * Takes one step of the descent.
   *
   * @param gamma over how many tiles wirelength is smoothed
   * @param stiffness that of an anchor, against that of its cell's nets
   */
  void step(double pressure, double gamma, double stiffness) {
    double middleX = field.device().width() / 2.0;
    double middleY = field.device().height() / 2.0;
    workers.run(
        parts,
        (lane, part) -> {
          for (int cell = startOf(part), end = startOf(part + 1); cell < end; cell++) {
            SmoothWirelength.raise(
                terms,
                cell,
                (bodies.x(cell) - middleX) / gamma,
                (bodies.y(cell) - middleY) / gamma);
          }
        });
    workers.run(
        1 + parts,
        (lane, piece) -> {
          if (piece == 0) {
            updateField();
          } else {
            wire.sum(terms, piece - 1, parts);
            if (critical != null) {
              critical.sum(terms, piece - 1, parts);
            }
          }
        });
    workers.run(parts, (lane, part) -> move(part, pressure, gamma, stiffness));
    steps++;
  }

  private int startOf(int part) {
    return (int) ((long) part * cells.count() / parts);
  }

  private void updateField() {
    for (int type = 0; type < members.length; type++) {
      if (field.densities()[type] != null) {
        field.densities()[type].update(members[type], cells.area(), bodies);
      } else if (members[type].length > 0 && steps % ANCHOR_PERIOD == 0) {
        field.anchors().drop(type, members[type], bodies, anchors);
      }
    }
  }

  private void move(int part, double pressure, double gamma, double stiffness) {
    double[] pulls = new double[SmoothWirelength.TERMS];
    float[] push = new float[3];
    for (int cell = startOf(part), end = startOf(part + 1); cell < end; cell++) {
      Arrays.fill(pulls, 1e-9);
      wire.pull(terms, cell, pulls);
      if (critical != null) {
        critical.pull(terms, cell, pulls);
      }
      double curveX = (pulls[0] + pulls[1]) / gamma;
      double curveY = (pulls[2] + pulls[3]) / gamma;
      ElectrostaticDensity density = field.densities()[cells.type()[cell]];
      double weight = pressure;
      if (density != null) {
        density.push(bodies.x(cell), bodies.y(cell), cells.area()[cell], push);
      } else {
        weight = stiffness * (curveX + curveY) / 2;
        push[0] = anchors.x(cell) - bodies.x(cell);
        push[1] = anchors.y(cell) - bodies.y(cell);
        push[2] = 1;
      }
      double dx = STEP * (pulls[1] - pulls[0] + weight * push[0]) / (curveX + weight * push[2]);
      double dy = STEP * (pulls[3] - pulls[2] + weight * push[1]) / (curveY + weight * push[2]);
      bodies.step(cell, (float) dx, (float) dy, MOMENTUM);
      confine(cell);
    }
  }

  private void confine(int cell) {
    cells.confine(cell, bodies, field.device());
  }
}
