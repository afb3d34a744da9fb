package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kilneda.core.check.PlacementCheck;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;
import org.kilneda.flow.Stage;
import org.kilneda.place.PlaceOptions;

/**
 * What every placer and every step owes its user: a legal result, the same one each time, and an
 * end when asked.
 */
class PlacerContractTest {
  @TempDir private static Path folder;

  private static final Map<String, Case> CASES = new LinkedHashMap<>();

  /** A design that is read and packed once. */
  private record Case(RunRequest request, Sources sources, Consumer<Placement> demands) {
    static Case of(String name, RunRequest design, Consumer<Placement> demands) {
      RunRequest packing = design.with(FlowOptions.STOP_AFTER, Stage.PACK);
      Sources sources = Sources.load(packing, Progress.SILENT, DiagnosticSink.IGNORE);
      Path out = folder.resolve(name);
      ResultFolder.prepare(out, packing)
          .write(Flow.run(packing, sources, Progress.SILENT, DiagnosticSink.IGNORE, null));
      return new Case(
          design
              .withInput(InputRole.PACKING, ResultFolder.fileOf(out, design, Stage.PACK))
              .with(FlowOptions.STOP_AFTER, Stage.PLACE)
              .with(CommonOptions.EFFORT, CommonOptions.Effort.FAST),
          sources,
          demands);
    }

    Placement place(String placer, int threads, Progress progress) {
      return Flow.run(
              request.with(PlaceOptions.PLACER, placer).with(CommonOptions.THREADS, threads),
              sources,
              progress,
              DiagnosticSink.IGNORE,
              null)
          .placement()
          .orElseThrow();
    }
  }

  @BeforeAll
  static void packTheCases() throws IOException {
    CASES.put(
        "a full grid",
        Case.of(
            "full",
            onClassic("full", row("a", 25, 20)),
            at ->
                assertThat(at.netlist().blockCount())
                    .as("25 of logic, and two pads on each of 20 tiles")
                    .isEqualTo(65)));
    CASES.put(
        "a disconnected netlist",
        Case.of(
            "apart",
            onClassic(
                "apart",
                row("a", 9, 1)
                    + row("b", 6, 2)
                    + row("c", 1, 1)
                    + ".inputs clk\n"
                    + ".outputs loop\n"
                    + ".names loop not\n"
                    + "0 1\n"
                    + ".latch not loop re clk 0\n"),
            at -> assertThat(at.device().width()).isEqualTo(7)));
    RunRequest mixed =
        RunRequest.of(MixedCircuit.write(folder, 1), DiagnosticSink.IGNORE)
            .with(FlowOptions.GRID, new GridSize(12, 12));
    CASES.put("hard blocks and chains", Case.of("mixed", mixed, PlacerContractTest::keepsTheChain));
    Path plan =
        Constraints.file(
            folder,
            Constraints.partition("pin", Constraints.atoms("i0"), Constraints.site(0, 3, 2)),
            Constraints.partition(
                "corner", Constraints.atoms("^l1[0-9]$"), Constraints.box(7, 7, 10, 10)),
            Constraints.reserved("spare", Constraints.box(1, 1, 2, 2)),
            Constraints.floating("near", 3, 3, Constraints.atoms("^l2[0-9]$")),
            Constraints.relative(
                "pair",
                Constraints.atoms("l30"),
                Constraints.group(1, 1, 0, Constraints.atoms("l31"))));
    CASES.put(
        "each kind of directive",
        Case.of(
            "directed",
            mixed.withInput(InputRole.CONSTRAINTS, plan),
            PlacerContractTest::obeysTheDirectives));
  }

  /**
   * Returns a row of gates, with an input for each of the first and an output for each of the last.
   */
  private static String row(String name, int gates, int outputs) {
    StringBuilder text = new StringBuilder();
    int inputs = Math.min(gates, outputs);
    IntStream.range(0, inputs)
        .forEach(
            i ->
                text.append(
                    ".inputs " + name + "i" + i + "\n.outputs " + name + (gates - 1 - i) + "\n"));
    for (int i = 0; i < gates; i++) {
      text.append(
          ".names "
              + name
              + "i"
              + i % inputs
              + (i == 0 ? "" : " " + name + (i - 1))
              + " "
              + name
              + i
              + (i == 0 ? "\n0 1\n" : "\n10 1\n"));
    }
    return text.toString();
  }

  private static RunRequest onClassic(String name, String body) throws IOException {
    return RunRequest.of(
            Files.writeString(
                folder.resolve(name + ".blif"), ".model " + name + "\n" + body + ".end\n"),
            DiagnosticSink.IGNORE)
        .withArchitecture("classic")
        .with(FlowOptions.GRID, new GridSize(7, 7));
  }

  private static List<List<Integer>> sitesOf(Placement at, String atoms) {
    Packing packing = at.netlist().packing();
    return IntStream.range(0, packing.circuit().atomCount())
        .filter(atom -> packing.circuit().atomName(atom).matches(atoms))
        .map(packing::blockOf)
        .distinct()
        .mapToObj(block -> List.of(at.x(block), at.y(block), at.slot(block)))
        .toList();
  }

  private static int spanOf(List<List<Integer>> sites, int axis) {
    IntSummaryStatistics range =
        sites.stream().mapToInt(site -> site.get(axis)).summaryStatistics();
    return range.getMax() - range.getMin() + 1;
  }

  private static void keepsTheChain(Placement at) {
    List<List<Integer>> chain = sitesOf(at, "a[0-9]+");
    assertThat(chain).hasSizeGreaterThan(1).hasSize(spanOf(chain, 1));
    assertThat(spanOf(chain, 0)).isOne();
  }

  private static void obeysTheDirectives(Placement at) {
    keepsTheChain(at);
    assertThat(sitesOf(at, "i0")).containsExactly(List.of(0, 3, 2));
    assertThat(sitesOf(at, "l1[0-9]"))
        .isNotEmpty()
        .allMatch(site -> site.get(0) >= 7 && site.get(1) >= 7);
    assertThat(sitesOf(at, "l[0-9]+")).noneMatch(site -> site.get(0) <= 2 && site.get(1) <= 2);
    assertThat(List.of(spanOf(sitesOf(at, "l2[0-9]"), 0), spanOf(sitesOf(at, "l2[0-9]"), 1)))
        .allMatch(span -> span <= 3);
    List<Integer> anchor = sitesOf(at, "l30").get(0);
    assertThat(sitesOf(at, "l31"))
        .containsExactly(List.of(anchor.get(0) + 1, anchor.get(1) + 1, 0));
  }

  static Stream<String> placers() {
    return Flow.placers().keySet().stream();
  }

  static Stream<String> chains() {
    return Stream.concat(
        Flow.placerSteps().keySet().stream(),
        Stream.of(
            "analytic+quench+neighbour-tabu",
            "best-of+macro",
            "clustered+force",
            "clustered-each+gordian",
            "clustered+bins+polish",
            "clustered+quadratic"));
  }

  @ParameterizedTest
  @MethodSource("placers")
  void aPlacerIsLegalAndRepeatableOnEveryCase(String placer) {
    CASES.forEach(
        (name, one) ->
            assertThat(sitesOf(legal(one, placer), ".*"))
                .as(name)
                .isEqualTo(sitesOf(one.place(placer, 2, Progress.SILENT), ".*")));
  }

  @ParameterizedTest
  @MethodSource("chains")
  void aStepIsLegalOnAFullGridAndUnderDirectives(String chain) {
    legal(CASES.get("a full grid"), chain);
    legal(CASES.get("each kind of directive"), chain);
  }

  private static Placement legal(Case one, String placer) {
    Placement placement = one.place(placer, 1, Progress.SILENT);
    assertThat(PlacementCheck.check(placement, PlacementConstraints.NONE)).isEmpty();
    one.demands.accept(placement);
    return placement;
  }

  @ParameterizedTest
  @MethodSource("placers")
  void aPlacerStopsWhenItIsAskedTo(String placer) {
    Progress stopsInPlacement =
        new Progress() {
          private boolean isPlacing;

          @Override
          public void begin(String stage) {
            isPlacing = stage.equals("place");
          }

          @Override
          public boolean isCancelled() {
            return isPlacing;
          }
        };
    assertThatThrownBy(() -> CASES.get("hard blocks and chains").place(placer, 1, stopsInPlacement))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "quench+springs, is not a refiner",
    "force+greedy, is not a refiner",
    "clustered+analytic, is not made of steps",
    "springs+quensh, Did you mean \"quench\"",
    "force+, no placer named \"\""
  })
  void aWrongChainIsExplained(String chain, String words) {
    assertThat(
            Invocation.kiln(
                    "run", Invocation.GCD, "--placer", chain, "--out", folder.resolve("none"))
                .exitsWith(2)
                .err())
        .contains(words)
        .doesNotContain("kiln: pack");
  }
}
