package org.kilneda.benchmarks.kernels;

import java.util.concurrent.TimeUnit;
import org.kilneda.timing.WireDelays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one static analysis: arrivals, slacks and the criticality of every connection. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TimingBenchmark {
  private float[] delayNs;
  private float[] criticality;

  @Setup
  public void measureWires(RoutedExample example) {
    delayNs = WireDelays.of(example.routing());
    criticality = new float[delayNs.length];
  }

  @Benchmark
  public double analyse(RoutedExample example) {
    return example.timer().update(delayNs, criticality);
  }
}
