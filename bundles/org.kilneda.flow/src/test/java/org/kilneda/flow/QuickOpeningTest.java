package org.kilneda.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.vpr.PackingWriter;
import org.kilneda.formats.vpr.PlacementWriter;
import org.kilneda.formats.vpr.RoutingWriter;

/** Results that are taken from the state file are those that the files of the stages give. */
class QuickOpeningTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root"), "examples");

  @TempDir private Path scratch;
  private final List<Routing> previews = new ArrayList<>();

  private Path resultsOf(RunRequest request) {
    Path folder = scratch.resolve("results");
    ResultFolder.prepare(folder, request).write(Runner.SILENT.run(request));
    return folder;
  }

  private RunResult quickly(Path folder) {
    return Runner.SILENT.openQuickly(StoredRun.in(folder, DiagnosticSink.IGNORE), previews::add);
  }

  private static String textOf(RunResult result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Packing packing = result.packing();
    SourceFile any = new SourceFile("any", "");
    PackingWriter.write(packing.sketched(Sketch.of(result.placement().orElseThrow())), "any", out);
    PlacementWriter.write(result.placement().orElseThrow(), any, out);
    RoutingWriter.write(result.routing().orElseThrow(), any, out);
    return out.toString(StandardCharsets.UTF_8) + result.criticalPathNs() + result.fabricFigures();
  }

  @ParameterizedTest
  @CsvSource({"counter.kiln, route", "gcd.kiln, ideal", "systolic.kiln, ideal"})
  void theStateGivesWhatTheFilesDo(String example, String clock) throws IOException {
    RunRequest design = RunRequest.of(EXAMPLES.resolve(example), DiagnosticSink.IGNORE);
    Options options = FlowOptions.set(Options.DEFAULTS, "clock-model", clock, Location.NONE);
    Path folder =
        resultsOf(design.withOptions(FlowOptions.set(options, "effort", "fast", Location.NONE)));

    RunResult quick = quickly(folder);
    assertThat(previews).containsExactly(quick.routing().orElseThrow());
    assertThat(textOf(quick)).isEqualTo(textOf(Runner.SILENT.open(folder)));
  }

  @Test
  void anEditedFileOrCircuitIsReadAndCheckedAsEver() throws IOException {
    Path circuit = Files.copy(EXAMPLES.resolve("counter.blif"), scratch.resolve("counter.blif"));
    Path folder = resultsOf(RunRequest.of(circuit, DiagnosticSink.IGNORE));
    Path route = folder.resolve("counter.route");
    String routing = Files.readString(route);
    Files.writeString(route, routing.substring(0, routing.length() / 2));
    assertThatThrownBy(() -> quickly(folder)).isInstanceOf(InputException.class);

    Files.writeString(route, routing);
    Files.writeString(circuit, Files.readString(circuit).replace("clk", "clock"));
    assertThatThrownBy(() -> quickly(folder)).isInstanceOf(InputException.class);
    assertThat(previews).isEmpty();
  }
}
