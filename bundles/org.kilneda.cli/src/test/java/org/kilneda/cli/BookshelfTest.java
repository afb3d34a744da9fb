package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.flow.report.Summary;

/** Bookshelf designs: each rule of a slice, both flows, and the mistakes that users make. */
class BookshelfTest {
  private static final Path EXAMPLE = Invocation.ROOT.resolve("examples/bookshelf");
  private static final String MORE_CELLS =
      "CELL FDCE\n"
          + "PIN Q OUTPUT\n"
          + "PIN D INPUT\n"
          + "PIN C INPUT CLOCK\n"
          + "PIN CLR INPUT CTRL\n"
          + "PIN CE INPUT CTRL\n"
          + "END CELL\n"
          + "CELL LDCE\n"
          + "PIN Q OUTPUT\n"
          + "PIN D INPUT\n"
          + "PIN G INPUT CLOCK\n"
          + "PIN CLR INPUT CTRL\n"
          + "PIN GE INPUT CTRL\n"
          + "END CELL\n"
          + "CELL DSP\n"
          + "PIN O OUTPUT\n"
          + "PIN I0 INPUT\n"
          + "END CELL\n";

  @TempDir Path folder;

  /**
   * Writes a design of cells such as {@code a LUT2 O=y I0=x}, on a square of slices with a DSP and
   * an I/O site.
   */
  private Path design(int side, List<String> cells, String fixed) throws IOException {
    StringBuilder nodes = new StringBuilder();
    Map<String, List<String>> nets = new LinkedHashMap<>();
    for (String cell : cells) {
      String[] words = cell.strip().split(" ");
      nodes.append(words[0] + " " + words[1] + "\n");
      Arrays.stream(words)
          .skip(2)
          .map(pin -> pin.split("="))
          .forEach(
              pin ->
                  nets.computeIfAbsent(pin[1], any -> new ArrayList<>())
                      .add(words[0] + " " + pin[0] + "\n"));
    }
    Files.writeString(folder.resolve("sum.nodes"), nodes);
    Files.writeString(
        folder.resolve("sum.nets"),
        "net idle 0\nendnet\n"
            + nets.keySet().stream()
                .map(
                    net ->
                        "net "
                            + net
                            + " "
                            + nets.get(net).size()
                            + "\n"
                            + String.join("", nets.get(net))
                            + "endnet\n")
                .collect(Collectors.joining()));
    Files.writeString(
        folder.resolve("sum.lib"), Files.readString(EXAMPLE.resolve("sum.lib")) + MORE_CELLS);
    String slices =
        IntStream.range(0, side * side)
            .mapToObj(i -> 1 + i / side + " " + i % side + " SLICE\n")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("sum.scl"),
        Files.readString(EXAMPLE.resolve("sum.scl"))
            .replace("FF FDRE", "FF FDRE FDCE LDCE\nDSP DSP")
            .replaceFirst(
                "(?s)SITEMAP.*",
                "SITE MATH\nDSP 1\nEND SITE\nSITEMAP "
                    + (side + 1)
                    + " "
                    + (side + 1)
                    + "\n0 0 IO\n0 1 MATH\n"
                    + slices
                    + "END SITEMAP\n"));
    Files.writeString(folder.resolve("sum.pl"), fixed);
    return Files.copy(
        EXAMPLE.resolve("sum.aux"), folder.resolve("sum.aux"), StandardCopyOption.REPLACE_EXISTING);
  }

  private Invocation check(Path aux, String lines) throws IOException {
    return Invocation.kiln(
        "check",
        aux,
        "--place",
        Files.writeString(folder.resolve("given.pl"), lines),
        "--set",
        "slice.strict=on",
        "--verbose");
  }

  /** Cell b breaks the rule on the first of its two slots, and no rule on the second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          overlap          | LUT2                          | 1 | LUT2                     | 1 | 0
          wrong-site       | LUT2                          | 1 | LUT2                     | 16 | 15
          even-slot        | LUT2                          | 1 | LUT6                     | 2 | 3
          blocked-slot     | LUT6                          | 1 | LUT2                     | 0 | 2
          too-many-inputs  | LUT4 I0=p I1=q I2=r I3=s      | 1 | LUT3 I0=p I1=t I2=u      | 0 | 2
          clock            | FDRE C=p                      | 0 | FDRE C=q                 | 7 | 8
          reset            | FDRE C=p R=q                  | 0 | FDRE C=p R=r             | 1 | 9
          reset-use        | FDRE C=p R=q                  | 0 | FDRE C=p                 | 2 | 1
          reset-mode       | FDRE C=p R=q                  | 8 | FDCE C=p CLR=q           | 9 | 1
          latch-mode       | FDCE C=p                      | 0 | LDCE G=p                 | 1 | 8
          enable           | FDRE C=p CE=q                 | 1 | FDRE C=p CE=r            | 3 | 2
          enable           | FDRE C=p CE=q                 | 1 | FDRE C=p                 | 7 | 0
          driven-flip-flop | LUT2 O=p                      | 3 | FDRE D=p                 | 4 | 2
          """)
  void theCheckerRejectsOneViolationOfEachRule(
      String rule, String a, int slotOfA, String b, int wrong, int right) throws IOException {
    Path aux = design(1, List.of("a " + a, "b " + b), "");
    String first = "a 1 0 " + slotOfA + "\nb 1 0 ";
    assertThat(check(aux, first + wrong).exitsWith(2).err())
        .contains("given.pl:2: error: cell \"b\"", "[slice." + rule + "]")
        .containsOnlyOnce("error:");
    check(aux, first + right).succeeds();
  }

  @ParameterizedTest
  @CsvSource({
    "LUT3 I0=p I1=q I2=r, LUT3 I0=s I1=t I2=u",
    "LUT5 I0=p I1=q I2=r I3=s I4=t, LUT2 I0=t I1=p"
  })
  void smallLutsAndThoseThatShareInputsMayPair(String a, String b) throws IOException {
    check(design(1, List.of("a " + a, "b " + b), ""), "a 1 0 0\nb 1 0 1").succeeds();
  }

  @Test
  void aFixedCellMustStayAndEveryCellMustBePlaced() throws IOException {
    Path aux = design(1, List.of("a IBUF", "b DSP"), "a 0 0 3 FIXED");
    assertThat(check(aux, "a 0 0 2").exitsWith(2).err())
        .contains("is fixed at (0,0) slot 3", "\"b\" is not placed");
  }

  @Test
  void theContestAllowsAFlipFlopAnywhereBesideItsLut() throws IOException {
    Path aux = design(1, List.of("a LUT2 O=p", "b FDRE D=p"), "");
    assertThat(
            Invocation.kiln(
                    "check",
                    aux,
                    "--place",
                    Files.writeString(folder.resolve("given.pl"), "a 1 0 1\nb 1 0 9"))
                .succeeds()
                .err())
        .contains("warning", "slice.strict");
  }

  private static List<String> randomCells(int count) {
    Random random = new Random(1);
    List<String> cells =
        new ArrayList<>(List.of("pad IBUF O=n0", "math DSP I0=n1", "out OBUF I=n" + count));
    for (int i = 1; i <= count; i++) {
      StringBuilder cell = new StringBuilder("c" + i);
      int size = random.nextInt(2, 10);
      cell.append(
          size <= 6
              ? " LUT" + size + " O=n" + i
              : (size == 9 ? " FDCE" : " FDRE")
                  + " Q=n"
                  + i
                  + " C=clk"
                  + i / 200
                  + " D=n"
                  + Math.max(0, i - 1 - random.nextInt(3)));
      for (int pin = 0; pin < size && size <= 6; pin++) {
        cell.append(" I" + pin + "=n" + Math.max(0, i - 1 - random.nextInt(12)));
      }
      cells.add(cell + (size == 7 ? " R=r" + random.nextInt(2) + " CE=e" + random.nextInt(3) : ""));
    }
    return cells;
  }

  private Map<String, Double> place(Path aux, String... flags) throws IOException {
    Path out = folder.resolve("out");
    Invocation run =
        Invocation.kiln(
                Stream.concat(Stream.of("run", aux, "--out", out), Stream.of(flags)).toArray())
            .succeeds();
    assertThat(run.out()).contains("no routing graph");
    Invocation.kiln("check", aux, "--results", out, "--set", "slice.strict=on").succeeds();
    return Summary.numbersIn(Files.readAllBytes(out.resolve("summary.json")));
  }

  @Test
  void bothFlowsPlaceLegallyAroundFixedCellsAndTheAnalyticOneIsShorter() throws IOException {
    String fixed = "pad 0 0 5 FIXED\nc200 3 3 1 FIXED\n";
    Path aux = design(10, randomCells(400), fixed);
    Map<String, Double> thesis = place(aux, "--placer", "threshold");
    assertThat(thesis.get("blocks.SLICE")).isLessThan(thesis.get("placer.unmerged_slices") / 3);
    assertThat(thesis.get("placer.half_perimeter"))
        .isLessThan(thesis.get("placer.start_half_perimeter"));
    assertThat(
            place(aux, "--placer", "threshold", "--set", "placer.part-size=16")
                .get("placer.half_perimeter"))
        .isLessThan(thesis.get("placer.half_perimeter"));
    assertThat(place(aux, "--threads", "2").get("placer.half_perimeter"))
        .isLessThan(thesis.get("placer.half_perimeter") / 2);
    String placed = Files.readString(folder.resolve("out/sum.pl"));
    assertThat(placed.lines()).containsAll(fixed.lines().toList());
    place(aux, "--threads", "1");
    assertThat(folder.resolve("out/sum.pl")).hasContent(placed);
  }

  @ParameterizedTest
  @CsvSource({
    "analytic, 9, no slice is left",
    "threshold, 9, packs it into 2 slices",
    "analytic, 17, 17 cells need a LUT slot"
  })
  void aDesignThatOverflowsSaysSo(String placer, int luts, String words) throws IOException {
    Path aux = design(1, IntStream.range(0, luts).mapToObj(i -> "c" + i + " LUT6").toList(), "");
    assertThat(
            Invocation.kiln("run", aux, "--placer", placer, "--out", folder.resolve("out"))
                .exitsWith(1)
                .err())
        .contains(words);
  }

  @Test
  void aRunNeverReplacesTheDesignsOwnFile() throws IOException {
    Path aux = design(1, List.of("a IBUF"), "a 0 0 3 FIXED");
    assertThat(Invocation.kiln("run", aux, "--out", folder).exitsWith(2).err())
        .contains("sum.pl", "would replace");
    assertThat(folder.resolve("sum.pl")).hasContent("a 0 0 3 FIXED");
  }

  @Test
  void theExampleIsPlacedAndWhatDoesNotApplyIsSaid() throws IOException {
    Path aux = EXAMPLE.resolve("sum.aux");
    assertThat(place(aux)).containsEntry("blocks.LUT", 5.0).doesNotContainKey("wirelength");
    assertThat(
            Invocation.kiln("run", aux, "--channel-width", "20", "--out", folder).succeeds().err())
        .contains("no use for channel-width");
    assertThat(Invocation.kiln("run", aux, "--placer", "force", "--out", folder).exitsWith(2).err())
        .contains("analytic or threshold");
  }
}
