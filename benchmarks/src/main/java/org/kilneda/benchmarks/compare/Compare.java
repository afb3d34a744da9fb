package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code benchmarks/run compare}. The system property {@code kiln.root} names the checkout. */
public final class Compare {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  private Compare() {}

  public static void main(String[] args) throws InterruptedException {
    if (List.of(args).contains("--help")) {
      System.out.print(Settings.USAGE);
      return;
    }
    Path root = Path.of(System.getProperty("kiln.root", ".")).toAbsolutePath();
    try {
      System.exit(compare(Settings.parse(List.of(args), root), root) ? 0 : FAILED);
    } catch (NoSuchFileException e) {
      giveUp("there is no file " + e.getFile());
    } catch (BenchmarkFailure | IOException e) {
      giveUp(e.getMessage());
    }
  }

  private static void giveUp(String cause) {
    System.err.println("compare: error: " + cause + ".\n  See \"benchmarks/run compare --help\".");
    System.exit(BAD_USAGE);
  }

  /** Returns whether every run succeeded. The results file is rewritten after each circuit. */
  private static boolean compare(Settings settings, Path root)
      throws IOException, InterruptedException, BenchmarkFailure {
    Path referenceFile = settings.data().resolve("reference/vpr9.tsv");
    List<Reference> references =
        Reference.read(referenceFile, settings.suite(), settings.circuits());
    Stopwatch stopwatch = new Stopwatch(settings.cpus());
    warmUp(settings, root, stopwatch);

    System.out.println(
        "Kiln over "
            + settings.vpr().orElse(referenceFile.toString())
            + ", on "
            + settings.architecture().getFileName());
    if (!settings.architecture().equals(settings.suite().architectureIn(settings.data()))) {
      System.out.println(
          "The table's widths and figures are those of the suite's own architecture.");
    }
    RatioTable table =
        new RatioTable(
            settings.vpr().isPresent(),
            settings.minWidth(),
            settings.reroutes(),
            settings.judge().isPresent());
    System.out.println(table.heading());
    List<List<Comparison>> bySet =
        settings.kilnArguments().stream().<List<Comparison>>map(set -> new ArrayList<>()).toList();
    for (Reference reference : references) {
      List<Comparison> results = new Trial(settings, stopwatch, reference).make();
      for (int set = 0; set < bySet.size(); set++) {
        bySet.get(set).add(results.get(set));
        System.out.println(table.row(results.get(set)) + labelOf(settings, set));
        ResultsFile.write(resultsFile(settings, set), settings.suite(), bySet.get(set));
      }
    }
    for (int set = 0; set < bySet.size(); set++) {
      System.out.println(table.means(bySet.get(set)) + labelOf(settings, set));
      System.out.println("The figures are in " + resultsFile(settings, set));
    }
    return bySet.stream().flatMap(List::stream).allMatch(result -> result.failures().isEmpty());
  }

  private static String labelOf(Settings settings, int set) {
    return set == 0 ? "" : "   " + String.join(" ", settings.kilnArguments().get(set));
  }

  private static Path resultsFile(Settings settings, int set) {
    return settings.out().resolve(set == 0 ? "results.tsv" : "results-" + (set + 1) + ".tsv");
  }

  /** The launcher may have to build the engine, which must not be timed. */
  private static void warmUp(Settings settings, Path root, Stopwatch stopwatch)
      throws IOException, InterruptedException, BenchmarkFailure {
    System.err.println("compare: starting Kiln once, which builds it if need be");
    String example = root.resolve("examples/counter.kiln").toString();
    stopwatch.run(List.of(settings.kiln(), "run", example), settings.out().resolve("warm-up"));
  }
}
