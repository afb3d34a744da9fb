package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The architectures and constraints of {@code tests/cases/fabrics}, and others of their kinds. */
class FabricCasesTest {
  @TempDir private Path scratch;

  @ParameterizedTest
  @CsvSource({"pins-per-instance, arch.xml", "tileable, plain.xml"})
  void anotherSpellingOfTheClassicFabricGivesItsResult(String name, String architecture)
      throws IOException {
    Case spelt = Case.copy("fabrics/" + name, scratch);
    spelt.run("top.blif --arch classic").succeeds();
    List<String> expected = routeOf(spelt, "top");

    spelt.run("top.blif --arch " + architecture).succeeds();

    assertThat(routeOf(spelt, "top")).isEqualTo(expected);
  }

  @Test
  void aSingleLayerIsNoLayer() throws IOException {
    Case layer = Case.copy("fabrics/single-layer-layout", scratch);
    Files.writeString(
        layer.file("flat.xml"),
        Files.readString(layer.file("layer.xml")).replaceAll("</?layer[^>]*>", ""));
    layer.run("and2.blif --arch flat.xml").succeeds();
    List<String> expected = routeOf(layer, "and2");

    layer.run("and2.blif --arch layer.xml").succeeds();

    assertThat(routeOf(layer, "and2")).isEqualTo(expected);
  }

  private static List<String> routeOf(Case run, String design) throws IOException {
    return run.result(design + ".route").lines().filter(line -> line.startsWith("Node:")).toList();
  }

  @Test
  void aTileableLayoutIsRouted() {
    Case tileable = Case.copy("fabrics/tileable", scratch);

    tileable.run("top.blif --arch arch.xml").succeeds();
    tileable.check("top.blif --arch arch.xml").succeeds();
  }

  @Test
  void anArchitectureWithoutDelaysRunsForWirelength() throws IOException, InterruptedException {
    Case untimed = Case.copy("fabrics/untimed-arch-refused", scratch);

    assertThat(untimed.run("top.blif --arch arch.xml --objective wirelength").succeeds().err())
        .contains("which count as 0");
    assertThat(untimed.summary().get("wirelength")).isPositive();
    Invocation.process(
            scratch, List.of(), "vpr", "arch.xml", "top.blif", "--timing_analysis", "off")
        .succeeds();
  }

  @Test
  void aChainTallerThanTheDeviceIsCut() {
    Case chain = Case.copy("fabrics/long-chain", scratch);

    assertThat(chain.run("top.v --arch arch.xml --grid 6x6").succeeds().err())
        .contains("added 2 adders to cut carry chains");
    chain.check("top.v --arch arch.xml").succeeds();
  }

  @ParameterizedTest
  @CsvSource({"clb[0].element[3]{whole}.reg[0], 3", "element[7]{whole}, 7"})
  void anAtomIsPackedWhereItIsTold(String position, int element) throws IOException {
    Case pinned = withConstraint("logical_block_location=\"" + position + "\"/>");

    pinned.run("top.blif --grid 3x3 --constraints top.constraints.xml").succeeds();

    assertThat(pinned.result("top.net"))
        .containsPattern(
            "(?s)instance=\"element\\["
                + element
                + "]\" mode=\"whole\">((?!\"element\\[).)*<block name=\"q\" instance=\"reg\\[0]\"");
  }

  @Test
  void aPackingThatIgnoresAPositionFailsTheCheck() {
    Case pinned = Case.copy("fabrics/place-inside-block", scratch);
    pinned.run("top.blif --grid 3x3").succeeds();

    assertThat(pinned.check("top.blif --constraints top.constraints.xml").exitsWith(2).err())
        .contains("atom \"q\" is not in position");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "logical_block_location=\"clb.element[99]\"/> | no primitive there for .latch \"q\"",
        "logical_block_location=\"clb..reg\"/> | is no position inside a block",
        "/><add_logical_block name_pattern=\"io\"/> | block type \"io\" cannot be obeyed",
        "/><add_logical_block name_pattern=\"(\" is_regex=\"true\"/> | not a usable regular"
            + " expression"
      })
  void anImpossiblePositionIsRefusedAtItsLine(String constraint, String cause) throws IOException {
    assertThat(
            withConstraint(constraint)
                .run("top.blif --constraints top.constraints.xml")
                .exitsWith(2)
                .err())
        .contains("top.constraints.xml:4:", cause);
  }

  @Test
  void manyAtomsKeepTheirPositionsAmongFreeOnes() throws IOException {
    Case mesh = new Case(scratch);
    Files.writeString(mesh.file("mesh.blif"), MeshCircuit.of(6));
    String atoms =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    "<add_atom name_pattern=\"c%d_%d\" logical_block_location=\"element[%d]\"/>"
                        .formatted(i, 5 - i, i % 3))
            .collect(Collectors.joining());
    Files.writeString(
        mesh.file("pins.xml"),
        """
        <vpr_constraints><partition_list><partition name="p">%s<add_atom name_pattern="c[01]_." is_regex="true"/>
        <add_logical_block name_pattern="^cl" is_regex="true"/><add_region x_low="1" y_low="1" x_high="2" y_high="2"/>
        </partition></partition_list></vpr_constraints>\
        """
            .formatted(atoms));

    mesh.run("mesh.blif --grid 7x7 --constraints pins.xml").succeeds();
    mesh.check("mesh.blif --constraints pins.xml").succeeds();
  }

  private Case withConstraint(String text) throws IOException {
    Case pinned = Case.copy("fabrics/place-inside-block", scratch);
    Path file = pinned.file("top.constraints.xml");
    Files.writeString(file, Files.readString(file).replaceFirst("logical_block_location=.*", text));
    return pinned;
  }

  @Test
  void aBinaryGraphIsTheSameAsItsXml() throws IOException {
    Case graph = Case.copy("fabrics/graph-layer-range", scratch);
    String run =
        "top.blif --arch classic --write-rr-graph " + graph.file("copy.xml") + " --read-rr-graph ";
    graph.run(run + "graph.xml.gz").succeeds();
    String expected = Files.readString(graph.file("copy.xml"));
    Files.delete(graph.file("copy.xml"));

    graph.run(run + "graph.bin.gz").succeeds();

    assertThat(graph.file("copy.xml")).hasContent(expected);
    Files.move(graph.file("graph.xml.gz"), graph.file("text.bin"));
    assertThat(graph.run(run + "text.bin").exitsWith(2).err())
        .contains("not a binary routing graph");
  }
}
