package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.Summary;

/**
 * Holds Kiln's slacks against OpenSTA's on real circuits, and measures what repairing hold costs.
 */
public final class SignOff {
  private static final String USAGE =
      """
      Usage: benchmarks/run signoff --data DIR [OPTIONS]

      Routes each circuit with an ideal clock, and with a routed one before and after the repair of
      hold. OpenSTA (sta) then times the post-route files. For each run this prints how many checks
      there are, the greatest difference of a slack, the hold violations, the critical path and the
      wirelength. The period is the critical path of a run that has none, and the channels are a
      quarter wider than the reference.

        --data DIR         Holds reference/vpr9.tsv, data/arch and data/hard.
        --circuits A,B     Of the hard suite. Default: blob_merge,diffeq1,mkPktMerge,or1200,raygentop,sha.

      Exits with 1 if a slack differs by more than 3 ps, and with 2 on bad usage.
      """;

  private static final String CIRCUITS = "blob_merge,diffeq1,mkPktMerge,or1200,raygentop,sha";
  private static final double PICOSECONDS_PER_NS = 1000;
  private static final int SHOWN_DIFFERENCES = 5;

  /** The reference widths leave no room for a clock on general routing. */
  private static final double WIDTH_MARGIN = 1.25;

  private final Path scratch;
  private boolean hasDifference;

  private SignOff(Path scratch) {
    this.scratch = scratch;
  }

  public static void main(String[] args) throws InterruptedException {
    Tool.run("signoff", USAGE, args, SignOff::run);
  }

  private static void run(Map<String, String> given)
      throws BenchmarkFailure, IOException, InterruptedException {
    if (!OpenSta.isInstalled()) {
      throw new BenchmarkFailure("OpenSTA (sta) is not on the PATH");
    }
    Map<String, String> flags = new HashMap<>(Map.of("--suite", "hard", "--circuits", CIRCUITS));
    flags.putAll(given);
    List<RunRequest> requests = Tool.requestsOf(flags);
    SignOff signOff = new SignOff(Tool.scratch("signoff"));
    Tool.print(
        "circuit", "clock", List.of("checks", "differs ps", "hold fails", "path ns", "wire"));
    for (RunRequest request : requests) {
      signOff.measure(request);
    }
    System.exit(signOff.hasDifference ? 1 : 0);
  }

  private void measure(RunRequest reference)
      throws BenchmarkFailure, IOException, InterruptedException {
    int tracks = FlowOptions.tracksIn(reference.options()).orElseThrow();
    RunRequest circuit =
        reference.with(
            FlowOptions.CHANNEL_WIDTH,
            new ChannelWidth(2 * (int) Math.ceil(WIDTH_MARGIN * tracks / 2)));
    double periodNs = Runner.SILENT.run(circuit).criticalPathNs().orElseThrow();
    RunRequest request =
        circuit
            .with(FlowOptions.PERIOD, Math.ceil(10 * periodNs) / 10)
            .with(FlowOptions.WRITE, List.of(FlowOptions.Output.POST_ROUTE));
    judge(request, "ideal", "clock-model=ideal");
    double[] before = judge(request, "routed", "clock-model=route route.hold=off");
    double[] after = judge(request, "repaired", "clock-model=route");
    double[] growth = Tool.ratios(after, before);
    Tool.print("", "over routed", Double.NaN, Double.NaN, Double.NaN, growth[0], growth[1]);
  }

  /** Prints the row of one run, and returns its critical path and wirelength. */
  private double[] judge(RunRequest request, String label, String settings)
      throws BenchmarkFailure, IOException, InterruptedException {
    RunResult result = Runner.SILENT.run(request.withOptions(Variants.optionsOf(settings)));
    Path folder = scratch.resolve(request.name() + "-" + label);
    List<OpenSta.Pair> slacks = OpenSta.judge(result, folder);
    double worstPs =
        PICOSECONDS_PER_NS
            * slacks.stream().mapToDouble(OpenSta.Pair::differenceNs).max().orElseThrow();
    double pathNs = result.criticalPathNs().orElseThrow();
    int wirelength = Summary.of(result).wirelength().orElseThrow();
    Tool.print(
        request.name(),
        label,
        List.of(
            Integer.toString(slacks.size()),
            Double.isFinite(worstPs) ? Decimals.of(worstPs, 3) : "endpoints",
            Integer.toString(result.timing(Check.HOLD).violations().size()),
            Decimals.of(pathNs, 3),
            Integer.toString(wirelength)));
    List<OpenSta.Pair> differing = slacks.stream().filter(OpenSta.Pair::differs).toList();
    differing.stream()
        .limit(SHOWN_DIFFERENCES)
        .forEach(pair -> System.out.println("  DIFFERS: " + pair));
    hasDifference |= !differing.isEmpty();
    return new double[] {pathNs, wirelength};
  }
}
