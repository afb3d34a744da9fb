package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks go where the routing graph can join them. */
class ReachableSitesTest {
  private static final String ON_THE_GRAPH =
      "top.blif --arch classic --grid 4x4 --read-rr-graph graph.xml.gz";

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"", " --flow textbook", " --placer partition", " --seed 3"})
  void aPlacerLeavesOutASiteThatNoWireMeets(String more) throws IOException {
    Case design = Case.copy("wrong/unreachable-site", scratch);

    assertThat(design.run(ON_THE_GRAPH + more + " --stop-after place").code()).isZero();

    assertThat(design.result("top.place")).doesNotContainPattern("(?m)^y\\s+1\\s+1\\s");
    assertThat(design.run(ON_THE_GRAPH + more).code()).isZero();
  }

  @Test
  void aBlockThatIsFixedOnSuchASiteIsRefused() throws IOException {
    Case design = Case.copy("wrong/unreachable-site", scratch);
    Files.writeString(design.file("fix.place"), "y 1 1 0\n");

    Invocation run = design.run(ON_THE_GRAPH + " --fix-clusters fix.place");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("block \"y\" where wires reach");
  }

  @Test
  void padsGoToTheSideOfTheDeviceWhereTheirPinsFaceAChannel() throws IOException {
    Case design = Case.copy("wrong/unreachable-site", scratch);
    String classic = Invocation.kiln("architectures", "classic").out();
    Files.writeString(
        design.file("arch.xml"),
        classic.replaceAll("<loc side=\"(left|right|bottom)\">io\\.[^<]*</loc>", ""));

    assertThat(design.run("top.blif --arch arch.xml").code()).isZero();

    assertThat(design.result("top.place").lines().filter(line -> line.matches("(a|b|out:y)\\s.*")))
        .hasSize(3)
        .allMatch(line -> line.split("\\s+")[2].equals("0"));
  }

  @Test
  void aPlacerLeavesOutTheSitesThatEditsCutOff() throws IOException {
    Case design = Case.copy("wrong/unreachable-site", scratch);
    Files.writeString(design.file("arch.xml"), Invocation.kiln("architectures", "classic").out());
    StringBuilder edits = new StringBuilder("version = 1\n");
    for (String site : new String[] {"1,1", "1,2", "2,1"}) {
      edits.append("[pin]\nwhere = " + site + "\ntile = clb\npins = out\ntracks = none\n");
    }
    Files.writeString(design.file("arch.edits"), edits);

    Invocation run = design.run("top.blif --arch arch.xml --grid 4x4 --stop-after place");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(design.result("top.place")).containsPattern("(?m)^y\\s+2\\s+2\\s");
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 10, 12, 14, 16, 18, 20})
  void everyWidthFromTheMinimumUpRoutes(int width) {
    Case design = Case.copy("wrong/width-gap", scratch);

    assertThat(design.run("top.kiln --channel-width " + width).code()).isZero();
    assertThat(design.check("top.kiln").code()).isZero();
  }

  @Test
  void aPlacementFromAFileIsNeverChanged() {
    Case design = Case.copy("wrong/width-gap", scratch);
    design.run("top.kiln --stop-after place");

    Invocation run =
        design.kiln(
            "run top.kiln --net results/top.net --place results/top.place --channel-width 18",
            "--out",
            design.file("routed"));

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("no path takes net");
  }
}
