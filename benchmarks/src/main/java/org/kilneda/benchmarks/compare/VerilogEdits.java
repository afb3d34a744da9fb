package org.kilneda.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.Sources;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.synthesis.CircuitPart;

/** Makes one edit at a time to a Verilog file, and compares an incremental run with a fresh one. */
public final class VerilogEdits {
  private static final String USAGE =
      """
      Usage: benchmarks/run edits --design FILE.v --edits FILE.tsv [OPTIONS]

      Runs a design, and after each edit runs it afresh and with --from. Prints the share of routes
      that is kept, the critical path of both runs in ns and their ratio, and the mean displacement
      in tiles. The last rows have the median and the worst of each column.

        --design FILE      One Verilog file.
        --edits FILE       An edit a line: its name, a text that the design has once, and what
                           replaces that, separated by tabs. A line that starts with # is skipped.
        --top NAME         The top module.
        --arch NAME        By default rtl.
        --grid WxH         One device for all runs.
        --seed N           Of all runs.
      """;

  private VerilogEdits() {}

  public static void main(String[] args) throws InterruptedException {
    Tool.run("edits", USAGE, args, VerilogEdits::measure);
  }

  private static void measure(Map<String, String> flags) throws BenchmarkFailure, IOException {
    Path design = Path.of(Tool.required(flags, "--design"));
    Map<String, String> edited =
        edited(Files.readString(design), Path.of(Tool.required(flags, "--edits")));
    Path scratch = Tool.scratch("edits");
    Path first = scratch.resolve("first");
    RunRequest original = requestOf(design, design, flags);
    ResultFolder.prepare(first, original).write(Runner.SILENT.run(original));
    Tool.print(original.name(), "edit", List.of("routes", "delay", "fresh", "ratio", "displaced"));
    List<double[]> rows = new ArrayList<>();
    for (Map.Entry<String, String> edit : edited.entrySet()) {
      Path file = Files.writeString(scratch.resolve(design.getFileName()), edit.getValue());
      double[] row = compare(requestOf(file, design, flags), first, scratch.resolve("last"));
      rows.add(row);
      Tool.print(original.name(), edit.getKey(), row);
    }
    List<double[]> columns =
        IntStream.range(0, rows.get(0).length)
            .mapToObj(column -> rows.stream().mapToDouble(row -> row[column]).sorted().toArray())
            .toList();
    int last = rows.size() - 1;
    Tool.print(
        original.name(),
        "median",
        columns.stream().mapToDouble(all -> (all[last / 2] + all[(last + 1) / 2]) / 2).toArray());
    Tool.print(
        original.name(),
        "worst",
        columns.stream().mapToDouble(all -> all[all == columns.get(0) ? 0 : last]).toArray());
  }

  /** Returns the text after each edit, by its name. */
  private static Map<String, String> edited(String text, Path edits)
      throws BenchmarkFailure, IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    List<String> lines = Files.readAllLines(edits);
    for (int line = 0; line < lines.size(); line++) {
      String[] fields = lines.get(line).split("\t", -1);
      if (fields[0].startsWith("#") || lines.get(line).isBlank()) {
        continue;
      }
      if (fields.length != 3
          || !text.contains(fields[1])
          || text.indexOf(fields[1]) != text.lastIndexOf(fields[1])) {
        throw new BenchmarkFailure(
            Location.of(edits).atLine(line + 1)
                + ": give a name, a text that the design has once, and its replacement");
      }
      texts.put(fields[0], text.replace(fields[1], fields[2]));
    }
    if (texts.isEmpty()) {
      throw new BenchmarkFailure(edits + " has no edit");
    }
    return texts;
  }

  private static RunRequest requestOf(Path file, Path design, Map<String, String> flags) {
    RunRequest request =
        RunRequest.of(file, DiagnosticSink.IGNORE)
            .withPart(
                new CircuitPart(CircuitPart.Kind.INCLUDE, design.toAbsolutePath().getParent()))
            .withArchitecture(flags.getOrDefault("--arch", "rtl"));
    Options options = Options.DEFAULTS;
    for (String key : List.of("top", "grid", "seed")) {
      if (flags.containsKey("--" + key)) {
        options = FlowOptions.set(options, key, flags.get("--" + key), Location.NONE);
      }
    }
    return request.withOptions(options);
  }

  private static double[] compare(RunRequest request, Path first, Path out) throws IOException {
    Runner runner =
        Runner.SILENT.withSources(Sources.load(request, Progress.SILENT, DiagnosticSink.IGNORE));
    double fresh = figuresOf(runner.run(request), out).get("critical_path_ns");
    Map<String, Double> again =
        figuresOf(runner.run(request.withInput(InputRole.EARLIER_RUN, first)), out);
    return new double[] {
      again.get("incremental.kept_routes") / again.get("incremental.routes"),
      again.get("critical_path_ns"),
      fresh,
      again.get("critical_path_ns") / fresh,
      again.get("incremental.mean_displacement")
    };
  }

  private static Map<String, Double> figuresOf(RunResult result, Path out) throws IOException {
    ResultFolder.prepare(out, result.request()).write(result);
    return Summary.numbersIn(Files.readAllBytes(out.resolve(ResultFolder.SUMMARY)));
  }
}
