package org.kilneda.flow.sweep;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.FileSet;
import org.kilneda.flow.IdleOptions;
import org.kilneda.flow.report.SummaryLines;

/**
 * Makes the runs of a plan that its folder has no result of, and writes the table and the page for
 * all.
 */
public final class Sweep {
  public static final String TABLE = "results.csv";
  public static final String PAGE = "results.html";
  public static final String PLOT = "quality.svg";

  private static final String RUNS = "runs";

  private final SweepPlan plan;
  private final Path folder;
  private final FileSet files;
  private final Set<Diagnostic> idleOptions;
  private final Map<SweepRun, Job> jobs = new LinkedHashMap<>();

  /**
   * How to start Kiln.
   *
   * @param command to which the arguments of {@code kiln} are added
   * @param version results of another version are not used
   */
  public record Program(List<String> command, String version) {
    /**
     * Returns the command line of Kiln in this Java, with the heap that {@link SweepOptions} ask
     * for.
     */
    public static Program of(
        List<String> jvmFlags, String classPath, String version, Options options) {
      List<String> command =
          new ArrayList<>(
              List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
      Optional<Integer> heap = options.find(SweepOptions.MEMORY_LIMIT);
      jvmFlags.stream()
          .filter(flag -> heap.isEmpty() || !flag.startsWith("-Xm"))
          .forEach(command::add);
      heap.ifPresent(mebibytes -> command.add("-Xmx" + mebibytes + "m"));
      String absolute =
          Arrays.stream(classPath.split(File.pathSeparator))
              .map(entry -> new File(entry).getAbsolutePath())
              .collect(Collectors.joining(File.pathSeparator));
      command.addAll(List.of("-cp", absolute, "org.kilneda.cli.Main"));
      return new Program(command, version);
    }
  }

  /**
   * Finds the runs. Nothing is changed.
   *
   * @throws InputException if the plan is wrong, or the folder cannot be written
   */
  public Sweep(SweepPlan plan, Path folder, Program program) {
    this(plan, plan.runs(), folder, program);
  }

  Sweep(SweepPlan plan, List<SweepRun> runs, Path folder, Program program) {
    this.plan = plan;
    this.folder = folder;

    files = new FileSet(folder, List.of(TABLE, PAGE, PLOT), plan.circuits());
    idleOptions = idleOptionsOf(runs);
    Fingerprinter fingerprints = new Fingerprinter(program.version);
    Map<String, Job> alike = new HashMap<>();
    for (SweepRun run : runs) {
      jobs.put(
          run,
          alike.computeIfAbsent(
              fingerprints.folderOf(run),
              name -> {
                Path out = folder.resolve(RUNS).resolve(name);
                return new Job(
                    Stream.concat(program.command.stream(), run.arguments(out).stream()).toList(),
                    out);
              }));
    }
  }

  public int runCount() {
    return jobs.size();
  }

  /** Returns how many runs have been finished before. */
  public int finishedCount() {
    return (int) jobs.values().stream().filter(Job::isFinished).count();
  }

  /** Is {@link #run}, and says how it went. */
  public List<Row> runAndSummarise(
      JobExecutor executor, Progress progress, DiagnosticSink diagnostics, Consumer<String> out) {
    int kept = finishedCount();
    idleOptions.forEach(diagnostics::report);
    List<Row> rows = run(executor, progress, diagnostics);
    long done = rows.stream().filter(Row::isDone).count();
    out.accept(
        done
            + " of "
            + rows.size()
            + " runs are done"
            + (kept > 0 ? "; " + kept + " had been finished before." : "."));
    SummaryLines lines = new SummaryLines(out);
    if (done > 0) {
      lines.table(new Comparison(rows).table(false));
    }
    lines.line("results", folder.resolve(TABLE) + ", see " + folder.resolve(PAGE));
    return rows;
  }

  /**
   * Makes the missing runs, and writes the results.
   *
   * @param diagnostics is warned of each run that has failed
   * @throws InputException if a file cannot be written
   */
  public List<Row> run(JobExecutor executor, Progress progress, DiagnosticSink diagnostics) {
    return run(Set.of(), executor, progress, diagnostics);
  }

  /** Does the same, but neither repeats nor warns of the failures of some variants. */
  List<Row> run(
      Set<SweepPlan.Variant> warned,
      JobExecutor executor,
      Progress progress,
      DiagnosticSink diagnostics) {
    List<Job> missing =
        jobs.keySet().stream()
            .filter(run -> !warned.contains(run.variant()))
            .map(jobs::get)
            .distinct()
            .filter(job -> !job.isFinished())
            .toList();
    for (Job job : missing) {
      try {
        Files.createDirectories(job.folder());
        Files.deleteIfExists(job.ending());
      } catch (IOException e) {
        throw unwritable(job.folder(), e);
      }
    }
    progress.begin("sweep");
    executor.execute(missing, progress, diagnostics);
    List<Row> rows =
        jobs.entrySet().stream().map(entry -> rowOf(entry.getKey(), entry.getValue())).toList();
    boolean namesVariants = rows.stream().map(row -> row.run().variant()).distinct().count() > 1;
    rows.stream()
        .filter(row -> !row.isDone() && !warned.contains(row.run().variant()))
        .forEach(row -> diagnostics.report(failureOf(row, namesVariants)));
    write(rows);
    return rows;
  }

  private Diagnostic failureOf(Row row, boolean namesVariant) {
    SweepRun run = row.run();
    String which = (namesVariant ? run.variant().label() + ", " : "") + "seed " + run.seed();
    return Diagnostic.warning(
        "sweep.failed-run",
        Location.NONE,
        run.name() + " (" + which + ") has failed: " + row.cause().replaceFirst("\\.$", ""),
        "See " + jobs.get(run).log() + ".");
  }

  /** An option that is varied to no effect would pass for one that does not matter. */
  private static Set<Diagnostic> idleOptionsOf(List<SweepRun> runs) {
    Set<Diagnostic> warnings = new LinkedHashSet<>();
    for (SweepRun run : runs) {
      try {
        if (run.seed() == 1) {
          IdleOptions.report(run.request(), warnings::add);
        }
      } catch (InputException wrongDesign) {
        // Its run fails, and says why.
      }
    }
    return warnings;
  }

  private static Row rowOf(SweepRun run, Job job) {
    Optional<Map<String, Double>> figures = job.figures();
    return new Row(
        run,
        architectureOf(run),
        RUNS + "/" + job.folder().getFileName(),
        figures.orElse(Map.of()),
        figures.isPresent() ? "" : job.cause());
  }

  private static String architectureOf(SweepRun run) {
    try {
      return Bookshelf.isDesign(run.circuit())
          ? ""
          : run.variant().architecture().orElseGet(() -> run.request().architecture());
    } catch (InputException wrongDesign) {
      return "";
    }
  }

  private void write(List<Row> rows) {
    Comparison comparison = new Comparison(rows);
    List<Map.Entry<String, FileSet.Contents>> written = new ArrayList<>();
    comparison.plots().stream()
        .findFirst()
        .ifPresent(plot -> written.add(Map.entry(PLOT, plot::writeSvg)));
    List<String> removed = written.isEmpty() ? List.of(PLOT) : List.of();
    written.add(Map.entry(PAGE, out -> out.write(SweepPage.of(comparison, rows, idleOptions))));
    written.add(Map.entry(TABLE, ResultTable.of(plan.varied().keySet(), rows)::writeTo));
    files.replace(written, removed);
  }

  static InputException unwritable(Path place, IOException e) {
    return new InputException(
        "sweep.unwritable",
        Location.of(place),
        "a run cannot be started or recorded here (" + e.getMessage() + ")",
        "Choose a place that you may write to and that has room. The finished runs are kept.");
  }
}
