package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FASM, held against what a chip would do with it. */
class FasmTest {
  private static final Path FABRIC = Invocation.ROOT.resolve("examples/fabrics/tileable.xml");
  private static final List<String> INPUTS = List.of("a", "b", "c", "d");
  private static final Pattern NODE =
      Pattern.compile("<node [^>]*?\\bid=\"(\\d+)\"[^>]*>\\s*<loc ([^>]*)>");
  private static final Pattern EDGE =
      Pattern.compile("(<edge src_node=\"(\\d+)\" sink_node=\"(\\d+)\"[^>]*?)/?>");

  // A logic tile's pins are its six inputs, two outputs and the clock.
  private static final int FIRST_OUTPUT = 6;
  private static final int CLOCK_PIN = 8;

  @TempDir private Path scratch;

  private final Machine source = new Machine();
  private final List<String> outputs = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theChipThatItProgramsIsEquivalentToTheSource(int seed) throws IOException {
    Case design = programmed(randomCircuit(new Random(seed)), "route");
    List<String> features = design.result("top.fasm").lines().toList();

    assertThat(source.isEquivalentTo(chipOf(features, design), INPUTS, outputs)).isTrue();
    for (String needed : List.of(".INIT", ".REGISTERED", ".S", "_P" + CLOCK_PIN)) {
      List<String> fewer = features.stream().filter(feature -> !feature.contains(needed)).toList();
      assertThat(source.isEquivalentTo(chipOf(fewer, design), INPUTS, outputs))
          .as("without " + needed)
          .isFalse();
    }
  }

  @Test
  void theContentsOfARamAreSetOrWarnedOf() throws IOException {
    Case rom = new Case(scratch);
    Files.writeString(
        rom.file("top.blif"),
"""
.model top
.inputs clk a
.outputs q
.subckt dual_clock_ram clk1=clk addr1[0]=a re1=a out1=q
.param INIT 10
.end
""");
    for (String parameter : List.of("INIT", "OTHER")) {
      String metadata =
          "<metadata><meta name=\"fasm_params\">BITS[1:0] = " + parameter + "</meta></metadata>";
      Files.writeString(
          rom.file("chip.xml"),
          Invocation.kiln("architectures", "rtl")
              .out()
              .replaceAll("class=\"memory\".*>", "$0" + metadata));
      String warnings =
          rom.run("top.blif --arch chip.xml --channel-width 40 --write fasm").succeeds().err();

      assertThat(rom.result("top.fasm").contains("BITS[1:0]=2'b10"))
          .isEqualTo(parameter.equals("INIT"))
          .isNotEqualTo(warnings.contains("does not set parameter INIT of \"q\""));
    }
  }

  @Test
  void warnsOfWhatItCannotConfigure() throws IOException {
    Case design =
        programmed(".model top\n.inputs a clk\n.outputs q\n.latch a q re clk 1\n.end\n", "ideal");

    assertThat(
            design
                .run("top.blif --arch chip.xml --layout chip --channel-width 16 --write fasm")
                .succeeds()
                .err())
        .contains("has no fasm_features", "does not connect net \"clk\"", "the initial 1 of \"q\"");
    assertThat(design.run("top.blif --write fasm").exitsWith(2).err())
        .contains("no fasm_ metadata");
  }

  @Test
  void onTheZ1000TheRoutingFeaturesAreThoseOfTheSwitchesUsed() throws IOException {
    Path data = Invocation.ROOT.resolve("../shared/data/modern");
    assumeTrue(Files.exists(data), "the shared data is absent");
    Case design = new Case(scratch);
    try (FileSystem zip = FileSystems.newFileSystem(data.resolve("z1000_rr_graph.zip"))) {
      Files.copy(zip.getPath("z1000_rr_graph.xml"), design.file("graph.xml"));
    }
    Files.copy(Invocation.GCD, design.file("top.blif"));
    design
        .kiln(
            "run top.blif --layout z1000 --read-rr-graph graph.xml --channel-width 100"
                + " --clock-model route --write fasm",
            "--arch",
            data.resolve("z1000.xml.gz"),
            "--out",
            design.results())
        .succeeds();

    Set<String> switches = switchesOf(design.result("top.route"));
    Set<String> ofUsed = new HashSet<>();
    Set<String> all = new HashSet<>(design.result("top.fasm").lines().toList());
    Set<String> written = new HashSet<>();
    try (BufferedReader graph = Files.newBufferedReader(design.file("graph.xml"))) {
      boolean isUsed = false;
      for (String line = graph.readLine(); line != null; line = graph.readLine()) {
        if (line.startsWith("<edge")) {
          isUsed =
              EDGE.matcher(line)
                  .results()
                  .anyMatch(edge -> switches.contains(edge.group(2) + " " + edge.group(3)));
        } else if (line.startsWith("<meta name=\"fasm_features\">")) {
          List<String> features =
              List.of(
                  line.substring(line.indexOf('>') + 1, line.lastIndexOf('<')).strip().split(" "));
          ofUsed.addAll(isUsed ? features : List.of());
          features.stream().filter(all::contains).forEach(written::add);
        }
      }
    }
    ofUsed.remove("");
    assertThat(written).hasSizeGreaterThan(1000).isEqualTo(ofUsed);
  }

  /** A route lists each branch in order, from a node that it has reached before. */
  private static Set<String> switchesOf(String route) {
    Set<String> switches = new HashSet<>();
    String before = null;
    for (String line : route.lines().filter(text -> text.startsWith("Node:")).toList()) {
      String node = line.split("\\s+")[1];
      switches.add(before + " " + node);
      before = line.contains("SINK") ? null : node;
    }
    return switches;
  }

  /**
   * Returns a circuit with a constant, a flip-flop straight behind a pad, and random tables, all of
   * them observed.
   */
  private String randomCircuit(Random random) {
    StringBuilder blif =
        new StringBuilder(
            ".model top\n.inputs clk a b c d\n.names one\n1\n.latch a held re clk 0\n");
    source.table("one", 1, List.of());
    source.register("held", "a", Machine.CLOCK);
    List<String> signals = new ArrayList<>(List.of("a", "b", "c", "d", "held"));
    for (int lut = 0; lut < 9; lut++) {
      List<String> inputs =
          random
              .ints(0, signals.size())
              .distinct()
              .limit(random.nextInt(2, 5))
              .mapToObj(signals::get)
              .toList();
      int rows = 1 << inputs.size();
      int bits = random.nextInt(1, (1 << rows) - 1);
      int level = random.nextInt(2);
      source.table("n" + lut, bits, inputs);
      blif.append(".names " + String.join(" ", inputs) + " n" + lut + "\n");
      IntStream.range(0, rows)
          .filter(row -> (bits >> row & 1) == level)
          .forEach(
              row ->
                  blif.append(
                      new StringBuilder(Integer.toBinaryString(row | rows).substring(1)).reverse()
                          + " "
                          + level
                          + "\n"));
      if (lut % 3 == 1) {
        source.register("q" + lut, "n" + lut, Machine.CLOCK);
        blif.append(".latch n" + lut + " q" + lut + " re clk 0\n");
      }
      signals.add((lut % 3 == 1 ? "q" : "n") + lut);
    }
    signals.add("one");
    for (String net : signals.subList(INPUTS.size(), signals.size())) {
      blif.append(".outputs " + net + "\n");
      source.wire("out:" + net, net);
      outputs.add("out:" + net);
    }
    return blif + ".end\n";
  }

  /** Runs a circuit on the chip's graph, in which each switch has the feature {@code TO.FROM}. */
  private Case programmed(String blif, String clockModel) throws IOException {
    Case design = new Case(scratch);
    Files.writeString(design.file("top.blif"), blif);
    Files.copy(FABRIC, design.file("chip.xml"));
    String run =
        "top.blif --arch chip.xml --layout chip --channel-width 16 --clock-model " + clockModel;
    design.run(run + " --write-rr-graph " + design.file("graph.xml")).succeeds();
    String graph = Files.readString(design.file("graph.xml"));
    Map<String, String> names = new HashMap<>();
    NODE.matcher(graph)
        .results()
        .filter(node -> !node.group().matches("(?s).*\"(SOURCE|SINK)\".*"))
        .forEach(
            node ->
                names.put(
                    node.group(1),
                    node.group().contains("PIN\"")
                        ? "X%sY%s_P%s"
                            .formatted(
                                attribute("xlow", node.group(2)),
                                attribute("ylow", node.group(2)),
                                attribute("ptc", node.group(2)))
                        : "N" + node.group(1)));
    Files.writeString(
        design.file("graph.xml"),
        EDGE.matcher(graph)
            .replaceAll(
                edge ->
                    !names.containsKey(edge.group(2)) || !names.containsKey(edge.group(3))
                        ? edge.group()
                        : "%s><metadata><meta name=\"fasm_features\">WIRE.%s.%s</meta></metadata></edge>"
                            .formatted(
                                edge.group(1),
                                names.get(edge.group(3)),
                                names.get(edge.group(2)))));
    design.run(run + " --read-rr-graph graph.xml --write fasm").succeeds();
    return design;
  }

  private static String attribute(String name, String element) {
    return element.replaceFirst(".*\\b" + name + "=\"(\\d+).*", "$1");
  }

  /**
   * Returns what the chip is under some features. The placement only says which pad the board wires
   * each port to.
   */
  private static Machine chipOf(List<String> features, Case design) throws IOException {
    Machine chip = new Machine();

    for (String feature : features) {
      String[] words = feature.split("\\.");
      String element = words[0] + "." + words[1];
      if (words[0].equals("WIRE")) {
        chip.wire(words[1], words[2]);
      } else if (words[2].startsWith("INIT")) {
        chip.table(
            element + ".lut",
            Integer.parseInt(words[2].split("'b")[1], 2),
            IntStream.range(0, 4).mapToObj(pin -> element + ".A" + pin).toList());
        chip.register(element + ".reg", element + ".lut", words[0] + "_P" + CLOCK_PIN);
        chip.wire(
            words[0] + "_P" + (FIRST_OUTPUT + words[1].charAt(1) - '0'),
            element + (features.contains(element + ".REGISTERED") ? ".reg" : ".lut"));
      } else if (words[2].startsWith("A")) {
        chip.wire(element + "." + words[2], words[0] + "_P" + words[3].substring(1));
      }
    }
    for (String line : design.result("top.place").lines().toList()) {
      String[] cells = line.split("\\s+");
      if (line.matches("\\S+\\s+\\d+\\s+\\d+\\s+[01]\\s.*")) {
        String tile = "X" + cells[1] + "Y" + cells[2];
        int pad = Integer.parseInt(cells[3]);
        if (features.contains(tile + ".PAD" + pad + ".IN")) {
          chip.wire(tile + "_P" + (2 * pad + 1), cells[0]);
        } else if (features.contains(tile + ".PAD" + pad + ".OUT")) {
          chip.wire(cells[0], tile + "_P" + 2 * pad);
        }
      }
    }
    return chip;
  }

  @Test
  void constantsAreRoutedUnlessTheyAreDeclaredFree() throws IOException {
    Case design = programmed(".model top\n.outputs one\n.names one\n1\n.end\n", "ideal");
    assertThat(design.result("top.fasm")).contains("WIRE.");

    assertThat(
            design
                .run(
                    "top.blif --arch chip.xml --layout chip --read-rr-graph graph.xml --write fasm"
                        + " --set route.constants=off")
                .succeeds()
                .err())
        .contains("does not connect net \"one\"");
    assertThat(design.result("top.fasm")).doesNotContain("WIRE.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X2Y2< | X2Y2< | --grid 6x6 | 2 | give their features the same names",
        "E0 E1 | E0 E0 | --layout chip | 2 | makes both",
        ">IN< | >IN, PULL< | --layout chip | 2 | which is not FASM",
        ">IN< | >IN PULL[1:0] = 2'b10< | --layout chip | 0 | .PULL[1:0]=2'b10",
        "fasm_mux | fasm_muxes | --layout chip | 0 | fasm_muxes has no effect"
      })
  void metadataIsCheckedForSense(
      String old, String replacement, String device, int code, String text) throws IOException {
    Case design = new Case(scratch);
    Files.writeString(design.file("top.blif"), randomCircuit(new Random(1)));
    Files.writeString(design.file("chip.xml"), Files.readString(FABRIC).replace(old, replacement));

    String messages =
        design.run("top.blif --arch chip.xml --write fasm " + device).exitsWith(code).err();

    assertThat(code == 0 ? messages + design.result("top.fasm") : messages).contains(text);
  }
}
