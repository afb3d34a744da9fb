package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A clock that also feeds data is routed to those sinks, and ideal at its clock pins. */
class IdealConnectionsTest {
  @TempDir Path scratch;

  /** Returns the part of a {@code .route} file that is about one net. */
  private static String routeOf(String net, String routing) {
    String rest = routing.substring(routing.indexOf("(" + net + ")"));
    return rest.split("\nNet ")[0];
  }

  @Test
  void aClockIsRoutedToThePadThatItDrives() throws IOException {
    Case design = Case.copy("wrong/clock-as-data", scratch);

    assertThat(design.run("top.blif").code()).isZero();

    assertThat(routeOf("half", design.result("top.route")))
        .contains("CHAN")
        .containsOnlyOnce("SINK");
    assertThat(routeOf("clk", design.result("top.route"))).contains("global net");
    assertThat(design.result("timing.rpt"))
        .containsPattern("net half: \\d+ wire")
        .doesNotContain("global net half");
    assertThat(design.check("top.blif").err()).doesNotContain("no wire");
  }

  @Test
  void aClockIsRoutedToALutAndADataInput() throws IOException {
    Case design = new Case(scratch);
    Files.writeString(
        design.file("top.blif"),
        """
        .model top
        .inputs clk other a
        .outputs q r y
        .latch a q re clk 0
        .latch clk r re other 0
        .names clk a y
        11 1
        .end
        """);

    for (String flow : new String[] {"default", "textbook"}) {
      assertThat(design.run("top.blif --flow " + flow).code()).isZero();
      assertThat(routeOf("clk", design.result("top.route"))).contains("CHAN", "SINK");
      assertThat(routeOf("other", design.result("top.route"))).contains("global net");
    }
  }

  @Test
  void anIncrementalRunKeepsAPartlyRoutedNet() throws IOException {
    Case design = Case.copy("wrong/clock-as-data", scratch);
    design.run("top.blif");

    design.kiln("run top.blif --from results --out", design.file("again"));

    assertThat(routeOf("half", Files.readString(design.file("again/top.route"))))
        .isEqualTo(routeOf("half", design.result("top.route")));
  }

  @Test
  void aRoutingThatListsSuchANetAsGlobalOpensWithAWarningAndFailsTheCheck() throws IOException {
    Case design = Case.copy("wrong/clock-as-data", scratch);
    design.run("top.blif");
    String routing = design.result("top.route");
    Files.writeString(
        design.results().resolve("top.route"),
        routing.replace(routeOf("half", routing), "(half): global net connecting:\n"));

    Invocation opened =
        design.kiln("render top.blif --results results --out", design.file("top.svg"));

    assertThat(design.check("top.blif").exitsWith(2).err()).contains("error", "half");
    assertThat(opened.succeeds().err())
        .contains("net \"half\" is listed as global", "block \"out:half\"");
  }
}
