package org.kilneda.benchmarks.kernels;

import java.nio.file.Path;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.TimingGraph;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The example, taken through the whole flow once so that each kernel has real input. */
@State(Scope.Benchmark)
public class RoutedExample {
  /** Fixed, so that figures stay comparable when the flow would pick another. */
  static final int CHANNEL_WIDTH = 80;

  private Routing routing;
  private StaticTimer timer;

  @Setup
  public void run() {
    Path design = Path.of(System.getProperty("kiln.root", "."), "examples", "systolic.kiln");
    RunRequest request =
        RunRequest.of(design, DiagnosticSink.IGNORE)
            .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(CHANNEL_WIDTH));
    RunResult result = Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
    routing = result.routing().orElseThrow();
    TimingGraph graph = TimingGraph.of(result.circuit(), DiagnosticSink.IGNORE);
    timer = new StaticTimer(DelayModel.afterPacking(graph, result.netlist()));
  }

  Routing routing() {
    return routing;
  }

  Placement placement() {
    return routing.placement();
  }

  StaticTimer timer() {
    return timer;
  }
}
