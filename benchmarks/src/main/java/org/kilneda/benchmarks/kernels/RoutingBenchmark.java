package org.kilneda.benchmarks.kernels;

import java.util.concurrent.TimeUnit;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.route.Router;
import org.kilneda.route.RoutingProblem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The times to generate a routing graph, and to route on it until no wire is shared. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class RoutingBenchmark {
  @Benchmark
  public RoutingGraph generateGraph(RoutedExample example) {
    return GraphGenerator.generate(example.placement().device(), RoutedExample.CHANNEL_WIDTH);
  }

  @Benchmark
  public Routing route(RoutedExample example) {
    RoutingProblem problem =
        new RoutingProblem(example.placement(), example.timer(), Options.DEFAULTS, Progress.SILENT);
    return Router.route(problem, example.routing().graph()).orThrow();
  }
}
