package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs, widths, sizes and comments that a run must accept, warn of or refuse at once. */
class FabricInputsTest {
  private static final String RULER = "<!------ ruled -- with dashes ------>";

  @TempDir private Path scratch;

  @Test
  void readsAGraphWithRangesOfLayersUnlessOneIsNotTheFirst() throws IOException {
    Case layers = Case.copy("fabrics/graph-layer-range", scratch);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(layers.file("graph.xml.gz")))) {
      String graph = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Files.writeString(
          layers.file("two.xml"), graph.replace("layer_high=\"0\"", "layer_high=\"1\""));
    }
    String run = "top.blif --arch classic --grid 3x3 --read-rr-graph ";

    layers.run(run + "graph.xml.gz").succeeds();
    assertThat(layers.run(run + "two.xml").exitsWith(2).err()).contains("several layers");
  }

  @ParameterizedTest
  @CsvSource({"8, true", "min, true", "40, false"})
  void warnsOfAWireWithoutTracks(String width, boolean lacksTracks) {
    Case wires = Case.copy("wrong/wire-type-without-tracks", scratch);

    Invocation run = wires.run("top.blif --arch arch.xml --channel-width " + width).succeeds();

    assertThat(run.err().contains("the segment \"double\" has no track")).isEqualTo(lacksTracks);
  }

  @Test
  void refusesAGraphBeyondTheLimitBeforePacking() throws IOException {
    Case large = Case.copy("wrong/late-size-limit", scratch);
    Files.writeString(
        large.file("fixed.xml"),
        Invocation.kiln("architectures", "default")
            .out()
            .replaceFirst(
                "<auto_layout[^>]*>", "<fixed_layout name=\"f\" width=\"300\" height=\"300\">")
            .replace("</auto_layout>", "</fixed_layout>"));

    for (String size :
        new String[] {
          "--grid 1000x1000 --channel-width 200", "--arch fixed.xml --layout f --channel-width 2000"
        }) {
      assertThat(large.run("counter.blif " + size).exitsWith(2).err())
          .contains("too large to route")
          .doesNotContain("kiln: pack");
    }
  }

  @Test
  void everyXmlFileMayHaveDashesInAComment() throws IOException {
    Case ruled = Case.copy("wrong/dashes-in-directive-comment", scratch);
    String design = "two.blif --arch classic --constraints plan.xml";
    Path graph = ruled.file("graph.xml");
    ruled.run(design + " --write-rr-graph " + graph).succeeds();
    Files.writeString(graph, Files.readString(graph) + RULER);
    Files.writeString(ruled.file("ruled.net"), ruled.result("two.net") + RULER);

    ruled.run(design + " --net ruled.net --read-rr-graph graph.xml").succeeds();
  }
}
