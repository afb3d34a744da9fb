package org.kilneda.launch.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.PartitionFiles;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.Sources;
import org.kilneda.flow.partition.PartitionResult;
import org.kilneda.flow.partition.Partitioning;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.SummaryLines;
import org.kilneda.launch.LaunchPlugin;

/** One run of some {@link LaunchSettings}, told in the words and exit codes of {@code kiln run}. */
public final class Execution {
  public static final int INFEASIBLE = 1;
  public static final int BAD_INPUT = 2;
  public static final int TIMING_MISSED = 3;
  public static final int DEFECT = 70;
  public static final int CANCELLED = 130;

  /** Gives a run its circuit and architecture. */
  @FunctionalInterface
  public interface SourceSupplier {
    Sources load(RunRequest request, Progress progress, DiagnosticSink diagnostics);
  }

  /**
   * How a run ended.
   *
   * @param exitCode 0 if it was done, even with violations
   * @param result present if it was done
   */
  public record Outcome(int exitCode, Optional<RunResult> result, List<Diagnostic> diagnostics) {}

  private final LaunchSettings settings;
  private final LaunchSettings.Resolver files;
  private final Consumer<String> out;
  private final Consumer<String> err;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Sources sources;

  public Execution(
      LaunchSettings settings,
      LaunchSettings.Resolver files,
      Consumer<String> out,
      Consumer<String> err) {
    this.settings = settings;
    this.files = files;
    this.out = out;
    this.err = err;
  }

  /** Runs, and writes the results. Whatever goes wrong, earlier results stay as they were. */
  public Outcome run(SourceSupplier supplier, Progress progress, Consumer<Placement> observer) {
    return attempt(() -> Optional.of(execute(supplier, progress, observer)));
  }

  /** Does what {@code kiln partition} does, and shows the result with the file that it is in. */
  Outcome partition(Progress progress, BiConsumer<PartitionResult, Path> written) {
    return attempt(
        () -> {
          PartitionSettings partitioning = new PartitionSettings(settings, files);
          out.accept(partitioning.commandLine());
          PartitionFiles target = new PartitionFiles(partitioning.out(), partitioning.request());
          PartitionResult result = Partitioning.run(partitioning.request(), progress, this::report);
          target.write(result, new SummaryLines(out));
          written.accept(result, partitioning.out());
          return Optional.empty();
        });
  }

  /** Does other work, which is given where to print and to report, and returns the exit code. */
  int perform(BiConsumer<Consumer<String>, DiagnosticSink> work) {
    return attempt(
            () -> {
              work.accept(out, this::report);
              return Optional.empty();
            })
        .exitCode();
  }

  private Outcome attempt(Supplier<Optional<RunResult>> work) {
    try {
      return new Outcome(0, work.get(), diagnostics);
    } catch (KilnException e) {
      e.diagnostics().forEach(this::report);
      return failure(e instanceof InfeasibleException ? INFEASIBLE : BAD_INPUT);
    } catch (CancellationException e) {
      err.accept("Cancelled. Earlier results are as they were.");
      return failure(CANCELLED);
    } catch (OutOfMemoryError e) {
      report(
          Diagnostic.error(
              "internal.out-of-memory",
              Location.NONE,
              "out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB",
              "Allow more with -Xmx, in KILN_JAVA_OPTS or in eclipse.ini."));
      return failure(DEFECT);
    } catch (RuntimeException e) {
      LaunchPlugin.log("A run failed", e);
      report(
          Diagnostic.error(
              "internal.defect",
              Location.NONE,
              "Kiln has a defect (" + e + ")",
              "Please report it with your inputs and the entry in the Error Log."));
      return failure(DEFECT);
    }
  }

  /** Returns what the run was made from, once it is done. */
  Sources sources() {
    return sources;
  }

  private RunResult execute(
      SourceSupplier supplier, Progress progress, Consumer<Placement> observer) {
    out.accept(settings.commandLine(files));
    RunRequest request = settings.request(files, this::report);
    ResultFolder folder = ResultFolder.prepare(settings.out(files), request);
    progress.begin("read");
    sources = supplier.load(request, progress, this::report);
    RunResult result =
        new Runner(progress, this::report).withSources(sources).withObserver(observer).run(request);
    progress.checkpoint(1, "done");
    progress.begin("write");
    folder.write(result);
    SummaryLines lines = new SummaryLines(out);
    lines.run(request, Summary.of(result));
    if (result.routing().isPresent()) {
      lines.line("timing", folder.path().resolve(ResultFolder.TIMING_REPORT).toString());
    }
    if (result.statistics().isPresent()) {
      lines.line("yield report", folder.path().resolve(ResultFolder.YIELD_REPORT).toString());
    }
    lines.line("report", folder.path().resolve(ResultFolder.HTML_REPORT).toString());
    return result;
  }

  private void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
    (diagnostic.severity() == Severity.INFO ? out : err).accept(diagnostic.toString());
  }

  private Outcome failure(int exitCode) {
    return new Outcome(exitCode, Optional.empty(), diagnostics);
  }
}
