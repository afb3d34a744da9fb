package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.model.architecture.Architecture;

/** The architectures that the tests of this package stand on. */
final class Samples {
  static final String MIXED = resource("mixed.xml");

  private Samples() {}

  static Architecture parse(String text) {
    return ArchitectureReader.parse("mixed.xml", text, DiagnosticSink.IGNORE);
  }

  static Fabric lower(String text) {
    return ArchitectureLowering.lower(parse(text), DiagnosticSink.IGNORE);
  }

  /** Returns the sample with each occurrence of a text, which must be there, replaced. */
  static String mixedWith(String old, String replacement) {
    assertThat(MIXED).contains(old);
    return MIXED.replace(old, replacement);
  }

  /** Returns the sample with other layouts. */
  static String mixedWithLayouts(String layouts) {
    int start = MIXED.indexOf("<layout>") + "<layout>".length();
    return MIXED.substring(0, start) + layouts + MIXED.substring(MIXED.indexOf("</layout>"));
  }

  /** Returns a path in the shared data, or skips the test if that is absent. */
  static Path shared(String name) {
    Path path = Path.of(System.getProperty("kiln.root", "."), "..", "shared", name);
    assumeTrue(Files.exists(path), "the shared data is absent");
    return path;
  }

  private static String resource(String name) {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
