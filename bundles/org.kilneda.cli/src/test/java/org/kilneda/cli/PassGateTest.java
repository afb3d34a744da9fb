package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Routing through switches that do not hide their load. */
class PassGateTest {
  private static final String CLASSIC = Invocation.kiln("architectures", "classic").out();

  @TempDir Path scratch;

  /**
   * The two fabrics differ only in whether their switches are buffered, so the route for the
   * buffered one is what a router finds that is blind to the resistance upstream.
   */
  @Test
  void aRouteForPassGatesIsFasterOnThemThanOneForBuffers() throws IOException {
    Case design = new Case(scratch);
    String buffers =
        CLASSIC.replace("Tdel=\"250e-12\"", "Tdel=\"20e-12\"").replace("R=\"500\"", "R=\"2000\"");
    Files.writeString(design.file("buffers.xml"), buffers);
    Files.writeString(design.file("gates.xml"), buffers.replace("tristate", "pass_gate"));
    Files.copy(Invocation.GCD, design.file("gcd.blif"));
    design.kiln("run gcd.blif --arch buffers.xml --channel-width 12 --out", design.file("blind"));
    String placed = "gcd.blif --arch gates.xml --net blind/gcd.net --place blind/gcd.place";

    assertThat(design.run(placed + " --route blind/gcd.route").code()).isZero();
    double blindNs = design.summary().get("critical_path_ns");
    assertThat(design.run(placed + " --channel-width 12").code()).isZero();

    assertThat(design.summary().get("critical_path_ns")).isLessThan(0.8 * blindNs);
  }

  @Test
  void outputPinsDriveWiresAsInVprAndARoutingThatNamesThePinSwitchOpens() throws IOException {
    Case design = Case.copy("wrong/width-gap", scratch);
    Files.writeString(
        design.file("arch.xml"),
        CLASSIC.replace("<opin_switch name=\"track_buffer\"", "<opin_switch name=\"input_mux\""));

    Invocation run = design.run("top.blif --arch arch.xml");

    assertThat(run.err()).contains("<opin_switch>", "as in VPR");
    String routing = design.result("top.route");
    String declared = routing.replaceAll("(OPIN .*Switch: )1", "$12");
    assertThat(declared).isNotEqualTo(routing);
    Files.writeString(design.results().resolve("top.route"), declared);
    assertThat(design.check("top.blif --arch arch.xml").code()).isZero();
  }
}
