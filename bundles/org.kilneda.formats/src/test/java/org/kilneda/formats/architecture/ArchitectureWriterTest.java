package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.Spec;

/** What is written reads back as the same model. */
class ArchitectureWriterTest {
  @Test
  void theSampleSurvives() {
    assertSurvives(Samples.parse(Samples.MIXED));
  }

  @Test
  void theBuiltInArchitecturesSurvive() {
    for (String name : BuiltInArchitectures.names()) {
      assertSurvives(BuiltInArchitectures.load(name).orElseThrow());
    }
  }

  @Test
  void theBenchmarkArchitecturesSurviveAndLower() throws IOException {
    try (Stream<Path> listing = Files.list(Samples.shared("data/arch"))) {
      List<Path> files = listing.filter(file -> file.toString().endsWith(".xml")).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        Architecture architecture = ArchitectureReader.read(file, DiagnosticSink.IGNORE);
        Fabric fabric = ArchitectureLowering.lower(architecture, DiagnosticSink.IGNORE);
        assertThat(fabric.library().lutSize()).isIn(4, 6);
        assertSurvives(architecture);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tileable.xml", "custom.xml"})
  void theExampleFabricsSurvive(String name) {
    assertSurvives(
        ArchitectureReader.read(
            Path.of(System.getProperty("kiln.root"), "examples", "fabrics", name),
            DiagnosticSink.IGNORE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7series_BRAM_DSP_carry",
        "k4_N4_tileable_90nm",
        "k6FracN10LB_mem20K_complexDSP_customSB_22nm",
        "stratix10_arch.timing",
        "z1000"
      })
  void theModernArchitecturesSurviveAndLower(String name) {
    Architecture architecture =
        ArchitectureReader.read(
            Samples.shared("data/modern/" + name + ".xml.gz"), DiagnosticSink.IGNORE);

    assertThat(ArchitectureLowering.lower(architecture, DiagnosticSink.IGNORE).blockTypes())
        .isNotEmpty();
    assertSurvives(architecture);
  }

  @Test
  void whatCannotChangeAResultIsWrittenToo() {
    assertThat(ArchitectureWriter.toXml(Samples.parse(Samples.MIXED)))
        .contains(
            "area=\"10\"",
            "<meta name=\"use\">clock &amp; reset</meta>",
            "<sizing R_minW_nmos=\"5000\" R_minW_pmos=\"10000\"/>",
            "power_buf_size=\"2\"",
            "<power method=\"ignore\"/>",
            "<local_interconnect C_wire=\"1e-10\"/>",
            "<clock buffer_size=\"auto\" C_wire=\"1e-10\"/>");
  }

  @Test
  void flagsAreSpelledAsVprDemands() {
    assertThat(ArchitectureWriter.toXml(Samples.parse(Samples.MIXED))).contains("is_clock=\"1\"");
  }

  @Test
  void aBlockWithNothingInsideKeepsItsMode() {
    String stub = "<pb_type name='stub'><input name='i' num_pins='1'/><interconnect/></pb_type>";
    String text = Samples.mixedWith("<mode name=\"reading\">", "<mode name=\"reading\">" + stub);
    assertThat(Samples.lower(text).blockTypes().get(0).node(1).type().modes())
        .containsExactly("default");
    assertSurvives(Samples.parse(text));
  }

  private static void assertSurvives(Architecture original) {
    Architecture copy = Samples.parse(ArchitectureWriter.toXml(original));
    assertThat(EcoreUtil.equals(withoutOrigin(original), withoutOrigin(copy)))
        .as("the round trip of %s", original.getFileName())
        .isTrue();
  }

  private static Architecture withoutOrigin(Architecture architecture) {
    Architecture copy = EcoreUtil.copy(architecture);
    copy.setFileName("");
    copy.setSha256("");
    copy.setLine(0);
    copy.eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Spec spec) {
                spec.setLine(0);
              }
            });
    return copy;
  }
}
