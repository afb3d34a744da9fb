package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kilneda.flow.RunRequest;

/**
 * Measures the methods that raise timing yield. Each is judged by Monte Carlo on the routed design.
 */
public final class Yield {
  private static final String USAGE =
      """
      Usage: benchmarks/run yield --data DIR --measure NAME [OPTIONS]

        --data DIR         Holds reference/vpr9.tsv, data/arch and data/mcnc4.
        --measure NAME     stages    the eight mixes of published stages, on their architecture
                           flow      the stochastic flow against the textbook and the default one
                           costs     the correlation and speed-bin costs, on the thesis's grids
                           chip      placing for one chip's speed map
                           skew      failing chips that clock skew recovers, and skew with the router
                           retiming  placing for the retimed circuit, with ABC's proof
        --suite NAME       Default: mcnc4.
        --circuits A,B     Only these.
        --seeds N          Default: 3 for flow and retiming, 5 for costs, and otherwise 1.
        --options "A; B"   For flow: sets of KEY=VALUE to compare with the default flow instead.
                           For chip, skew and retiming: one set, for every run.
      """;

  private Yield() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("yield", USAGE, args, Yield::run);
  }

  private static void run(Map<String, String> flags)
      throws BenchmarkFailure, IOException, InterruptedException {
    flags.putIfAbsent("--suite", "mcnc4");
    List<RunRequest> circuits = Tool.requestsOf(flags);
    String options = flags.getOrDefault("--options", "");
    Path scratch = Tool.scratch("yield");
    switch (Tool.required(flags, "--measure")) {
      case "stages" -> new StochasticStages(scratch).measure(circuits);
      case "flow" -> StochasticFlow.measure(circuits, options, Tool.seedsOf(flags, 3));
      case "costs" -> VariationAware.measureCosts(circuits, Tool.seedsOf(flags, 5), scratch);
      case "chip" ->
          VariationAware.measureChip(with(circuits, options), Tool.seedsOf(flags, 1), scratch);
      case "skew" -> SkewRecovery.measure(with(circuits, options), scratch);
      case "retiming" ->
          Retimings.measure(with(circuits, options), Tool.seedsOf(flags, 3), scratch);
      default ->
          throw new BenchmarkFailure("there is no measure \"" + flags.get("--measure") + "\"");
    }
  }

  private static List<RunRequest> with(List<RunRequest> circuits, String options) {
    return circuits.stream()
        .map(request -> request.withOptions(Variants.optionsOf(options)))
        .toList();
  }
}
