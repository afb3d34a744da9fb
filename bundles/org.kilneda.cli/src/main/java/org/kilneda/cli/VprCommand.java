package org.kilneda.cli;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.Stage;
import org.kilneda.flow.StageFiles;
import org.kilneda.flow.report.Decimals;

/** {@code kiln vpr}: stands in for VPR, with its command line, files, log and exit codes. */
final class VprCommand {
  private static final String HELP =
      """
      Usage: kiln vpr ARCH CIRCUIT [FLAGS]
      Takes VPR's command line, and writes VPR's files into the current folder.

      Stages:     --pack --place --route --analysis (default: all; earlier ones are read)
      Files:      --circuit_file --net_file --place_file --route_file --outfile_prefix --sdc_file
                  --read_vpr_constraints --fix_clusters --read_rr_graph --write_rr_graph
      General:    --device --seed --num_workers -j --timing_analysis --verify_file_digests
                  --terminate_if_timing_fails --timing_report_npaths --clock_modeling
      Placement:  --inner_num --timing_tradeoff --td_place_exp_last
      Routing:    --route_chan_width (default: the minimum) --max_router_iterations --astar_fac
                  --pres_fac_mult

      A flag that only tunes VPR's own algorithms draws a warning. Any other is an error, unless
      it asks for what Kiln does anyway, as --disp off does.

      Exit codes, as VPR's: 0 done; 1 an error; 2 the design does not route.

      Example:
        kiln vpr arch.xml alu.blif --route_chan_width 100
      """;

  private final Terminal terminal;
  private final VprLog log;

  VprCommand(Terminal terminal) {
    this.terminal = terminal;
    log = new VprLog(terminal);
  }

  /**
   * Runs a command line.
   *
   * @throws ReportedFailure in the place of any {@link KilnException}
   */
  void execute(List<String> args) {
    if (args.contains("--help") || args.contains("-h")) {
      HELP.lines().forEach(terminal::print);
      return;
    }
    log.print(VprLog.BANNER);
    log.print("Revision: kiln-" + Commands.VERSION);
    if (args.contains("--version")) {
      return;
    }
    try {
      log.requireReplaceable();
      runLogged(args);
      terminal.requireDelivered();
    } catch (InputException unwritten) {
      unwritten.diagnostics().forEach(terminal::report);
      throw new ReportedFailure(ExitCode.VPR_ERROR);
    }
  }

  private void runLogged(List<String> args) {
    try {
      run(VprArguments.parse(args, log));
      log.print("VPR succeeded");
    } catch (KilnException e) {
      e.diagnostics().forEach(log::report);
      if (isUnroutable(e)) {
        log.print("VPR failed to implement circuit");
        throw new ReportedFailure(ExitCode.VPR_UNROUTABLE);
      }
      throw new ReportedFailure(ExitCode.VPR_ERROR);
    } finally {
      log.save();
    }
  }

  private void run(VprArguments arguments) {
    VprRequest request = new VprRequest(arguments, log);
    DiagnosticSink sink = arguments.isOn("--verify_file_digests", true) ? this::verifying : log;
    boolean mustMeetTiming = arguments.isOn("--terminate_if_timing_fails", false);
    StageFiles outputs = request.outputs();
    RunResult result =
        implement(
            request,
            arguments.has("--write_rr_graph")
                ? RunCommand.usingWidth(request.request(), sink)
                : sink);
    outputs.write(result);
    VprResultLines lines = new VprResultLines(result, log);
    lines.printStages();
    if (request.isTimed()) {
      lines.printTiming();
      if (mustMeetTiming && result.missesTiming()) {
        throw new InfeasibleException(
            "vpr.timing-missed",
            "the design misses its timing constraints, and --terminate_if_timing_fails is on",
            "See report_timing.setup.rpt for the paths.");
      }
      if (mustMeetTiming
          && (result.missingChecks().isPresent() || !result.hasTimingRequirement())) {
        throw new InfeasibleException(
            "vpr.timing-unchecked",
            result.missingChecks().map(Diagnostic::cause).orElse("no path has a timing requirement")
                + ", and --terminate_if_timing_fails is on",
            "Give every clock a period in the file that --sdc_file names.");
      }
    }
    log.print("The entire flow of VPR took " + Decimals.of(result.totalSeconds(), 2) + " seconds");
  }

  /**
   * Runs the flow. VPR leaves the packing and placement of a design that does not route; a failed
   * run returns nothing, but the same seed makes them again.
   */
  private RunResult implement(VprRequest request, DiagnosticSink sink) {
    try {
      return new Runner(terminal.progress(), sink).run(request.request());
    } catch (InfeasibleException e) {
      Optional<StageFiles> earlier = request.outputsBeforeRouting();
      if (isUnroutable(e) && earlier.isPresent()) {
        RunRequest placing = request.request().with(FlowOptions.STOP_AFTER, Stage.PLACE);
        RunResult placed = Runner.SILENT.run(placing);
        earlier.get().write(placed);
        new VprResultLines(placed, log).printStages();
      }
      throw e;
    }
  }

  private static boolean isUnroutable(KilnException e) {
    return e instanceof InfeasibleException && e.diagnostics().get(0).code().startsWith("route.");
  }

  /** VPR stops at a file that was made from other inputs, where Kiln only warns. */
  private void verifying(Diagnostic problem) {
    if (problem.code().equals("result.digest-mismatch")) {
      throw new InputException(
          problem.code(),
          problem.location(),
          problem.cause(),
          "Run that stage again, or give --verify_file_digests off.");
    }
    log.report(problem);
  }
}
