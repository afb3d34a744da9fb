package org.kilneda.formats.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.model.architecture.Architecture;

/** The architectures that come with Kiln and are chosen by name. VPR 9 reads them too. */
public final class BuiltInArchitectures {
  /** The name of the one to use when the user names none. */
  public static final String DEFAULT = "default";

  /** The name of the one with the flip-flops, RAMs and pads that designs in Verilog use. */
  public static final String RTL = "rtl";

  private static final List<String> NAMES = List.of(DEFAULT, "classic", RTL);

  private BuiltInArchitectures() {}

  public static List<String> names() {
    return NAMES;
  }

  /** Returns a fresh model, whose digest is that of {@link #xml} saved as UTF-8. */
  public static Optional<Architecture> load(String name) {
    return xml(name).map(text -> ArchitectureReader.parse(name, text, DiagnosticSink.IGNORE));
  }

  /**
   * Returns what the ports of a fabric cannot tell, if it is a built-in one or an unchanged copy.
   */
  public static List<MappingFile.Section> mappingOf(SourceFile fabric) {
    byte[] rtl = xml(RTL).orElseThrow().getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(SourceFile.newDigest().digest(rtl)).equals(fabric.sha256())
        ? List.of(new MappingFile.Section("dual_clock_ram", Map.of("reads", "old"), fabric.at(0)))
        : List.of();
  }

  /** Returns the architecture as VTR's XML, with its comments. */
  public static Optional<String> xml(String name) {
    if (!NAMES.contains(name)) {
      return Optional.empty();
    }
    try (InputStream in = BuiltInArchitectures.class.getResourceAsStream(name + ".xml")) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
