package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.Retiming;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/**
 * Places each sequential circuit, retimes it, and routes the retimed netlist from that placement.
 */
final class Retimings {
  private Retimings() {}

  /**
   * Figures are over those of the run without retiming. ABC proves the netlists of the first seed.
   */
  static void measure(List<RunRequest> circuits, int seeds, Path scratch)
      throws BenchmarkFailure, IOException, InterruptedException {
    Abc abc = Abc.find().orElseThrow(() -> new BenchmarkFailure("ABC is not on the PATH"));
    MeanTable table = new MeanTable("mean+3sigma", "estimated", "wire", "flip-flops");
    for (RunRequest circuit : circuits.stream().filter(Judged::isSequential).toList()) {
      for (int seed = 1; seed <= seeds; seed++) {
        Judged plain = Judged.of(Judged.variant(circuit, "", seed));
        double[] base = figuresOf(plain, plain.atNs(3));
        List<double[]> ways = new ArrayList<>();
        for (String way : List.of("after", "aware")) {
          RunRequest first = Judged.variant(circuit, "stop-after=place retime=" + way, seed);
          RunResult placed = Judged.run(first);
          Judged.placedAs(placed, scratch);
          Path netlist = ResultFolder.retimedOf(scratch, first);
          if (seed == 1) {
            abc.proveSequential(circuit.circuits().get(0), netlist, scratch);
          }
          RunRequest second =
              RunRequest.of(netlist, DiagnosticSink.IGNORE)
                  .withArchitecture(circuit.architecture())
                  .withOptions(plain.result().request().options());
          Judged routed = Judged.of(second.withInput(InputRole.EARLIER_RUN, scratch));
          Files.delete(ResultFolder.stateOf(scratch, first));
          ways.add(
              figuresOf(routed, placed.retiming().orElseThrow().overChips().quantileNs(0.99865)));
          table.add(circuit.name(), way, Tool.ratios(ways.get(ways.size() - 1), base));
        }
        table.add(circuit.name(), "aware / after", Tool.ratios(ways.get(1), ways.get(0)));
      }
    }
    table.finish();
    System.out.println("ABC has proved the retimed netlists equivalent.");
  }

  private static double[] figuresOf(Judged run, double estimatedNs) {
    return new double[] {
      run.atNs(3), estimatedNs, run.wire(), Retiming.flipFlopsOf(run.result().circuit())
    };
  }
}
