package org.kilneda.flow.sweep;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  private final IdleSettings idle = new IdleSettings();
  private final Map<Job, Fingerprinter.Fingerprint> fingerprints = new HashMap<>();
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
    this(plan, plan.runs(), folder, program, new Fingerprinter(program));
  }

  Sweep(
      SweepPlan plan,
      List<SweepRun> runs,
      Path folder,
      Program program,
      Fingerprinter fingerprinter) {
    this.plan = plan;
    this.folder = folder;
    Map<Path, Job> alike = new HashMap<>();
    for (SweepRun run : runs) {
      Fingerprinter.Fingerprint fingerprint = fingerprinter.of(run);
      Job job =
          alike.computeIfAbsent(
              folder.resolve(RUNS).resolve(fingerprint.folder()),
              out ->
                  new Job(
                      Stream.concat(program.command.stream(), run.arguments(out).stream()).toList(),
                      out));
      jobs.put(run, job);
      fingerprints.putIfAbsent(job, fingerprint);
    }
    files = new FileSet(folder, List.of(TABLE, PAGE, PLOT), fingerprinter.files());
  }

  public int runCount() {
    return jobs.size();
  }

  /** Returns how many runs have been finished before. */
  public int finishedCount() {
    return (int) jobs.values().stream().filter(Job::isFinished).count();
  }

  /** Makes the missing runs as {@link #run} does, and prints how they went. */
  public List<Row> runAndSummarise(
      JobExecutor executor, Progress progress, DiagnosticSink diagnostics, Consumer<String> out) {
    int kept = finishedCount();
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
   * @param diagnostics is warned of idle options, failed runs, and figures that no mean can take in
   * @throws InputException if a file cannot be written
   */
  public List<Row> run(JobExecutor executor, Progress progress, DiagnosticSink diagnostics) {
    List<Row> rows = run(Set.of(), executor, progress, diagnostics);
    new Comparison(rows).omissions().forEach(diagnostics::report);
    return rows;
  }

  /** Makes a step of a search, which does not repeat the failed runs of variants tried before. */
  List<Row> run(
      Set<SweepPlan.Variant> earlier,
      JobExecutor executor,
      Progress progress,
      DiagnosticSink diagnostics) {
    idle.reportAhead(jobs.keySet(), diagnostics);
    List<Job> missing = new ArrayList<>();
    for (Job job :
        jobs.keySet().stream()
            .filter(run -> !earlier.contains(run.variant()))
            .map(jobs::get)
            .distinct()
            .toList()) {
      if (job.isFinished()) {
        job.guard().confirm();
      } else {
        missing.add(job);
      }
    }
    progress.begin("sweep");
    execute(missing, executor, progress, diagnostics);
    execute(missing.stream().filter(this::wasDisturbed).toList(), executor, progress, diagnostics);
    List<Row> rows =
        jobs.entrySet().stream().map(entry -> rowOf(entry.getKey(), entry.getValue())).toList();
    Comparison comparison = new Comparison(rows);
    rows.stream()
        .filter(row -> !row.isDone() && !earlier.contains(row.run().variant()))
        .forEach(row -> diagnostics.report(failureOf(row, comparison)));
    List<SweepRun> done = rows.stream().filter(Row::isDone).map(Row::run).toList();
    idle.reportLogged(done, jobs::get, diagnostics);
    reportLogged(done, diagnostics);
    reportUnknownIncludes(done, diagnostics);
    write(rows, comparison);
    return rows;
  }

  private void execute(
      List<Job> missing, JobExecutor executor, Progress progress, DiagnosticSink diagnostics) {
    if (missing.isEmpty()) {
      return;
    }
    for (Job job : missing) {
      try {
        Files.createDirectories(job.folder());
      } catch (IOException e) {
        throw unwritable(job.folder(), e);
      }
      job.guard().expect(renewedInputsOf(job).orElse(fingerprints.get(job).inputs()));
    }
    executor.execute(missing, progress, diagnostics);
    missing.forEach(job -> job.guard().confirm());
  }

  /** Returns whether an input was written to while a job ran, but has its first contents again. */
  private boolean wasDisturbed(Job job) {
    return job.guard().breach().isPresent() && renewedInputsOf(job).isPresent();
  }

  /** Returns the present state of a job's inputs, unless one has other contents. */
  private Optional<List<InputSnapshot>> renewedInputsOf(Job job) {
    List<InputSnapshot> first = fingerprints.get(job).inputs();
    return Optional.of(
            first.stream().map(InputSnapshot::renewed).flatMap(Optional::stream).toList())
        .filter(present -> present.size() == first.size());
  }

  private Diagnostic failureOf(Row row, Comparison comparison) {
    SweepRun run = row.run();
    Job job = jobs.get(run);
    String which =
        (comparison.variants().size() > 1 ? comparison.labelOf(run.variant()) + ", " : "")
            + "seed "
            + run.seed();
    return Diagnostic.warning(
        "sweep.failed-run",
        Location.NONE,
        run.name() + " (" + which + ") has failed: " + row.cause().replaceFirst("\\.$", ""),
        job.guard().breach().isPresent()
            ? "Put the file back, or leave it, and give the same command again."
            : "See " + job.log() + ".");
  }

  /** Passes on the first warning of each circuit, which nobody would look for in a log. */
  private void reportLogged(List<SweepRun> done, DiagnosticSink diagnostics) {
    Set<Path> told = new HashSet<>();
    for (SweepRun run : done) {
      Job job = jobs.get(run);
      List<Diagnostic> logged =
          job.warnings().stream().filter(warning -> !IdleSettings.isAboutOne(warning)).toList();
      if (!logged.isEmpty() && told.add(run.circuit())) {
        diagnostics.report(
            Diagnostic.warning(
                logged.get(0).code(),
                Location.NONE,
                "a run of " + run.name() + " warns that " + logged.get(0).cause(),
                "See " + job.log() + (logged.size() > 1 ? ", which has more warnings." : ".")));
      }
    }
  }

  /** A cluster's nodes may have a Yosys although this machine has none. */
  private void reportUnknownIncludes(List<SweepRun> done, DiagnosticSink diagnostics) {
    done.stream()
        .filter(run -> fingerprints.get(jobs.get(run)).lacksIncludes())
        .map(
            run ->
                Diagnostic.warning(
                    "sweep.unknown-includes",
                    Location.of(run.circuit()),
                    "no Yosys on this machine can tell which files this includes, so an edit of"
                        + " those goes unnoticed",
                    "Put Yosys on the PATH, or take another --out after such an edit."))
        .distinct()
        .forEach(diagnostics::report);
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

  private void write(List<Row> rows, Comparison comparison) {
    List<Map.Entry<String, FileSet.Contents>> written = new ArrayList<>();
    comparison.plots().stream()
        .findFirst()
        .ifPresent(plot -> written.add(Map.entry(PLOT, plot::writeSvg)));
    List<String> removed = written.isEmpty() ? List.of(PLOT) : List.of();
    written.add(Map.entry(PAGE, out -> out.write(SweepPage.of(comparison, rows, idle.warnings()))));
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
