package org.kilneda.benchmarks.kernels;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.kilneda.core.collect.MinHeap;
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

/** The time of a pop and a push at a steady size, with keys that rise as they do in a search. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class HeapBenchmark {
  /** Too many for a branch predictor to learn. */
  private static final int STEPS = 1 << 17;

  @Param({"256", "16384"})
  public int size;

  private final float[] increments = new float[STEPS];
  private final MinHeap heap = new MinHeap();

  /** Starts afresh each time, because keys that rose for long would lose their low digits. */
  @Setup(Level.Invocation)
  public void fill() {
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; step < STEPS; step++) {
      increments[step] = random.nextFloat();
    }
    heap.clear();
    for (int item = 0; item < size; item++) {
      heap.push(random.nextFloat(), item);
    }
  }

  @Benchmark
  @OperationsPerInvocation(STEPS)
  public float popAndPush() {
    for (float increment : increments) {
      float key = heap.minKey();
      heap.push(key + increment, heap.pop());
    }
    return heap.minKey();
  }
}
