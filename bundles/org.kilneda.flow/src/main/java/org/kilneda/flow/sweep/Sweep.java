package org.kilneda.flow.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Bookshelf;
import org.kilneda.flow.FileSet;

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
  private final Map<SweepRun, Job> jobs = new LinkedHashMap<>();

  /**
   * How to start Kiln.
   *
   * @param command to which the arguments of {@code kiln} are added
   * @param version results of another version are not used
   */
  public record Program(List<String> command, String version) {}

  /**
   * Finds the runs. Nothing is changed.
   *
   * @throws InputException if the plan is wrong, or the folder cannot be written
   */
  public Sweep(SweepPlan plan, Path folder, Program program) {
    this.plan = plan;
    this.folder = folder;
    List<SweepRun> runs = plan.runs();
    files = new FileSet(folder, List.of(TABLE, PAGE, PLOT), plan.circuits());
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

  /**
   * Makes the missing runs, and writes the results.
   *
   * @param diagnostics is warned of each run that has failed
   * @throws InputException if a file cannot be written
   */
  public List<Row> run(JobExecutor executor, Progress progress, DiagnosticSink diagnostics) {
    List<Job> missing = jobs.values().stream().distinct().filter(job -> !job.isFinished()).toList();
    for (Job job : missing) {
      try {
        Files.createDirectories(job.folder());
        Files.deleteIfExists(job.ending());
      } catch (IOException e) {
        throw unwritable(job.folder(), e);
      }
    }
    progress.begin("sweep");
    executor.execute(missing, progress);
    List<Row> rows =
        jobs.entrySet().stream().map(entry -> rowOf(entry.getKey(), entry.getValue())).toList();
    rows.stream()
        .filter(row -> !row.isDone())
        .forEach(
            row ->
                diagnostics.report(
                    Diagnostic.warning(
                        "sweep.failed-run",
                        Location.NONE,
                        row.run().name()
                            + " ("
                            + row.run().variant().label()
                            + ", seed "
                            + row.run().seed()
                            + ") has failed: "
                            + row.cause().replaceFirst("\\.$", ""),
                        "See " + jobs.get(row.run()).log() + ".")));
    write(rows);
    return rows;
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
    written.add(Map.entry(PAGE, out -> out.write(SweepPage.of(comparison, rows))));
    written.add(
        Map.entry(
            TABLE,
            out ->
                out.write(
                    ResultTable.of(plan.varied().keySet(), rows)
                        .getBytes(StandardCharsets.UTF_8))));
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
