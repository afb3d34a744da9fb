package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Constraints.atoms;
import static org.kilneda.cli.Constraints.box;
import static org.kilneda.cli.Constraints.partition;
import static org.kilneda.cli.Constraints.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packing by position takes the positions that directives demand. */
class GuidedDirectivesTest {
  private static final int SIDE = 6;

  @TempDir Path folder;

  private double wireOf(String arguments) throws IOException {
    Case input = new Case(folder);
    input.run("top.blif --grid 8x8 --stop-after place " + arguments).succeeds();
    return input.summary().get("bounding_box_cost");
  }

  @Test
  void logicIsPackedWithWhatLiesNearItsFixedPads() throws IOException {
    List<String> sites = new ArrayList<>();
    for (int i = 1; i <= SIDE; i++) {
      for (int pair = 0; pair < 3; pair++) {
        sites.add(box(0, i, 0, i));
        sites.add(box(SIDE + 1, i, SIDE + 1, i));
        sites.add(box(i, 0, i, 0));
        sites.add(box(i, SIDE + 1, i, SIDE + 1));
      }
    }
    Collections.shuffle(sites, new Random(1));
    StringBuilder blif = new StringBuilder();
    List<String> pads = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      blif.append(
          ".inputs a#\n.outputs y#\n.names a# y# n#\n10 1\n.latch n# y# re clk 0\n"
              .replace("#", "" + i));
      pads.add(partition("p" + i, atoms("a" + i, "out:y" + i), sites.get(i)));
    }
    Files.writeString(folder.resolve("top.blif"), ".inputs clk\n" + blif + ".end\n");
    Constraints.file(folder, pads.toArray(String[]::new));
    wireOf("--effort fast");
    Files.copy(folder.resolve("results/top.net"), folder.resolve("blind.net"));

    assertThat(wireOf("--effort fast --constraints plan.xml"))
        .isLessThan(0.8 * wireOf("--effort fast --constraints plan.xml --net blind.net"));
  }

  @Test
  void positionsAndElementMovesEachCountWhereDirectivesForceAnotherPacking() throws IOException {
    Files.writeString(folder.resolve("top.blif"), MeshCircuit.of(7));
    Constraints.file(
        folder,
        partition("one", atoms("c0_0"), site(1, 1, 0)),
        partition("other", atoms("c0_0_a"), site(3, 3, 0)));
    String unmoved = "--constraints plan.xml --set pack.element-moves=off";

    assertThat(wireOf(unmoved))
        .isGreaterThan(wireOf("--constraints plan.xml"))
        .isNotEqualTo(wireOf(unmoved + " --set pack.guided=off"));
  }
}
