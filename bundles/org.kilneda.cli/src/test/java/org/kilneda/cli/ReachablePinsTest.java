package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A packing uses only pins that its nets can reach, and the routing keeps to those. */
class ReachablePinsTest {
  private static final String RUN = "top.blif --arch arch.xml --channel-width 40";
  private static final String FALSE_EQUIVALENCE = "the pins of clb.in are declared equivalent";

  @TempDir Path folder;
  private Case input;

  /** Copies a case, with pairs of a regular expression and its replacement for the architecture. */
  private void use(String name, String... edits) throws IOException {
    input = Case.copy("wrong/" + name, folder);
    edit(edits);
  }

  private void edit(String... edits) throws IOException {
    String xml = Files.readString(input.file("arch.xml"));
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(xml).containsPattern(edits[i]);
      xml = xml.replaceAll(edits[i], edits[i + 1]);
    }
    write("arch.xml", xml);
  }

  private void write(String name, String text) throws IOException {
    Files.delete(input.file(name));
    Files.writeString(input.file(name), text);
  }

  /** Returns, for each logic block in turn, what the .net file has on one of its inputs. */
  private List<String> netsOn(String port) throws IOException {
    return Pattern.compile("(?s)instance=\"clb\\[.*?<port name=\"" + port + "\">(.*?)<")
        .matcher(input.result("top.net"))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void ordinaryNetsKeepOffACascadePin() throws IOException {
    use("cascade-pin");
    input.run(RUN).succeeds();
    assertThat(netsOn("cin")).containsExactly("open", "open", "open");
  }

  @Test
  void aCellThatOnlyAnUnreachablePinFeedsIsRefusedWhilePacking() throws IOException {
    use("cascade-pin", "input=\"clb.cin clb.in\\[0]\"", "input=\"clb.cin\"");
    assertThat(input.run(RUN).exitsWith(2).err())
        .containsPattern("top.blif:[0-9]+: error: no block of the architecture has the wiring");
  }

  @Test
  void aClockThatALutReadsComesOverTheWiresToo() throws IOException {
    use("cascade-pin", "clb.cin clb.in\\[0]", "clb.clk clb.in[0]");
    write(
        "top.blif",
        ".inputs clk a b c\n.outputs q\n.names clk a b c d\n1011 1\n.latch d q re clk 0\n");
    input.run(RUN).succeeds();
    assertThat(netsOn("clk")).containsExactly("clk");
    assertThat(netsOn("in").get(0).split(" ")).containsExactlyInAnyOrder("clk", "a", "b", "c");
  }

  @Test
  void dataIsNotBroughtInByAClockPinWhenNothingElseLeadsToIt() throws IOException {
    use("cascade-pin", "clb.cin clb.in\\[0]", "clb.clk");
    assertThat(input.run(RUN).exitsWith(2).err()).contains("no block of the architecture has");
  }

  @Test
  void aSinkThatOnlyALinkReachesGetsItWhileTheOthersTakeTheWires() throws IOException {
    use(
        "cascade-pin",
        "(?s)input=\"lut4.out\" output=\"reg.D\">.*?</direct>",
        "input=\"clb.cin\" output=\"reg.D\"/>",
        "<output name=\"out\" num_pins=\"1\"/>",
        "<output name=\"out\" num_pins=\"2\" equivalent=\"full\"/>",
        "<mux name=\"bypass\"",
        "<complete name=\"bypass\"",
        "from_pin=\"clb.cout\"",
        "from_pin=\"clb.out[1]\"");
    write("top.blif", ".inputs clk a b\n.outputs d q\n.names a b d\n11 1\n.latch d q re clk 0\n");
    input.run(RUN).succeeds();
    assertThat(netsOn("cin")).containsExactlyInAnyOrder("open", "d");
    assertThat(input.result("top.route")).containsPattern("\\(d\\)\\s+.*\\s+.*clb.out\\[1]");
  }

  @Test
  void aCarryLeavesAndEntersByTheEndsOfOneLink() throws IOException {
    use("carry-exit");
    input.run(RUN).succeeds();
    Whereabouts result = new Whereabouts(input.results(), "top");
    Whereabouts.Site head = result.siteOf("c1");

    assertThat(netsOn("cin")).containsExactly("open", "c20");
    assertThat(result.siteOf("s21")).isEqualTo(new Whereabouts.Site(head.x(), head.y() - 1, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void ofSeveralCarryPinsThoseAreUsedThatALinkJoins(int entry) throws IOException {
    use(
        "carry-exit",
        "(num_pins=\"40\".*\\s*<input name=\"cin\" num_pins=\")1",
        "$12",
        "(num_pins=\"21\".*\\s*<output name=\"cout\" num_pins=\")1",
        "$12",
        "(?s)<direct( name=\"carry_(in|out)\" input=\"(clb.cin|element\\[9].cout)\".*?)</direct>",
        "<complete$1</complete>",
        "from_pin=\"clb.cout\" to_pin=\"clb.cin\"",
        "from_pin=\"clb.cout[" + (1 - entry) + "]\" to_pin=\"clb.cin[" + entry + "]\"");
    input.run(RUN).succeeds();
    assertThat(netsOn("cin").get(1)).isEqualTo(entry == 0 ? "c20 open" : "open c20");
  }

  @Test
  void aCarryWithoutALinkTakesTheWiresWhereItCan() throws IOException {
    use(
        "carry-exit",
        "(?s)<directlist>.*</directlist>",
        "",
        "<fc_override port_name=\"cin\".*",
        "");
    input.run(RUN).succeeds();
    assertThat(input.result("top.route")).containsPattern("\\(c20\\)\\s+.*\\s+.*clb.out\\[20]");
  }

  @Test
  void routesKeepToThePackingsPinsWhereTheseDifferInDelay() throws IOException {
    use("equivalent-direct");
    assertThat(input.run(RUN).succeeds().err()).contains(FALSE_EQUIVALENCE);

    Whereabouts result = new Whereabouts(input.results(), "top");
    List<Whereabouts.Block> blocks =
        result.blocks().stream().filter(block -> block.type().equals("clb")).toList();
    String[][] routed = new String[blocks.size()][];
    Arrays.setAll(routed, block -> "open open open open".split(" "));
    Matcher line =
        Pattern.compile("Net \\d+ \\((\\w+)\\)|IPIN \\((\\d+),(\\d+),0\\).*clb.in\\[(\\d)]")
            .matcher(input.result("top.route"));
    for (String net = null; line.find(); ) {
      if (line.group(1) != null) {
        net = line.group(1);
        continue;
      }
      Whereabouts.Site site =
          new Whereabouts.Site(Integer.parseInt(line.group(2)), Integer.parseInt(line.group(3)), 0);
      int block = blocks.stream().map(Whereabouts.Block::site).toList().indexOf(site);
      routed[block][Integer.parseInt(line.group(4))] = net;
    }
    assertThat(Arrays.stream(routed).map(nets -> String.join(" ", nets)))
        .containsExactlyElementsOf(netsOn("in"));
  }

  @Test
  void equallyFastInputsOfALutAreSwappedAndSuchARoutingIsDoubtedOnceTheyDiffer()
      throws IOException {
    use("equivalent-direct", "(?m)^[0-9]+e-12$", "400e-12");
    assertThat(input.run(RUN).succeeds().err()).doesNotContain("equivalent");

    edit("400e-12\n400e-12\n400e-12\n", "100e-12\n200e-12\n300e-12\n");
    assertThat(input.check("top.blif --arch arch.xml").succeeds().err())
        .containsPattern("top.route: warning: net .* declared equivalent to the packing's");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void outputsAreEquivalentOnlyIfTheElementsBehindThemAreAlike(boolean isAlike) throws IOException {
    use("equivalent-direct");
    write(
        "arch.xml",
        Files.readString(Invocation.ROOT.resolve("benchmarks/architectures/k4-n10.xml")));
    if (!isAlike) {
      edit("clb.in element.out\"", "clb.in element[8:0].out\"");
    }
    String err = input.run(RUN + " --stop-after pack").succeeds().err();
    assertThat(err.contains("the pins of clb.out are declared equivalent")).isNotEqualTo(isAlike);
    assertThat(err).doesNotContain(FALSE_EQUIVALENCE);
  }
}
