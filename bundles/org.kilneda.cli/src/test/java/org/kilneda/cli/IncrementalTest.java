package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code kiln run --from}. Every run checks its own results, so one that succeeds is legal. */
class IncrementalTest {

  private static final String MESH = MeshCircuit.of(14);

  @TempDir Path folder;

  private Invocation run(String out, String blif, Object... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "run",
                Files.writeString(folder.resolve("mesh.blif"), blif),
                "--out",
                folder.resolve(out),
                "--effort",
                "fast"));
    words.addAll(List.of(flags));
    return kiln(words.toArray());
  }

  private Map<String, Double> again(String blif, Object... flags) throws IOException {
    run("first", MESH, "--grid", "14x14").succeeds();
    run(
            "second",
            blif,
            Stream.concat(
                    Stream.of("--grid", "14x14", "--from", folder.resolve("first")),
                    Stream.of(flags))
                .toArray())
        .succeeds();
    return Folders.summary(folder.resolve("second"));
  }

  private List<String> body(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream().skip(1).toList();
  }

  @Test
  void withNoEditOrOnlyAnotherFunctionNothingMoves() throws IOException {
    assertThat(again(MESH.replace("101 1", "100 1"), "--seed", 9))
        .containsEntry("incremental/max_displacement", 0.0);
    assertThat(body("second/mesh.place")).isEqualTo(body("first/mesh.place"));
    assertThat(body("second/mesh.route")).isEqualTo(body("first/mesh.route"));
  }

  @Test
  void aSmallEditKeepsMostBlocksAndRoutes() throws IOException {
    Map<String, Double> figures =
        again(
            MESH.replace(
                ".latch c5_5_d", ".names c5_5_d c6_6_a c4_5_b extra\n111 1\n.latch extra"));

    assertThat(figures.get("incremental/kept_blocks"))
        .isStrictlyBetween(
            0.85 * figures.get("blocks/clb"), figures.get("blocks/clb") + figures.get("blocks/io"));
    assertThat(figures.get("incremental/kept_routes"))
        .isStrictlyBetween(
            0.5 * figures.get("incremental/routes"), figures.get("incremental/routes"));
    assertThat(figures.get("incremental/mean_displacement")).isLessThan(0.5);
  }

  /** Gives the cells of the mesh each other's names, but for the output's. */
  private static String shuffled(String blif) {
    Pattern inner = Pattern.compile("\\bc(?!13_13\\b)\\d+_\\w+");
    List<String> names = inner.matcher(MESH).results().map(MatchResult::group).distinct().toList();
    List<String> others = new ArrayList<>(names);
    Collections.shuffle(others, new Random(1));
    return inner.matcher(blif).replaceAll(name -> others.get(names.indexOf(name.group())));
  }

  @Test
  void cellsAreMatchedByStructureWhereTheirNamesMeanOthers() throws IOException {
    Map<String, Double> same = again(shuffled(MESH));
    assertThat(same.get("incremental/kept_routes")).isEqualTo(same.get("incremental/routes"));

    String edited = MESH.replace(".latch c5_5_d", ".names c5_5_d c6_6_a extra\n11 1\n.latch extra");
    run("third", shuffled(edited), "--from", folder.resolve("first")).succeeds();
    Map<String, Double> figures = Folders.summary(folder.resolve("third"));
    assertThat(figures).containsEntry("grid_width", 14.0);
    assertThat(figures.get("incremental/kept_routes"))
        .isGreaterThan(0.9 * figures.get("incremental/routes"));
  }

  @Test
  void aNewRegionIsObeyedByTheSameBlocks() throws IOException {
    Path file =
        Constraints.file(
            folder,
            Constraints.partition(
                "corner", Constraints.atoms(List.of("c7_7")), Constraints.site(1, 1, 0)));

    Map<String, Double> figures = again(MESH, "--constraints", file);

    assertThat(new Whereabouts(folder.resolve("second"), "mesh").siteOf("c7_7"))
        .isEqualTo(new Whereabouts.Site(1, 1, 0));
    assertThat(figures.get("incremental/kept_blocks"))
        .isEqualTo(figures.get("blocks/clb") + figures.get("blocks/io"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anotherCircuitWithChainsAndRamUnderTheSameNamesIsStillLegal(int seed) throws IOException {
    Path results = folder.resolve("results");
    kiln("run", MixedCircuit.write(folder, seed), "--out", results, "--effort", "fast").succeeds();

    Invocation second =
        kiln(
            "run",
            MixedCircuit.write(folder, seed + 1),
            "--out",
            results,
            "--effort",
            "fast",
            "--from",
            results);

    assertThat(second.succeeds().out()).containsPattern("kept +[0-9]+ of [0-9]+ blocks");
  }

  @Test
  void anotherDesignsRunIsWarnedOfAndItsStateSurvivesAShortRun() throws IOException {
    Path first = folder.resolve("first");
    run("first", MESH).succeeds();

    Invocation other =
        run(
            "first",
            ".model m\n.inputs a\n.outputs b\n.names a b\n0 1\n.end\n",
            "--from",
            first,
            "--stop-after",
            "pack");

    assertThat(other.succeeds().err()).contains("warning: no cluster of the earlier run");
    assertThat(first.resolve("mesh.state")).exists();
  }

  @Test
  void aFolderThatDoesNotServeIsRefusedAndLeftAlone() throws IOException {
    Path first = folder.resolve("first");
    assertThat(run("first", MESH, "--from", first).exitsWith(2).err()).contains("no such folder");
    run("first", MESH, "--stop-after", "pack").succeeds();
    assertThat(run("first", MESH, "--from", first).exitsWith(2).err())
        .contains("has no mesh.state");
    run("first", MESH, "--stop-after", "place").succeeds();
    assertThat(run("first", MESH, "--from", first, "--arch", "classic").exitsWith(2).err())
        .contains("another architecture");

    byte[] state = Files.readAllBytes(first.resolve("mesh.state"));
    state[state.length / 2]++;
    Files.write(first.resolve("mesh.state"), state);
    Map<String, String> before = Folders.contents(first);
    assertThat(run("first", MESH, "--from", first).exitsWith(2).err())
        .contains("mesh.state", "damaged");
    assertThat(Folders.contents(first)).isEqualTo(before);

    Files.writeString(first.resolve("mesh.state"), "Kiln state 2\n");
    assertThat(run("first", MESH, "--from", first).exitsWith(2).err()).contains("format version 2");
  }
}
