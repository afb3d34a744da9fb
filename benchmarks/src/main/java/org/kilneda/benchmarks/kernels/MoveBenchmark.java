package org.kilneda.benchmarks.kernels;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.place.DelayTable;
import org.kilneda.place.kernel.DelayCost;
import org.kilneda.place.kernel.MoveKernel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.WirelengthCost;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one timing-driven move: proposed, priced, and made or dropped. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class MoveBenchmark {
  private static final int MOVES = 10_000;

  /** A part of an anneal. The temperature is in units of the mean cost of a net. */
  public enum Phase {
    /** Long moves, most of them made, with most connections weighted. */
    HOT(20, 16, 1),
    /** Short moves, most of them dropped, with only critical connections weighted. */
    COOL(0.05, 2, 8);

    private final double temperature;
    private final int range;
    private final double criticalityExponent;

    Phase(double temperature, int range, double criticalityExponent) {
      this.temperature = temperature;
      this.range = range;
      this.criticalityExponent = criticalityExponent;
    }
  }

  @Param public Phase phase;

  private MoveKernel kernel;
  private double temperature;

  @Setup(Level.Iteration)
  public void startFromPlacement(RoutedExample example) {
    Placement placement = example.placement();
    Occupancy occupancy =
        new Occupancy(placement.netlist(), placement.device(), PlacementConstraints.NONE);
    for (int block = 0; block < occupancy.blockCount(); block++) {
      occupancy.put(
          block,
          occupancy.sites().at(placement.x(block), placement.y(block), placement.slot(block)));
    }
    DelayTable delays = DelayTable.measure(example.routing().graph());
    float[] weights = new float[placement.netlist().terminalCount()];
    example.timer().update(delays.terminalDelays(placement), weights);
    for (int terminal = 0; terminal < weights.length; terminal++) {
      weights[terminal] = (float) Math.pow(weights[terminal], phase.criticalityExponent);
    }
    DelayCost delay = new DelayCost(occupancy, delays);
    delay.reweigh(weights);
    kernel =
        new MoveKernel(
            occupancy, List.of(new WirelengthCost(occupancy), delay), new SplittableRandom(1));
    kernel.normalize(0, 0.5);
    kernel.normalize(1, 0.5);
    temperature = phase.temperature / placement.netlist().netCount();
  }

  @Benchmark
  @OperationsPerInvocation(MOVES)
  public double move() {
    return kernel.run(MOVES, temperature, phase.range);
  }
}
