import java.nio.file.Path;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Runner;
import org.kilneda.flow.report.Summary;

/** Runs one design at several channel widths. Takes the design's file, then the widths. */
public final class SweepWidths {
  private SweepWidths() {}

  public static void main(String[] args) {
    DiagnosticSink warnings = warning -> System.err.println(warning.cause());
    RunRequest design = RunRequest.of(Path.of(args[0]), warnings);
    Runner runner = new Runner(Progress.SILENT, warnings);
    for (int i = 1; i < args.length; i++) {
      ChannelWidth width = new ChannelWidth(Integer.parseInt(args[i]));
      try {
        RunRequest request = design.with(FlowOptions.CHANNEL_WIDTH, width);
        Summary summary = Summary.of(runner.run(request));
        System.out.printf(
            "%s tracks: %d tiles of wire, %.3f ns%n",
            width, summary.wirelength().orElseThrow(), summary.criticalPathNs().orElseThrow());
      } catch (InfeasibleException tooNarrow) {
        System.out.println(width + " tracks: does not route");
      }
    }
  }
}
