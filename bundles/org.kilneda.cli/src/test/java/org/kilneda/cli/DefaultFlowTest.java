package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of the default flow, each of which an option switches. */
class DefaultFlowTest {

  @TempDir Path folder;

  private Path circuit;

  @BeforeEach
  void writeCircuit() throws IOException {
    circuit = Files.writeString(folder.resolve("mesh.blif"), MeshCircuit.of(12));
  }

  private double wireOf(Object... flags) throws IOException {
    kiln(Stream.concat(
                Stream.of("run", circuit, "--out", folder, "--stop-after", "place"),
                Stream.of(flags))
            .toArray())
        .succeeds();
    return Folders.summary(folder).get("bounding_box_cost");
  }

  @Test
  void packingByPositionAndElementMovesEachSaveWire() throws IOException {
    circuit = Invocation.ROOT.resolve("examples/systolic.kiln");
    double blind = wireOf("--set", "pack.guided=off", "--set", "pack.element-moves=off");
    double guided = wireOf("--set", "pack.element-moves=off");

    assertThat(List.of(wireOf(), guided, blind, wireOf("--flow", "textbook")))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void eachOptionGivesAnotherLegalResultOfLikeQuality() throws IOException {
    List<Double> wires = new ArrayList<>(List.of(wireOf()));
    for (String option :
        List.of(
            "pack.attraction=vpack",
            "pack.attraction=irac",
            "pack.attraction=position",
            "pack.best-choice=on",
            "pack.seed=2",
            "place.weights=paths",
            "place.directed-moves=off",
            "place.calibration=off",
            "place.regions=3")) {
      wires.add(wireOf("--set", option));
    }
    assertThat(wires).doesNotHaveDuplicates().allMatch(wire -> wire < 1.25 * wires.get(0));
  }

  @Test
  void anOptionOfGuidedPackingWarnsWithoutIt() {
    Invocation run =
        kiln(
            "run",
            circuit,
            "--out",
            folder,
            "--stop-after",
            "pack",
            "--flow",
            "textbook",
            "--set",
            "pack.datapath=on");
    assertThat(run.succeeds().err())
        .contains("option pack.datapath is ignored")
        .doesNotContain("best-choice");
  }

  @Test
  void aMostlyEmptyDeviceCostsLittleWire() throws IOException {
    circuit = Invocation.ROOT.resolve("examples/gcd.blif");

    assertThat(wireOf("--grid", "60x60")).isLessThan(1.5 * wireOf());
  }

  @Test
  void aSketchThatDoesNotSuitItsBlocksIsIgnoredWithAWarning() throws IOException {
    wireOf();
    Path net = folder.resolve("mesh.net");
    Files.writeString(net, Files.readString(net).replace("</kiln_sketch>", "1 NaN</kiln_sketch>"));

    Invocation run = kiln("run", circuit, "--net", net, "--out", folder, "--stop-after", "place");

    assertThat(run.succeeds().err())
        .containsPattern("mesh.net:[0-9]+: warning: this sketch is ignored");
  }
}
