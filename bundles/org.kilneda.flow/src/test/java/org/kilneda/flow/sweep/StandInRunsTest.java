package org.kilneda.flow.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;

/**
 * Sweeps and searches whose runs are a shell script. A circuit holds shell commands that set its
 * delay, and can thus edit inputs at exact moments.
 */
class StandInRunsTest {
  private static final String RUN =
      """
      for word; do
        case $word in
          --out=*) out=${word#*=} ;;
          --set=seed=*) seed=${word##*=} ;;
          --set=arch.k=*) k=${word##*=} ;;
          --set=arch.n=*) n=${word##*=} ;;
        esac
      done
      cd "${2%/*}"
      . "$2"
      echo '{"critical_path_ns": '$delay', "seconds": {"total": 1}}' >"$out/summary.json"
      """;
  private static final Sweep.Program PROGRAM =
      new Sweep.Program(List.of("sh", "-c", RUN, "kiln"), "1");
  private static final JobExecutor IN_TURN = new LocalExecutor(1, Optional.empty());

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<String> printed = new ArrayList<>();

  private Path circuit(String name, String commands) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), commands + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SweepPlan plan(int seeds, String varied, Path... circuits) {
    Map<String, List<String>> values =
        SweepOptions.variedBy(Stream.of(varied.split(" ")).filter(s -> !s.isEmpty()).toList());
    return new SweepPlan(List.of(circuits), List.of(), seeds, values, Options.DEFAULTS, Map.of());
  }

  private List<Row> sweep(SweepPlan plan, JobExecutor executor) {
    return new Sweep(plan, folder.resolve("out"), PROGRAM)
        .runAndSummarise(executor, Progress.SILENT, warnings::add, printed::add);
  }

  private List<Double> delays(SweepPlan plan, JobExecutor executor) {
    return sweep(plan, executor).stream()
        .map(row -> row.figures().get("critical_path_ns"))
        .toList();
  }

  private void explore(String varied, Path... circuits) {
    Options options =
        Options.DEFAULTS
            .with(Exploration.SEARCH, Exploration.Search.SEQUENTIAL)
            .with(Exploration.GOAL, Exploration.Goal.DELAY)
            .with(SweepOptions.JOBS, 1);
    new Exploration(plan(1, varied, circuits), options)
        .run(folder.resolve("out"), PROGRAM, Progress.SILENT, warnings::add, printed::add);
  }

  @Test
  void anEditCostsOnlyTheRunsThatCouldHaveReadIt() {
    Path edited = circuit("a.blif", "delay=3; [ $seed = 2 ] && echo delay=5 >a.blif");
    SweepPlan plan = plan(3, "", edited, circuit("b.blif", "delay=7"));
    assertThat(delays(plan, IN_TURN)).containsExactly(3.0, null, null, 7.0, 7.0, 7.0);
    assertThat(warnings).hasSize(2).allMatch(one -> one.cause().contains("a.blif has changed"));
    assertThat(delays(plan, IN_TURN)).containsExactly(5.0, 5.0, 5.0, 7.0, 7.0, 7.0);
  }

  @Test
  void aRunIsRepeatedIfAnEditWasUndoneWhileItRan() {
    Path circuit =
        circuit(
            "a.blif",
            "delay=3; [ -e old ] || { cp -p a.blif old; sleep 0.02; echo delay=5 >a.blif;"
                + " . ./a.blif; cp -p old a.blif; }");
    assertThat(delays(plan(2, "", circuit), IN_TURN)).containsExactly(3.0, 3.0);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRunThatOutlivesItsSweepCountsOnlyIfItsInputsWereLeftAlone() {
    SweepPlan plan = plan(1, "", circuit("a.blif", "delay=3"), circuit("b.blif", "delay=7"));
    JobExecutor killed =
        (jobs, progress) -> {
          circuit("a.blif", "delay=55");
          jobs.forEach(StandInRunsTest::runUnwatched);
          throw new CancellationException();
        };
    assertThatThrownBy(() -> sweep(plan, killed)).isInstanceOf(CancellationException.class);
    circuit("a.blif", "delay=3");

    assertThat(delays(plan, IN_TURN)).containsExactly(3.0, 7.0);
    assertThat(printed).contains("2 of 2 runs are done; 1 had been finished before.");
  }

  private static void runUnwatched(Job job) {
    try {
      job.end(new ProcessBuilder(job.command()).start().onExit().join().exitValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aSearchStopsWhenAnInputChanges() {
    Path circuit = circuit("a.blif", "delay=3; [ $k = 5 ] && echo delay=1 >a.blif");
    assertThatThrownBy(() -> explore("arch.k=4,5,6", circuit))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.blif")
        .hasMessageContaining("has changed");
    assertThat(folder.resolve("out/best.xml")).doesNotExist();
  }

  @Test
  void aCircuitThatLosesItsPathOnOneArchitectureCountsForNone() {
    // With both circuits, k = 4 wins the first step. Without the second, it is k = 5.
    explore(
        "arch.k=4,5 arch.n=4,8",
        circuit("a.blif", "delay=$((20 - k - n))"),
        circuit("b.blif", "delay=$((n == 4 ? 0 : k == 4 ? 1 : 100))"));
    assertThat(printed).anyMatch(line -> line.matches(" *island arch.k=5 arch.n=8 +7"));
    assertThat(folder.resolve("out/best.xml")).content().contains("8 LUTs of 5 inputs");
    assertThat(warnings).singleElement().asString().contains("b.blif", "has no critical path");
  }

  @Test
  void aSearchNeedsACircuitWithTheFigure() {
    assertThatThrownBy(() -> explore("arch.k=4,5", circuit("a.blif", "delay=0")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("has no critical path");
  }

  @Test
  void aMeanSaysWhichCircuitItLeavesOutAndCountsEachOnce() {
    Path near = circuit("near/top.blif", "delay=$k");
    Path far = circuit("far/top.blif", "delay=$((k - 4))");
    List<Row> rows =
        sweep(plan(1, "arch.k=4,6", near, far, folder.resolve("far/../near/top.blif")), IN_TURN);
    assertThat(rows).hasSize(4);
    assertThat(new Comparison(rows).table(false))
        .contains(List.of("arch.k=6", "2 of 2", "1.500", "1.000"));
    assertThat(warnings).singleElement().asString().contains(far + " has runs with no delay");
    assertThat(folder.resolve("out/results.html")).content().contains("has runs with no delay");
  }

  @Test
  void threadsThatAreVariedGiveRunsOfTheirOwn() {
    assertThat(sweep(plan(1, "threads=1,2", circuit("a.blif", "delay=1")), IN_TURN))
        .extracting(Row::folder)
        .doesNotHaveDuplicates();
  }

  @Test
  void anOptionDrawsAWarningOnlyIfNoRunHeedsIt() {
    Path circuit = circuit("a.blif", "delay=1");
    sweep(plan(1, "placer=partition,force place.alignment=off", circuit), IN_TURN);
    assertThat(warnings).isEmpty();
    sweep(plan(1, "placer=anneal,force place.alignment=on,off", circuit), IN_TURN);
    assertThat(warnings).singleElement().asString().contains("place.alignment is ignored");
  }
}
