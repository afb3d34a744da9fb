package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;

/** A port that is marked {@code is_non_clock_global} on its tile alone. */
class GlobalPortsTest {
  private static final Path FILE =
      Path.of(
          System.getProperty("kiln.root"), "tests/cases/wrong/direct-over-like-sub-tiles/subs.xml");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<site pb_type='cell'/>",
        "<site pb_type='cell' pin_mapping='custom'>"
            + "<direct from='cell.x' to='cell.x'/><direct from='cell.z' to='cell.z'/></site>"
      })
  void isGlobalOnItsBlockToo(String site) throws IOException {
    String xml =
        Files.readString(FILE)
            .replace("<site pb_type=\"cell\"/>", site)
            .replaceFirst("<input name=\"x\"", "$0 is_non_clock_global=\"true\"");
    DiagnosticSink quiet = DiagnosticSink.IGNORE;

    Fabric fabric = ArchitectureLowering.lower(ArchitectureReader.parse("a", xml, quiet), quiet);

    assertThat(fabric.blockTypes().get(1).root().type().ports())
        .extracting(PbPort::global)
        .containsExactly(true, false);
  }
}
