package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A net that only looks constant is routed and timed. */
class ConstantsTest {
  @TempDir Path scratch;

  @Test
  void aHardBlockWithoutArcsDrivesWires() throws IOException {
    Case box = Case.copy("wrong/untimed-box", scratch);

    box.run("top.blif --arch arch.xml").succeeds();

    assertThat(box.result("top.route"))
        .contains("(a)\n", "(b)\n", "(m)\n", "(y)\n")
        .doesNotContain("global");
  }

  @Test
  void aFlagThatRisesAtTheFirstEdgeIsTimed() throws IOException {
    Case flag = Case.copy("wrong/start-flag", scratch);

    flag.run("top.blif --sdc top.sdc --fail-on-timing").exitsWith(3);

    assertThat(flag.summary().get("critical_path_ns")).isGreaterThan(0.37);
    assertThat(flag.result("timing.rpt")).contains("started.Q");
  }

  @Test
  void aPowerOnResetIsRoutedAndTimed() throws IOException {
    Case reset = Case.copy("wrong/por-constant", scratch);

    reset.run("por.v --period 5").succeeds();

    assertThat(reset.result("por.route"))
        .contains("(ready)\n")
        .doesNotContainPattern("\\((ready|boot.*)\\): global");
    assertThat(reset.result("timing.rpt")).contains("boot[3].Q");
  }
}
