package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bidirectional wires between universal boxes, whose pins meet 3 tracks in 10. */
class UniversalBoxesTest {
  private static final String CASE = "wrong/universal-track-domains";

  @TempDir private Path scratch;

  @ParameterizedTest
  @ValueSource(ints = {20, 50, 200})
  void everyOutputCanReachEveryInput(int width) {
    Case.copy(CASE, scratch).run("top.blif --arch arch.xml --channel-width " + width).succeeds();
  }

  @Test
  void aRoutingOfTheFirstReleaseOpens() throws IOException {
    Case stored = Case.copy(CASE, scratch);

    stored
        .run("top.blif --arch dense.xml --net top.net --place top.place --route top.route")
        .succeeds();

    assertThat(stored.summary()).containsEntry("wirelength", 24.0);
  }
}
