package org.kilneda.place.analytic;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Connectivity;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.place.DelayEstimate;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.anneal.Schedule;

/**
 * Spreads cells over the device by a rising pressure, first as coarse groups and then one by one,
 * after Chen's multilevel placer (master's thesis, National Taiwan University, 2014), with an
 * electrostatic density in place of its bell-shaped one.
 *
 * <p>Pressure is in units of the mean weight of the nets on one site's worth of cells. Wirelength
 * is smoothed the less, and timing counts the more, as the overflow falls.
 */
final class GlobalPlacer {

  private static final double FIRST_PRESSURE = 0.01;
  private static final double WARM_PRESSURE = 0.1;
  private static final double LAST_PRESSURE = 20;
  private static final double COARSE_GROWTH = 1.02;
  private static final double FINE_GROWTH = 1.03;
  private static final double LEAST_STIFFNESS = 0.05;
  private static final double STIFFENING = 0.3;
  private static final int INSERTION_STEPS = 40;
  private static final double INSERTION_PRESSURE = 0.1;
  private static final double RELIEF = 0.5;
  private static final double COARSE_OVERFLOW = 0.3;
  private static final double LAST_OVERFLOW = 0.1;
  private static final double TIMING_OVERFLOW = 0.7;
  private static final int TIMING_PERIOD = 12;
  private static final int MIN_STEPS = 20;
  private static final double LEAST_GAMMA = 0.5;
  private static final double GREATEST_GAMMA_SHARE = 0.2;
  private static final float COARSE_AREA = 0.9f;
  private static final int COARSENINGS = 2;
  private static final int MIN_CELLS_TO_COARSEN = 1000;

  private final Connectivity nets;
  private final IntToDoubleFunction crossingFactor;
  private final Cells cells;
  private final DensityModel field;
  private final Options options;
  private final Progress progress;
  private final SplittableRandom random;
  private final CellNets fineNets;
  private final double unit;
  private final double pace;
  private CriticalNets timing;
  private Consumer<NesterovPoints> gather = bodies -> {};
  private double pressure;

  GlobalPlacer(
      Connectivity nets,
      IntToDoubleFunction crossingFactor,
      Cells cells,
      DensityModel field,
      Options options,
      Progress progress,
      SplittableRandom random) {
    this.nets = nets;
    this.crossingFactor = crossingFactor;
    this.cells = cells;
    this.field = field;
    this.options = options;
    this.progress = progress;
    this.random = random;
    fineNets = CellNets.of(nets, cells, crossingFactor);
    double weight = 1;
    for (int net = 0; net < fineNets.netCount(); net++) {
      weight += 2 * fineNets.weights()[net];
    }
    unit = weight / IntStream.range(0, cells.count()).mapToDouble(cell -> cells.area()[cell]).sum();
    pace =
        switch (options.get(CommonOptions.EFFORT)) {
          case FAST -> 3;
          case DEFAULT -> 1;
          case HIGH -> 0.4;
        };
  }

  /** Makes timing count, unless its share is nothing. */
  GlobalPlacer timedBy(DelayEstimate estimate, Schedule.Weighting weighting) {
    timing = weighting.tradeoff() > 0 ? new CriticalNets(nets, estimate, weighting) : null;
    return this;
  }

  /** Has the cells put right after each step, for a rule that no fixed box expresses. */
  GlobalPlacer correctedBy(Consumer<NesterovPoints> correction) {
    gather = correction;
    return this;
  }

  /**
   * Starts with all cells in the middle or, if they need little of the device, in a corner, near
   * the pads.
   */
  NesterovPoints place() {
    Cells coarse = cells;
    CellNets coarseNets = fineNets;
    boolean coarsens =
        options.get(PlaceOptions.MULTILEVEL)
            && cells.count() >= MIN_CELLS_TO_COARSEN
            && IntStream.range(0, cells.count()).anyMatch(cell -> cells.area()[cell] < COARSE_AREA);
    for (int level = 0; coarsens && level < COARSENINGS; level++) {
      coarse = new Coarsener(coarse, coarseNets, COARSE_AREA, random).coarse();
      coarseNets = CellNets.of(nets, coarse, crossingFactor);
    }
    NesterovPoints groups = new NesterovPoints(coarse.count());
    Device device = field.device();
    float middleX = device.width() * (float) Math.min(0.5, 0.75 * field.extent());
    float middleY = device.height() * (float) Math.min(0.5, 0.75 * field.extent());
    for (int cell = 0; cell < coarse.count(); cell++) {
      groups.put(cell, near(middleX, middleX / 5), near(middleY, middleY / 5));
    }
    pressure = FIRST_PRESSURE / Math.max(device.width(), device.height());
    if (!coarsens) {
      return spread(cells, fineNets, groups, COARSE_GROWTH, LAST_OVERFLOW, false);
    }
    spread(coarse, coarseNets, groups, COARSE_GROWTH, COARSE_OVERFLOW, false);
    NesterovPoints bodies = new NesterovPoints(cells.count());
    for (int block = 0; block < nets.blockCount(); block++) {
      int group = coarse.cellOf()[block];
      bodies.put(cells.cellOf()[block], near(groups.x(group), 0.3f), near(groups.y(group), 0.3f));
    }
    pressure *= RELIEF;
    return spread(cells, fineNets, bodies, FINE_GROWTH, LAST_OVERFLOW, false);
  }

  /** Starts from cells that are about where they belong. */
  NesterovPoints refine(NesterovPoints bodies) {
    pressure = WARM_PRESSURE;
    return spread(cells, fineNets, bodies, FINE_GROWTH, LAST_OVERFLOW, true);
  }

  /**
   * Moves the cells that have no bounds from the middle to where their nets want them, with little
   * regard for room.
   */
  void insert(NesterovPoints bodies) {
    Device device = field.device();
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cells.bounds()[cell] == null) {
        bodies.put(cell, near(device.width() / 2f, 0.3f), near(device.height() / 2f, 0.3f));
      }
    }
    GradientDescent descent =
        new GradientDescent(cells, fineNets, bodies, field, Workers.of(options, progress));
    for (int step = 0; step < INSERTION_STEPS; step++) {
      double done = (double) step / INSERTION_STEPS;
      descent.step(unit * INSERTION_PRESSURE * done, gammaAt(1 - done), LEAST_STIFFNESS);
    }
  }

  private float near(float middle, float reach) {
    return middle + (float) random.nextDouble(-reach, reach);
  }

  private NesterovPoints spread(
      Cells level,
      CellNets levelNets,
      NesterovPoints bodies,
      double growth,
      double target,
      boolean isWarm) {
    GradientDescent descent =
        new GradientDescent(level, levelNets, bodies, field, Workers.of(options, progress));
    if (isWarm) {
      descent.settle();
    }
    double factor = StrictMath.pow(growth, pace);
    int nextAnalysis = 0;
    for (int step = 0;
        step < MIN_STEPS || field.overflow() > target && pressure < LAST_PRESSURE;
        step++) {
      double overflow = Math.min(1, field.overflow());
      progress.checkpoint(0, "spreading " + level.count() + " cells");
      if (timing != null && overflow < TIMING_OVERFLOW && step >= nextAnalysis) {
        descent.drawTogether(
            timing.of(level, bodies, descent.wirelength(), 1 - overflow / TIMING_OVERFLOW));
        nextAnalysis = step + TIMING_PERIOD;
      }
      descent.step(
          unit * pressure, gammaAt(overflow), LEAST_STIFFNESS + STIFFENING * Math.min(1, pressure));
      if (level == cells) {
        gather.accept(bodies);
      }
      pressure *= factor;
    }
    return bodies;
  }

  /** On a vast device, gamma stays large enough for the exponentials not to overflow. */
  private double gammaAt(double overflow) {
    int side = Math.max(field.device().width(), field.device().height());
    double least = Math.max(LEAST_GAMMA, side / 1200.0);
    double greatest = Math.max(least, GREATEST_GAMMA_SHARE * side);
    return least
        * StrictMath.pow(
            greatest / least, Math.max(0, overflow - LAST_OVERFLOW) / (1 - LAST_OVERFLOW));
  }
}
