package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags of {@code kiln sweep} and {@code kiln explore}. A run is a JVM, so each takes many. */
class SweepFlagsTest {
  private static final String SHARED =
      " top.blif --seeds 1 --executor local --jobs 1 --time-limit 600 --memory-limit 256"
          + " --sdc top.sdc --constraints top.xml --fix-clusters top.place"
          + " --variation top.variation --activity top.act --grid 4x4 --channel-width 20"
          + " --stop-after route --top top --period 5 --flow textbook --objective wirelength"
          + " --effort fast --threads 2 --placer anneal --ssta --target-yield 0.9 --monte-carlo 10"
          + " --retime after --power --set report.paths=1 --vary arch.k=6 --out";

  @TempDir Path folder;
  private Case small;

  @BeforeEach
  void writeInputs() throws IOException {
    small = Case.copy("side/explore-zero-delay", folder);
    Files.writeString(small.file("top.sdc"), "set_max_delay 3 -from [get_ports a]\n");
    Files.writeString(small.file("top.place"), "a 0 2 3\n");
    Files.writeString(small.file("top.variation"), "version = 1\n[source s]\nglobal = 0.2\n");
    Files.writeString(small.file("top.act"), "a 0.5 0.4\nstray 0.5 0.4\n");
    Files.writeString(
        small.file("top.xml"),
        """
        <vpr_constraints><partition_list><partition name="corner">
          <add_atom name_pattern="y"/><add_region x_low="2" y_low="1" x_high="2" y_high="1"/>
        </partition></partition_list></vpr_constraints>
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep --arch island --quiet",
        "explore --search experiments --goal area --verbose"
      })
  void theFlagsReachTheRuns(String command) throws IOException {
    Invocation done = small.kiln(command + SHARED, small.results()).succeeds();

    File[] runs = small.results().resolve("runs").toFile().listFiles();
    assertThat(runs).hasSize(1);
    Path run = runs[0].toPath();
    Map<String, Double> figures = Folders.summary(run);
    assertThat(figures)
        .containsEntry("grid_width", 4.0)
        .containsEntry("channel_width", 20.0)
        .containsEntry("monte_carlo/samples", 10.0)
        .containsEntry("ssta/target_yield", 0.9)
        .containsEntry("power/period_ns", 5.0)
        .containsKey("retiming/after_ns");
    assertThat(figures.get("worst_slack_ns")).isBetween(2.0, 3.0);
    assertThat(figures.get("ssta/sigma_ns") / figures.get("ssta/mean_ns")).isBetween(0.19, 0.21);
    assertThat(run.resolve("top.place")).content().contains("\na\t\t0\t2\t3", "\ny\t\t2\t1\t0");
    assertThat(run.resolve("run.log")).content().contains("stray");
    assertThat(done.err())
        .containsOnlyOnce(" is ignored")
        .contains("option top is ignored, because this file is not Verilog.")
        .contains("a run of top warns that ");
    assertThat(done.out().isEmpty()).isEqualTo(command.contains("--quiet"));
    assertThat(done.err().contains("[sweep.")).isEqualTo(command.contains("--verbose"));
  }

  @Test
  void theSearchByModelsRunsAsManyAsAskedFor() {
    Invocation search =
        small.kiln(
            "explore --search model --finalists 1 --vary arch.k=5,6 --channel-width 60 --effort"
                + " fast --out",
            small.results(),
            Invocation.GCD);
    assertThat(search.succeeds().out()).contains("1 of 2 architectures were run");
    assertThat(search.err()).doesNotContain("is ignored");
  }

  @ParameterizedTest
  @CsvSource({
    "sweep --partition long, 2, the runs are local",
    "explore --partition long, 2, the runs are local",
    "sweep --clock-model dedicated, 1, the architecture has none",
    "sweep --write fasm, 1, no fasm_ metadata",
    "sweep --layout absent, 1, no fixed layout \"absent\""
  })
  void aFlagThatCannotBeObeyedIsToldOf(String command, int code, String words) {
    assertThat(small.kiln(command + " top.blif --out", small.results()).exitsWith(code).err())
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "--clock-model dedicated, the architecture has none",
    "--write fasm, no fasm_ metadata"
  })
  void anExplorationPassesOnWhatItsFabricsCannotDo(String flag, String words) {
    Invocation search =
        small.kiln(
            "explore --search model --finalists 1 --vary arch.k=5,6 " + flag + " --out",
            small.results(),
            Invocation.GCD);

    assertThat(search.code()).isPositive();
    assertThat(search.err()).contains(words);
  }
}
