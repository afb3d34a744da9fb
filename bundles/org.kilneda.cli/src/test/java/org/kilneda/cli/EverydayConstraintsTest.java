package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Constraints as they are written for other tools find their objects, and their other files. */
class EverydayConstraintsTest {
  @TempDir Path scratch;

  @Test
  void registersAreFoundByTheirNamesInVerilog() {
    Invocation run = everyday("names.sdc");

    assertThat(run.err()).doesNotContain("matches no");
  }

  @Test
  void anEverydayFileIsRead() {
    Invocation run = everyday("everyday.sdc");

    assertThat(run.err())
        .doesNotContain("matches no")
        .contains("everyday.sdc:25: warning", "other.sdc");
  }

  private Invocation everyday(String file) {
    Case.assumeYosys();
    return Case.copy("timing/sdc-everyday", scratch)
        .run("soc.v --stop-after pack --sdc " + file)
        .succeeds();
  }

  @Test
  void aSourcedFileIsAnInputOfTheRun() throws IOException {
    Path top =
        Files.writeString(scratch.resolve("top.sdc"), "create_clock -period 50 *\nsource more.sdc");
    Path out = scratch.resolve("out");
    Object[] run = {"run", Invocation.GCD, "--sdc", top, "--out", out, "--fail-on-timing"};

    assertThat(kiln(run).exitsWith(3).err()).contains("top.sdc:2: error");

    Path more = Files.writeString(scratch.resolve("more.sdc"), "set_clock_uncertainty 0.01");
    kiln(run).succeeds();
    assertThat(out.resolve("summary.json")).content().contains("sdc-source", "more.sdc");
    Object[] check = {"check", Invocation.GCD, "--results", out};
    assertThat(kiln(check).err()).doesNotContain("more.sdc");

    Files.writeString(more, "set_clock_uncertainty 0.02");
    assertThat(kiln(check).err()).contains("more.sdc: warning");
  }
}
