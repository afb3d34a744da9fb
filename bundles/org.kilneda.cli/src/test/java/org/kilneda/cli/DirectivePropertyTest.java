package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Directives that some placement obeys are obeyed by a run with another seed. */
class DirectivePropertyTest {
  private static final Map<Integer, FreeRun> FREE_RUNS = new HashMap<>();

  @TempDir Path folder;

  /** A run without directives, which tests of the same seed share. */
  private record FreeRun(Whereabouts whereabouts, String packing) {}

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("kiln.draws", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomDirectivesOfEveryKindAreObeyed(int seed) throws IOException {
    Path circuit = MixedCircuit.write(folder, seed);
    // The run cannot fall back on this packing, and its search needs some slack.
    Whereabouts witness = place(circuit, "--set", "pack.input-utilization=0.4");
    DrawnDirectives directives = new DrawnDirectives(witness, seed);
    Path file = Constraints.file(folder, directives.xml());

    directives.assertObeyedBy(place(circuit, "--seed", 2, "--constraints", file));
    kiln("check", circuit, "--results", folder, "--constraints", file).succeeds();
    directives.assertObeyedBy(place(circuit, "--placer", "partition", "--constraints", file));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWholePlacementCanBeFrozenAtomByAtom(int seed) throws IOException {
    Path circuit = MixedCircuit.write(folder, seed);
    Whereabouts witness = freeRunOf(circuit, seed).whereabouts();
    List<String> directives = new ArrayList<>();
    for (Whereabouts.Block block : witness.blocks()) {
      String site = Constraints.site(block.site().x(), block.site().y(), block.site().slot());
      directives.add(Constraints.partition(block.name(), Constraints.atoms(block.atoms()), site));
    }
    Path file = Constraints.file(folder, directives.toArray(String[]::new));

    Whereabouts frozen = place(circuit, "--seed", 2, "--constraints", file);
    assertThat(witness.atoms()).allMatch(atom -> frozen.siteOf(atom).equals(witness.siteOf(atom)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void directivesReadOffARunKeepItsPacking(int seed) throws IOException {
    Path circuit = MixedCircuit.write(folder, seed);
    FreeRun witness = freeRunOf(circuit, seed);
    DrawnDirectives directives = new DrawnDirectives(witness.whereabouts(), seed);
    Path file = Constraints.file(folder, directives.xml());

    directives.assertObeyedBy(
        place(circuit, "--seed", 2, "--set", "pack.seed=1", "--constraints", file));

    assertThat(folder.resolve("mixed.net")).hasContent(witness.packing());
    directives.assertObeyedBy(place(circuit, "--seed", 2, "--constraints", file));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRegionExactlyAroundFullBlocksOfAnotherPackingIsObeyed(int seed) throws IOException {
    Path circuit = MixedCircuit.write(folder, seed);
    List<Whereabouts.Block> full =
        place(circuit, "--flow", "textbook").blocks().stream()
            .filter(block -> block.atoms().stream().allMatch(atom -> atom.matches("[lq][0-9]+")))
            .limit(5)
            .toList();
    List<String> atoms = full.stream().flatMap(block -> block.atoms().stream()).toList();
    List<Whereabouts.Site> sites = full.stream().map(Whereabouts.Block::site).toList();
    String region =
        sites.stream()
            .map(at -> Constraints.site(at.x(), at.y(), at.slot()))
            .collect(Collectors.joining());
    Path file =
        Constraints.file(folder, Constraints.partition("exact", Constraints.atoms(atoms), region));

    Whereabouts result = place(circuit, "--constraints", file);

    assertThat(atoms).isNotEmpty().allMatch(atom -> sites.contains(result.siteOf(atom)));
  }

  private FreeRun freeRunOf(Path circuit, int seed) throws IOException {
    if (!FREE_RUNS.containsKey(seed)) {
      FREE_RUNS.put(
          seed, new FreeRun(place(circuit), Files.readString(folder.resolve("mixed.net"))));
    }
    return FREE_RUNS.get(seed);
  }

  private Whereabouts place(Path circuit, Object... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("run", circuit, "--grid", "14x14", "--out", folder));
    words.addAll(List.of("--stop-after", "place", "--effort", "fast"));
    words.addAll(List.of(flags));
    assertThat(kiln(words.toArray()).succeeds().err()).doesNotContain("warning");
    return new Whereabouts(folder, "mixed");
  }
}
