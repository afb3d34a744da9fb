package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The seed decides which atoms share a block. */
class PackingSeedTest {
  @TempDir Path folder;
  private Case input;

  @BeforeEach
  void writeCircuit() throws IOException {
    input = new Case(folder);
    Files.writeString(input.file("mesh.blif"), MeshCircuit.of(4));
    Constraints.file(
        folder, Constraints.partition("p", Constraints.atoms("^c0_"), Constraints.box(1, 1, 1, 2)));
  }

  private Set<Set<String>> clusters(String flags) throws IOException {
    input.run("mesh.blif --stop-after place --effort fast " + flags).succeeds();
    return new Whereabouts(input.results(), "mesh")
        .blocks().stream().map(block -> Set.copyOf(block.atoms())).collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--flow default",
        "--flow textbook",
        "--flow textbook --objective wirelength",
        "--grid 6x6 --constraints plan.xml"
      })
  void threeSeedsGiveThreePackings(String flags) throws IOException {
    assertThat(
            List.of(
                clusters(flags + " --seed 1"),
                clusters(flags + " --seed 2"),
                clusters(flags + " --seed 3")))
        .doesNotHaveDuplicates();
  }

  @Test
  void aSeedOfItsOwnHoldsThePacking() throws IOException {
    assertThat(clusters("--seed 2 --set pack.seed=1")).isEqualTo(clusters("--seed 1"));
  }
}
