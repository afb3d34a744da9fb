package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.sweep.Job;
import org.kilneda.flow.sweep.JobExecutor;
import org.kilneda.flow.sweep.Sweep;
import org.kilneda.flow.sweep.SweepPlan;

/** Sweeps and searches of the smallest circuits. Where they can, the runs share this JVM. */
class SweepCasesTest {
  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<String> printed = new ArrayList<>();

  private static void runHere(Job job) {
    Invocation.kiln(job.command().toArray()).succeeds();
    write(job.ending(), "0");
  }

  private static void write(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the pads of each run; {@code null} for one that has failed. */
  private List<Double> sweep(List<String> architectures, int seeds, JobExecutor executor) {
    List<Path> circuits = List.of(folder.resolve("top.blif"));
    return new Sweep(
            new SweepPlan(circuits, architectures, seeds, Map.of(), Options.DEFAULTS, Map.of()),
            folder.resolve("out"),
            new Sweep.Program(List.of(), "1"))
        .runAndSummarise(executor, Progress.SILENT, warnings::add, printed::add).stream()
            .map(row -> row.figures().get("blocks.io"))
            .toList();
  }

  @Test
  void aResultIsKeptOnlyUnderTheContentsThatItWasMadeFrom() throws IOException {
    Case edits = Case.copy("side/sweep-input-edited", folder);
    String edited = Files.readString(edits.file("edited.blif"));
    JobExecutor editing =
        (jobs, progress) -> {
          for (Job job : jobs) {
            runHere(job);
            write(edits.file("top.blif"), edited);
          }
        };
    assertThat(sweep(List.of("classic"), 3, editing)).doesNotContain(5.0);
    assertThat(warnings).anyMatch(warning -> warning.cause().contains("top.blif has changed"));

    write(edits.file("top.blif"), Files.readString(edits.file("original.blif")));
    assertThat(sweep(List.of("classic"), 3, (jobs, any) -> jobs.forEach(SweepCasesTest::runHere)))
        .containsExactly(3.0, 3.0, 3.0);
  }

  @Test
  void aFolderThatAnotherRunHasWrittenToIsMadeAgain() {
    Case edits = Case.copy("side/sweep-input-edited", folder);
    List<Job> made = new ArrayList<>();
    JobExecutor noting =
        (jobs, any) -> jobs.stream().peek(made::add).forEach(SweepCasesTest::runHere);
    sweep(List.of("classic"), 1, noting);
    edits.kiln("run edited.blif --out", made.get(0).folder()).succeeds();

    assertThat(sweep(List.of("classic"), 1, noting)).containsExactly(3.0);
    assertThat(made).hasSize(2);
  }

  @Test
  void theSeedOfADesignFileIsSaidToBeIgnored() {
    Case design = Case.copy("side/sweep-input-edited", folder);
    write(design.file("top.kiln"), "version = 1\ncircuit = top.blif\n[options]\nseed = 7\n");

    assertThat(design.kiln("sweep top.kiln --out", design.results()).succeeds().err())
        .contains("option seed is ignored");
  }

  @Test
  void architecturesOfOneNameAreToldApartByTheirFolders() {
    Case twins = Case.copy("side/sweep-same-labels", folder);
    sweep(
        List.of(twins.file("fast/arch.xml").toString(), twins.file("slow/arch.xml").toString()),
        1,
        (jobs, progress) -> jobs.forEach(SweepCasesTest::runHere));
    assertThat(String.join("\n", printed)).contains("fast/arch.xml ", "slow/arch.xml ");
    for (String name : List.of(Sweep.PAGE, Sweep.PLOT)) {
      assertThat(folder.resolve("out").resolve(name))
          .content()
          .contains(">fast/arch.xml<", ">slow/arch.xml<")
          .doesNotContain(">arch.xml", " arch.xml");
    }
  }

  @Test
  void aCircuitWithoutAPathHasNoPartInASearchForDelay() {
    Invocation search =
        Case.copy("side/explore-zero-delay", folder)
            .kiln(
                "explore top.blif tie.blif --goal delay --search sequential --vary arch.k=2,6"
                    + " --finalists 3 --set harp.layout=tiled --out",
                folder.resolve("out"))
            .succeeds();
    assertThat(search.out()).containsSubsequence("arch.k=6", "arch.k=2", "--set arch.k=6");
    assertThat(search.err())
        .contains("tie.blif: warning: this circuit has no critical path")
        .containsOnlyOnce("option finalists is ignored")
        .containsOnlyOnce("option harp.layout is ignored");
  }
}
