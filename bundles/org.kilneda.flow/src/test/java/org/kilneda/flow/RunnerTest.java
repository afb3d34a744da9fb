package org.kilneda.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.synthesis.Synthesis;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.results.Json;

/** A run that is opened from its folder alone has the figures that it had. */
class RunnerTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root"), "examples");

  @TempDir private Path folder;

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".kiln"))
          .sorted()
          .toList();
    }
  }

  private static RunRequest requestOf(String example, String settings) {
    Options options = Options.DEFAULTS;
    for (String setting : settings.split(" ")) {
      String[] parts = setting.split("=");
      options =
          setting.isEmpty() ? options : FlowOptions.set(options, parts[0], parts[1], Location.NONE);
    }
    return RunRequest.of(EXAMPLES.resolve(example), DiagnosticSink.IGNORE).withOptions(options);
  }

  private static Map<String, Double> figuresOf(RunResult result) {
    Map<String, Double> figures = Summary.of(result).numbers();
    figures.keySet().removeIf(key -> key.startsWith("seconds."));
    return figures;
  }

  private Map<String, Double> store(RunRequest request) {
    RunResult made = Runner.SILENT.run(request);
    ResultFolder.prepare(folder, request).write(made);
    return figuresOf(made);
  }

  private Map<String, Double> reopen() {
    List<Diagnostic> warnings = new ArrayList<>();
    RunResult opened = new Runner(Progress.SILENT, warnings::add).open(folder);
    assertThat(warnings).noneMatch(warning -> warning.code().matches("(result|usage)\\..*"));
    assertThat(opened.seconds()).as("the stages that were computed").isEmpty();
    return figuresOf(opened);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleReopensWithItsFigures(String example) {
    RunRequest request = requestOf(example, "");
    assumeTrue(
        !Synthesis.isVerilog(request.circuits().get(0))
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(entry -> Files.isExecutable(Path.of(entry, "yosys"))),
        "Yosys is not on the PATH");

    Map<String, Double> made = store(request);

    assertThat(reopen()).isEqualTo(made).containsKeys("wirelength", "moves");
  }

  @ParameterizedTest
  @CsvSource({
    "arch.bidirectional=on power.budget=99, buffers.saving",
    "period=7 skew.method=statistical, skew.skewed_ribs",
    "period=7 retime=aware, retiming.after_ns",
    "period=7 retime=after skew.method=deterministic power.budget=12 flow=stochastic, ssta.yield",
    "power.volts=1, power.total_mw",
    "placer=macro stop-after=place report.disturbance=on, disturbance.heat"
  })
  void soDoesARunWithFurtherSteps(String settings, String figure) {
    Map<String, Double> made = store(requestOf("gcd.blif", settings));

    assertThat(reopen()).isEqualTo(made).containsKey(figure);
  }

  @Test
  void theSummaryNamesTheSeedAndTheOptionsThatDifferFromTheirDefaults() {
    store(requestOf("counter.blif", "effort=default threads=1 flow=textbook stop-after=pack"));

    Map<String, Object> summary = Json.fieldsOf(folder.resolve(ResultFolder.SUMMARY));
    assertThat(summary)
        .containsEntry("kiln_version", Flow.version())
        .containsEntry("options", Map.of("flow", "textbook", "stop-after", "pack", "seed", "1"));
  }

  @Test
  void aFolderWithoutASummaryIsRefused() {
    assertThatThrownBy(() -> Runner.SILENT.open(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no summary");
  }

  @ParameterizedTest
  @CsvSource({
    "textbook, pack.method=textbook pack.attraction=tvpack pack.guided=off pack.element-moves=off"
        + " placer=anneal place.method=textbook route.method=textbook",
    "stochastic, place.weights=statistical place.tradeoff-factor=1.25 route.weights=statistical"
        + " ssta=on"
  })
  void aFlowIsNoMoreThanItsPreset(String flow, String settings) {
    Map<String, Double> byFlow =
        figuresOf(Runner.SILENT.run(requestOf("gcd.blif", "flow=" + flow)));

    assertThat(figuresOf(Runner.SILENT.run(requestOf("gcd.blif", settings)))).isEqualTo(byFlow);
    assertThat(figuresOf(Runner.SILENT.run(requestOf("gcd.blif", "")))).isNotEqualTo(byFlow);
  }

  @Test
  void theSummaryRecordsWhatTheRunReadAndNotWhatIsThereLater(@TempDir Path inputs)
      throws IOException {
    Path sdc = Files.writeString(inputs.resolve("top.sdc"), "create_clock -period 1 clk");
    RunRequest request = requestOf("counter.blif", "").withInput(InputRole.SDC, sdc);
    RunResult made =
        Runner.SILENT.run(request.with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(80)));
    Files.writeString(sdc, "create_clock -period 60 clk");
    ResultFolder.prepare(folder, request).write(made);

    List<Diagnostic> warnings = new ArrayList<>();
    RunResult opened = new Runner(Progress.SILENT, warnings::add).open(folder);

    assertThat(FlowOptions.tracksIn(opened.request().options())).hasValue(80);
    assertThat(warnings)
        .anyMatch(
            warning ->
                warning.code().equals("result.stale")
                    && warning.location().file().endsWith("top.sdc"));
  }

  @Test
  void anArchitectureThatIsGoneIsNotReplacedByTheDefault(@TempDir Path inputs) throws IOException {
    Path own =
        Files.writeString(
            inputs.resolve("own.xml"), BuiltInArchitectures.xml("default").orElseThrow());
    store(requestOf("counter.blif", "stop-after=pack").withArchitecture(own.toString()));
    Files.delete(own);

    assertThatThrownBy(() -> Runner.SILENT.open(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("own.xml");
  }

  @Test
  void aFolderOpensAfterItAloneHasMoved(@TempDir Path elsewhere) throws IOException {
    Map<String, Double> made = store(requestOf("counter.blif", ""));
    Path moved =
        Files.move(folder, Files.createDirectories(elsewhere.resolve("a/b")).resolve("out"));

    assertThat(figuresOf(Runner.SILENT.open(moved))).isEqualTo(made);
  }
}
