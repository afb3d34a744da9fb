package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;

/** The macro placer on a hierarchy of like modules that nearly fills its device. */
class MacroPlacerTest {
  private static final int MODULES = 24;
  private static final int GATES = 9;

  @TempDir Path folder;
  private Path circuit;

  @BeforeEach
  void writeModules() throws IOException {
    StringBuilder text = new StringBuilder(".model top\n.inputs w0 b\n.outputs w" + MODULES + "\n");
    for (int i = 0; i < MODULES; i++) {
      text.append(".subckt stage a=w%d b=b y=w%d\n.cname u%d\n".formatted(i, i + 1, i));
    }
    text.append(
        ".end\n.model stage\n.inputs a b\n.outputs y\n.names a b g0\n10 1\n.names g0 a g1\n10 1\n");
    for (int i = 2; i < GATES; i++) {
      text.append(".names g%d g%d g%d\n10 1\n".formatted(i - 1, i / 3, i));
    }
    circuit = Files.writeString(folder.resolve("stages.eblif"), text + ".names g8 y\n0 1\n.end\n");
  }

  private RunResult place(String settings, Path... library) {
    RunRequest request =
        RunRequest.of(circuit, DiagnosticSink.IGNORE)
            .withArchitecture("classic")
            .with(FlowOptions.STOP_AFTER, Stage.PLACE)
            .with(CommonOptions.FLOW, CommonOptions.Flow.TEXTBOOK);
    for (String setting : settings.split(" ")) {
      request =
          request.withOptions(
              FlowOptions.set(
                  Options.DEFAULTS, setting.split("=")[0], setting.split("=")[1], Location.NONE));
    }
    return Flow.run(
        library.length == 0 ? request : request.withInput(InputRole.MACROS, library[0]),
        Progress.SILENT,
        DiagnosticSink.IGNORE);
  }

  /** Returns how many modules have each arrangement of their inner gates. */
  private static Collection<Long> arrangementsOf(RunResult result) {
    Placement at = result.placement().orElseThrow();
    Map<String, Integer> blocks =
        IntStream.range(0, result.circuit().atomCount())
            .boxed()
            .collect(Collectors.toMap(result.circuit()::atomName, result.packing()::blockOf));
    IntFunction<List<Integer>> offsets =
        module -> {
          int[] own =
              IntStream.range(0, GATES)
                  .map(gate -> blocks.get("u" + module + "/g" + gate))
                  .toArray();
          return Arrays.stream(own)
              .flatMap(
                  block -> IntStream.of(at.x(block) - at.x(own[0]), at.y(block) - at.y(own[0])))
              .boxed()
              .toList();
        };
    return IntStream.range(0, MODULES)
        .mapToObj(offsets)
        .collect(Collectors.groupingBy(any -> any, Collectors.counting()))
        .values();
  }

  @Test
  void likeModulesAreAnnealedOnceAndKeepTheirLayoutThroughTheAnneal() {
    RunResult result = place("placer=macro grid=20x20");
    assertThat(result.placerFigures())
        .containsEntry("hard_macros", (double) MODULES)
        .containsEntry("refined", 1.0);
    assertThat(result.macros().shapes()).hasSize(1);
    assertThat(arrangementsOf(result)).containsExactly((long) MODULES);
    assertThat(arrangementsOf(place("placer=macro grid=20x20 placer.hard-macros=none")))
        .hasSizeGreaterThan(1);
  }

  @Test
  void binsGrowOnANearlyFullDeviceAndTheMacrosThatStayHardKeepTheirLayout() {
    RunResult result = place("placer=macro");
    assertThat(result.placerFigures().get("bin_growth")).isPositive();
    assertThat(Collections.max(arrangementsOf(result)))
        .isGreaterThanOrEqualTo(result.placerFigures().get("hard_macros").longValue())
        .isGreaterThan(MODULES / 2);
  }

  @Test
  void aLibraryIsWrittenAndItsLayoutIsUsedInsteadOfAnAnneal() throws IOException {
    Path out = folder.resolve("out");
    Invocation.kiln(
            "run",
            circuit,
            "--arch",
            "classic",
            "--flow",
            "textbook",
            "--placer",
            "bins",
            "--stop-after",
            "place",
            "--out",
            out)
        .succeeds();
    Path library = out.resolve("stages.macros");
    RunResult first = place("placer=bins seed=2 grid=20x20");
    RunResult again = place("placer=bins seed=2 grid=20x20", library);
    assertThat(again.placerFigures()).containsEntry("library_macros", (double) MODULES);
    assertThat(again.moves().orElseThrow()).isLessThan(first.moves().orElseThrow());
    assertThat(Files.readString(library)).contains(again.macros().shapes().keySet());
  }

  @Test
  void aCongestedFloorplanIsAnnealedAndAComfortableOneIsNot() {
    String plain =
        "placer=macro placer.hard-macros=none objective=wirelength placer.track-use=0.05 ";
    Map<String, Double> comfortable = place(plain + "channel-width=200").placerFigures();
    Map<String, Double> congested =
        place(plain + "channel-width=" + comfortable.get("floorplan_width").intValue())
            .placerFigures();
    assertThat(comfortable)
        .containsEntry("refined", 0.0)
        .containsEntry("estimated_width", comfortable.get("floorplan_width"));
    assertThat(congested).containsEntry("refined", 1.0);
    assertThat(congested.get("estimated_width")).isLessThan(congested.get("floorplan_width"));
  }

  @Test
  void aMissedPeriodAsksForTheAnneal() {
    assertThat(place("placer=macro channel-width=200 period=1").placerFigures())
        .containsEntry("refined", 1.0);
    assertThat(place("placer=macro channel-width=200 period=10000").placerFigures())
        .containsEntry("refined", 0.0);
  }
}
