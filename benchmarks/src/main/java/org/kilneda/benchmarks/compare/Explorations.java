package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.RunRequest;

/** Measures the models, searches and variants of architectures, and power and heat. */
public final class Explorations {
  private static final String USAGE =
"""
Usage: benchmarks/run explore --data DIR --measure NAME [OPTIONS]

  --data DIR         Holds data/mcnc4.
  --measure NAME     models    the models beside the flow, over K, N and I
                     searches  the three searches, for area and for delay
                     pins      the classic architecture with every other block turned
                     peer      VPR on generated architectures and irregular graphs
                     patterns  the shapes of routes, and hard-wiring them
                     buffers   adjustable buffers under three budgets
                     power     power-aware packing and placement
                     heat      moment matching against backward Euler
  --vpr PATH         For peer.
  --circuits A,B     Instead of the measure's own.
  --seeds N          For pins. Default: 1.
""";

  private static final String SMALL = "tseng,ex5p,apex4,misex3,diffeq,alu4,seq,apex2";

  private Explorations() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("explore", USAGE, args, Explorations::run);
  }

  private static void run(Map<String, String> flags)
      throws BenchmarkFailure, IOException, InterruptedException {
    Path data = Path.of(Tool.required(flags, "--data"));
    Function<String, List<RunRequest>> circuits =
        usual ->
            Arrays.stream(flags.getOrDefault("--circuits", usual).split(","))
                .map(
                    name -> RunRequest.of(Suite.MCNC4.circuitIn(data, name), DiagnosticSink.IGNORE))
                .toList();
    switch (Tool.required(flags, "--measure")) {
      case "models" -> ModelStudies.models(circuits.apply(SMALL));
      case "searches" -> ModelStudies.searches(circuits.apply("tseng,ex5p,misex3"));
      case "pins" ->
          FabricStudies.pins(
              circuits.apply(SMALL), Tool.seedsOf(flags, 1), Tool.scratch("explore"));
      case "peer" ->
          FabricStudies.peer(
              circuits.apply("tseng").get(0),
              Flags.program(Tool.required(flags, "--vpr")),
              Tool.scratch("explore"));
      case "patterns" -> FabricStudies.patterns(circuits.apply(SMALL));
      case "buffers" -> FabricStudies.buffers(circuits.apply(SMALL));
      case "power" -> FabricStudies.power(circuits.apply(SMALL + ",frisc,elliptic,s38417,clma"));
      case "heat" -> HeatStudy.run(Path.of(System.getProperty("kiln.root"), "examples", "thermal"));
      default ->
          throw new BenchmarkFailure("there is no measure \"" + flags.get("--measure") + "\"");
    }
  }
}
