package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Constraints.atoms;
import static org.kilneda.cli.Constraints.box;
import static org.kilneda.cli.Constraints.chain;
import static org.kilneda.cli.Constraints.floating;
import static org.kilneda.cli.Constraints.group;
import static org.kilneda.cli.Constraints.partition;
import static org.kilneda.cli.Constraints.relative;
import static org.kilneda.cli.Constraints.reserved;
import static org.kilneda.cli.Constraints.site;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.cli.Whereabouts.Site;

/** What runs do under each kind of directive, and with the mistakes that users make in them. */
class DirectivesTest {
  private static final String LOGIC = "^[lq][0-9]+$";
  private static final String PADS = "^(i[0-9]+|clk|out:.*)$";
  private static final String GATES =
      """
      .model mixed
      .inputs a b d
      .outputs c
      .names a b n
      11 1
      .names n d c
      10 1
      .end
      """;
  private static final String SMALL_TILE =
      """
      <tile name="small"><sub_tile name="small">
        <equivalent_sites><site pb_type="small"/></equivalent_sites>
        <input name="in" num_pins="2"/><output name="out" num_pins="1"/>
        <fc in_type="frac" in_val="0.5" out_type="frac" out_val="0.5"/>
        <pinlocations pattern="spread"/>
      </sub_tile></tile></tiles>
      """;
  private static final String SMALL_BLOCK =
      """
      <pb_type name="small">
        <input name="in" num_pins="2"/><output name="out" num_pins="1"/>
        <pb_type name="table" blif_model=".names" class="lut" num_pb="1">
          <input name="in" num_pins="2" port_class="lut_in"/>
          <output name="out" num_pins="1" port_class="lut_out"/>
          <delay_constant max="1e-9" in_port="table.in" out_port="table.out"/>
        </pb_type>
        <interconnect>
          <direct name="operands" input="small.in" output="table.in"/>
          <direct name="result" input="table.out" output="small.out"/>
        </interconnect>
      </pb_type></complexblocklist>
      """;

  @TempDir Path folder;
  private Path circuit;
  private final List<Object> flags = new ArrayList<>(List.of("--grid", "12x12"));

  @BeforeEach
  void writeCircuit() throws IOException {
    circuit = MixedCircuit.write(folder, 1);
  }

  @Test
  void aPatternThatMatchesNothingIsAWarningOnItsLine() throws IOException {
    Invocation run =
        run(
            partition("a", atoms("i0"), site(0, 1, 0)),
            partition("b", atoms("typo.*"), box(1, 1, 2, 2)));
    assertThat(run.succeeds().err()).contains("plan.xml:3: warning: \"typo.*\" matches no atom");
  }

  @Test
  void aSelectorThatMissesSaysHowToWriteIt() throws IOException {
    Invocation run =
        run(
            partition("bus", atoms("i[*]"), box(0, 1, 0, 5)),
            partition("sum", chain("l1", false), box(1, 1, 2, 9)));
    assertThat(run.succeeds().err())
        .contains("Write ^bus\\[ for all bits", "adders, such as \"a0\"");
  }

  @Test
  void aFixedClusterOffTheDeviceIsCalledThat() throws IOException {
    flags.addAll(
        List.of("--fix-clusters", Files.writeString(folder.resolve("fixed.txt"), "l1 50 2 0\n")));
    assertThat(run().exitsWith(1).err())
        .contains("fixed.txt:1: error: fixed cluster \"l1\"", "whose last tile is (11,11)");
  }

  @Test
  void aNameDoesNotCaptureItsOutputPad() throws IOException {
    Files.writeString(circuit, GATES);
    Whereabouts result =
        place(
            partition("gate", atoms("c"), site(2, 2, 0)),
            partition("pad", atoms("out:c"), site(0, 5, 3)));
    assertThat(result.siteOf("c")).isEqualTo(new Site(2, 2, 0));
    assertThat(result.siteOf("out:c")).isEqualTo(new Site(0, 5, 3));
  }

  @Test
  void padsShareATileButNotASubTile() throws IOException {
    String[] pads = new String[4];
    Arrays.setAll(pads, i -> partition("p" + i, atoms("i" + i), site(0, 3, 2 * i)));
    assertThat(place(pads).sitesOf("i[0-3]"))
        .containsExactly(
            new Site(0, 3, 0), new Site(0, 3, 2), new Site(0, 3, 4), new Site(0, 3, 6));

    pads[3] = partition("p3", atoms("i3"), site(0, 3, 2));
    assertThat(run(pads).exitsWith(2).err())
        .contains("\"p1\" (line 3)", "\"p3\" (line 5)", "\"i1\" and \"i3\"")
        .doesNotContain("kiln: pack");
  }

  @ParameterizedTest
  @ValueSource(strings = {"analytic", "anneal", "partition"})
  void logicStaysInTheCornerOppositeItsPads(String placer) throws IOException {
    flags.addAll(List.of("--placer", placer));
    Whereabouts result =
        place(
            partition("logic", atoms(LOGIC), box(1, 1, 7, 5)),
            partition("pads", atoms(PADS), box(7, 7, 11, 11)));
    assertThat(result.sitesOf(LOGIC)).isNotEmpty().allMatch(at -> at.x() <= 7 && at.y() <= 5);
    assertThat(result.sitesOf(PADS)).isNotEmpty().allMatch(at -> at.x() >= 7 && at.y() >= 7);
  }

  @Test
  void thePackerPicksTheBlockTypeThatTheRegionHolds() throws IOException {
    String xml =
        kiln("architectures", "default")
            .succeeds()
            .out()
            .replace("</tiles>", SMALL_TILE)
            .replace("</complexblocklist>", SMALL_BLOCK)
            .replace("</auto_layout>", "<col type='small' startx='2' priority='2'/></auto_layout>");
    flags.addAll(List.of("--arch", Files.writeString(folder.resolve("two.xml"), xml)));
    Files.writeString(circuit, GATES);

    assertThat(place().blockOf("n").type()).isEqualTo("clb");
    assertThat(place(partition("column", atoms("n", "c"), box(2, 1, 2, 4))).blocks())
        .extracting(Whereabouts.Block::type)
        .contains("small")
        .doesNotContain("clb");
  }

  @Test
  void slicesOfOneMemoryInTwoRegionsArePackedApart() throws IOException {
    assertThat(place().sitesOf("m[0-3]")).hasSize(1);
    Whereabouts result =
        place(
            partition("low", atoms("m0", "m1"), box(4, 1, 4, 4)),
            partition("high", atoms("m2", "m3"), box(4, 5, 4, 8)));
    assertThat(result.sitesOf("m[01]")).containsExactly(new Site(4, 1, 0));
    assertThat(result.sitesOf("m[23]")).containsExactly(new Site(4, 5, 0));
  }

  @Test
  void aRegionOneSiteShortIsAnErrorBeforePlacement() throws IOException {
    flags.addAll(List.of("--arch", "classic"));
    Files.writeString(circuit, GATES);
    assertThat(run(partition("tiny", atoms("n", "c"), box(0, 1, 1, 1))).exitsWith(1).err())
        .contains("plan.xml:2: error: region \"tiny\" leaves 1 clb site", "need at least 2")
        .doesNotContain("kiln: place");
  }

  @Test
  void aShortRegionIsPackedTighterUntilThatIsNotEnough() throws IOException {
    String scattered = "^l[0-9]*[05]$";
    assertThat(place(partition("roomy", atoms(scattered), box(1, 1, 10, 10))).sitesOf(scattered))
        .hasSizeGreaterThan(5);
    assertThat(place(partition("tight", atoms(scattered), box(1, 1, 1, 5))).sitesOf(scattered))
        .allMatch(at -> at.x() == 1 && at.y() <= 5);
    assertThat(run(partition("short", atoms(scattered), box(1, 1, 3, 1))).exitsWith(1).err())
        .contains("\"short\" leaves 3 clb sites", "once packed")
        .doesNotContain("kiln: place");
  }

  @Test
  void aChainIsPinnedByItsHeadOrConfinedWhole() throws IOException {
    Whereabouts result =
        place(
            partition("pin", chain("a30", true), site(2, 9, 0)),
            partition("pen", chain("b3", false), box(7, 1, 8, 2)));
    assertThat(Stream.of("a0", "a20", "a49").map(result::siteOf))
        .containsExactly(new Site(2, 9, 0), new Site(2, 8, 0), new Site(2, 7, 0));
    assertThat(result.sitesOf("b[0-6]")).singleElement().matches(at -> at.x() >= 7 && at.y() <= 2);
  }

  static Stream<Arguments> impossible() {
    String one = partition("one", atoms("l1"), box(1, 1, 2, 2));
    return Stream.of(
        Arguments.of(
            2,
            "\"two\" (line 3) conflict",
            List.of(one, partition("two", atoms("l1"), box(5, 5, 6, 6)))),
        Arguments.of(
            2, "\"keep\" (line 3) conflict", List.of(one, reserved("keep", box(0, 0, 3, 3)))),
        Arguments.of(
            2,
            "only one floating",
            List.of(floating("f", 2, 2, atoms("l1")), floating("g", 2, 2, atoms("l1")))),
        Arguments.of(
            2, "same offsets", List.of(relative("r", atoms("l1"), group(0, 0, 0, atoms("l2"))))),
        Arguments.of(
            2, "is in both", List.of(relative("r", atoms("l1"), group(0, 1, 0, atoms("l1"))))),
        Arguments.of(2, "do not fit in one block", List.of(relative("r", atoms("l1", "i1")))),
        Arguments.of(
            2, "usable regular expression", List.of(partition("p", atoms("l(1"), box(1, 1, 2, 2)))),
        Arguments.of(
            2,
            "lies beyond its high corner",
            List.of(partition("p", atoms("l1"), box(3, 1, 2, 2)))),
        Arguments.of(
            1, "leaves 0 clb sites", List.of(partition("off", atoms("l1"), box(20, 20, 22, 22)))),
        Arguments.of(1, "at best 4 clb sites", List.of(floating("f", 2, 2, atoms(LOGIC)))),
        Arguments.of(
            1, "21x1 tiles", List.of(relative("r", atoms("l1"), group(20, 0, 0, atoms("l2"))))),
        Arguments.of(1, "1x3 tiles", List.of(partition("low", chain("a0", true), site(2, 2, 0)))),
        Arguments.of(1, "1x3 tiles", List.of(floating("flat", 5, 2, chain("a0", false)))),
        Arguments.of(
            1,
            "reserved region \"most\" leaves",
            List.of(reserved("most", box(2, 1, 3, 10), box(5, 1, 8, 10), box(10, 1, 10, 10)))));
  }

  @ParameterizedTest
  @MethodSource("impossible")
  void whatCannotBeObeyedIsALocatedError(int code, String phrase, List<String> directives)
      throws IOException {
    assertThat(run(directives.toArray(String[]::new)).exitsWith(code).err())
        .contains("plan.xml:2: error: ", phrase)
        .doesNotContain("kiln: place");
    assertThat(folder.resolve("mixed.net")).doesNotExist();
  }

  static Stream<Arguments> disobeyed() {
    return Stream.of(
        Arguments.of("is outside region", partition("d", atoms("i0"), site(0, 1, 1))),
        Arguments.of(
            "is outside region", partition("d", atoms("l1"), box(5, 5, 6, 6), box(1, 2, 1, 9))),
        Arguments.of("is outside region", partition("d", chain("a0", false), box(2, 8, 2, 10))),
        Arguments.of("intrudes on reserved region", reserved("d", box(1, 1, 1, 1))),
        Arguments.of("span 2x9 tiles", floating("d", 2, 8, atoms("l1", "a0"))),
        Arguments.of("belongs at (2,8)", relative("d", atoms("l1"), group(1, 7, 0, atoms("a0")))),
        Arguments.of("is not in one block", relative("d", atoms("l1", "a0"))),
        Arguments.of(
            "shares a block",
            partition("d", atoms("a0"), box(1, 1, 2, 2))
                + partition("e", atoms("a1"), box(5, 5, 6, 6))));
  }

  @ParameterizedTest
  @MethodSource("disobeyed")
  void checkRejectsEachKindOfDisobedience(String phrase, String directive) throws IOException {
    place(
        partition("a", atoms("i0"), site(0, 1, 0)),
        partition("b", atoms("l1"), site(1, 1, 0)),
        partition("c", atoms("a0"), site(2, 9, 0)));
    Object[] check = {
      "check", circuit, "--results", folder, "--constraints", folder.resolve("plan.xml")
    };
    kiln(check).succeeds();

    Constraints.file(folder, directive);
    assertThat(kiln(check).exitsWith(2).err()).contains("plan.xml:2: error: ", phrase);
  }

  @Test
  void anAutomaticDeviceGrowsForWhatAReservedRegionPushesOut() throws IOException {
    flags.clear();
    flags.addAll(List.of("--arch", "classic"));
    Files.writeString(circuit, GATES);
    assertThat(place(reserved("hole", box(1, 1, 3, 3))).sitesOf("[nc]"))
        .hasSize(2)
        .allMatch(at -> at.x() > 3 || at.y() > 3);
  }

  @Test
  void anEarlierPlacementServesAsFixedClusters() throws IOException {
    Whereabouts earlier = place();
    flags.addAll(
        List.of(
            "--seed",
            2,
            "--fix-clusters",
            Files.move(folder.resolve("mixed.place"), folder.resolve("fixed.txt"))));
    assertThat(place().blocks()).isEqualTo(earlier.blocks());
  }

  @Test
  void fixedClustersThatWouldShareABlockArePackedApart() throws IOException {
    Files.writeString(circuit, GATES);
    flags.addAll(
        List.of(
            "--fix-clusters",
            Files.writeString(folder.resolve("fixed.txt"), "n 1 1 0\nc 7 7 0 0\nlost 1 2 0\n")));
    assertThat(run().succeeds().err()).contains("fixed.txt:3: warning");
    assertThat(new Whereabouts(folder, "mixed").sitesOf("[nc]"))
        .containsExactly(new Site(7, 7, 0), new Site(1, 1, 0));
  }

  @Test
  void vprsFlagsAreObeyed() throws IOException, InterruptedException {
    Files.writeString(circuit, GATES);
    Path plan = Constraints.file(folder, partition("p", atoms("a"), site(0, 1, 5)));
    Path fixed = Files.writeString(folder.resolve("fixed.txt"), "b 1 0 6\n");
    Invocation.process(
            folder,
            List.of(),
            "vpr",
            "default",
            circuit,
            "--pack",
            "--place",
            "--read_vpr_constraints",
            plan,
            "--fix_clusters",
            fixed)
        .succeeds();
    assertThat(new Whereabouts(folder, "mixed").sitesOf("[ab]"))
        .containsExactly(new Site(0, 1, 5), new Site(1, 0, 6));
  }

  @Test
  void theExampleRunsWithoutAWarning() throws IOException {
    Path design = Invocation.ROOT.resolve("examples/systolic-floorplan.kiln");
    assertThat(kiln("run", design, "--out", folder, "--stop-after", "place").succeeds().err())
        .doesNotContain("warning");
    assertThat(new Whereabouts(folder, "systolic-floorplan").siteOf("load"))
        .isEqualTo(new Site(9, 0, 1));
  }

  private Whereabouts place(String... directives) throws IOException {
    run(directives).succeeds();
    return new Whereabouts(folder, "mixed");
  }

  private Invocation run(String... directives) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("run", circuit, "--out", folder, "--effort", "fast"));
    words.addAll(
        List.of("--stop-after", "place", "--constraints", Constraints.file(folder, directives)));
    words.addAll(flags);
    return kiln(words.toArray());
  }
}
