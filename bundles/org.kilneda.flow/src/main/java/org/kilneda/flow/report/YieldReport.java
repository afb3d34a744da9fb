package org.kilneda.flow.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.YieldResult;

/** Writes {@code yield.rpt}: all that statistical timing has found. */
public final class YieldReport {
  private static final int CONNECTIONS = 100;

  private YieldReport() {}

  /** Writes the report of a result that has statistical timing. The stream stays open. */
  public static void write(RunResult run, OutputStream out) throws IOException {
    YieldResult result = run.statistics().orElseThrow();
    StringBuilder text =
        new StringBuilder("Timing of " + run.request().name() + " under process variation\n\n");
    text.append(basisOf(run)).append(" Times are in ns.\n\n");
    SummaryLines lines = new SummaryLines(line -> text.append(line).append('\n'));

    new YieldFigures(result).lines().forEach(lines::line);
    result
        .worstSlacks()
        .forEach(
            (check, worst) ->
                lines.line(
                    SlackTables.nameOf(check) + " slack",
                    "mean "
                        + Decimals.of(worst.slack().meanNs(), 3)
                        + " ns, sigma "
                        + Decimals.of(worst.slack().sigmaNs(), 3)
                        + " ns, met on "
                        + YieldFigures.percent(worst.share())));
    result
        .spreadNs()
        .ifPresent(
            ns ->
                lines.line(
                    "path spread",
                    Decimals.of(ns, 3) + " ns at three sigma, of the critical path's logic alone"));
    for (YieldTables.Table table :
        new YieldTables(result, run.circuit()).all(CONNECTIONS, Integer.MAX_VALUE)) {
      TimingReport.appendTable(text, table.title(), table.rows(), table.names());
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Says what the delays rest on. */
  static String basisOf(RunResult run) {
    String wiring =
        run.routing().isPresent()
            ? "The delays are those of the routing."
            : run.placement().isPresent()
                ? "The delays between blocks are estimated from the placement."
                : "The delays between blocks are guessed, and spatial variation counts as global.";
    boolean isPreset =
        run.request().input(InputRole.VARIATION).isEmpty()
            && YieldOptions.presets().contains(run.request().options().get(YieldOptions.MODEL));
    return wiring + (isPreset ? " The variation is a preset, not foundry data." : "");
  }
}
