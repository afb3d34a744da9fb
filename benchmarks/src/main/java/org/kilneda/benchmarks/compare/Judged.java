package org.kilneda.benchmarks.compare;

import java.nio.file.Path;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.Retiming;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.YieldOptions;
import org.kilneda.pack.PackOptions;
import org.kilneda.timing.statistical.DelayRange;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.SampledChips;

/** A routed design, with what Monte Carlo finds of it. */
record Judged(RunResult result) {
  static final int SAMPLES = 10_000;

  /** With fewer failing samples than this, the loss is the Gaussian tail. */
  private static final int ENOUGH_FAILURES = 30;

  /**
   * Runs a request. Where it does not route, the channels are widened until it does, which is said.
   */
  static Judged of(RunRequest request) {
    RunRequest sampled =
        request
            .with(YieldOptions.MONTE_CARLO, SAMPLES)
            .with(YieldOptions.CRITICALITY, YieldOptions.CriticalityMethod.TIGHTNESS);
    try {
      return new Judged(run(sampled));
    } catch (InfeasibleException e) {
      if (!e.diagnostics().get(0).code().startsWith("route.")) {
        throw e;
      }
      int wider =
          2 * (int) Math.ceil(0.55 * request.options().get(FlowOptions.CHANNEL_WIDTH).tracks());
      System.out.println(request.name() + " does not route, and gets " + wider + " tracks");
      return of(request.with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(wider)));
    }
  }

  static RunResult run(RunRequest request) {
    return Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
  }

  /** Returns a request with some options, and with one seed for all stages. */
  static RunRequest variant(RunRequest request, String options, int seed) {
    return request
        .withOptions(Variants.optionsOf(options))
        .with(CommonOptions.SEED, seed)
        .with(PackOptions.SEED, seed);
  }

  /**
   * Writes a result, and returns its request with the packing and the placement taken from there.
   */
  static RunRequest placedAs(RunResult result, Path folder) {
    RunRequest request = result.request();
    ResultFolder.prepare(folder, request).write(result);
    return request
        .with(FlowOptions.STOP_AFTER, Stage.ROUTE)
        .withInput(InputRole.PACKING, ResultFolder.fileOf(folder, request, Stage.PACK))
        .withInput(InputRole.PLACEMENT, ResultFolder.fileOf(folder, request, Stage.PLACE));
  }

  static boolean isSequential(RunRequest request) {
    return Retiming.flipFlopsOf(Flow.circuit(request, Progress.SILENT, DiagnosticSink.IGNORE)) > 0;
  }

  SampledChips chips() {
    return result.statistics().orElseThrow().monteCarlo().orElseThrow().setup();
  }

  double meanNs() {
    return chips().meanNs().value();
  }

  double sigmaNs() {
    return chips().sigmaNs().value();
  }

  /** Returns the mean plus some sigmas. */
  double atNs(double sigmas) {
    return meanNs() + sigmas * sigmaNs();
  }

  /** Returns how many chips of 10,000 miss a period. */
  double lossAt(double periodNs) {
    double share = chips().shareWithin(new DelayRange(periodNs, Double.POSITIVE_INFINITY));
    return 10_000
        * (share * SAMPLES >= ENOUGH_FAILURES
            ? share
            : new Gaussian(-meanNs(), sigmaNs()).shareUpTo(-periodNs));
  }

  double wire() {
    return result.routing().orElseThrow().wirelength();
  }

  /** Returns the time of the stages, without that of judging them. */
  static double secondsOf(RunResult result) {
    return result.seconds().values().stream().mapToDouble(seconds -> seconds).sum();
  }
}
