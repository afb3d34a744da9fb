package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clocks that are ideal, routed like other nets, or taken over a dedicated network. */
class ClockModelTest {
  private static final String RUN = "top.blif --arch custom.xml --channel-width 40";

  @TempDir private Path scratch;
  private Case design;

  @BeforeEach
  void copyTheExamples() throws IOException {
    design = new Case(scratch);
    Files.writeString(design.file("top.blif"), MeshCircuit.of(3));
    Files.copy(Invocation.ROOT.resolve("examples/fabrics/custom.xml"), design.file("custom.xml"));
  }

  @ParameterizedTest
  @CsvSource({"ideal, 0, false", "route, 9, false", "dedicated, 9, true"})
  void aWiredClockReachesEveryRegisterLaterThanAnIdealOne(
      String model, int sinks, boolean takesNetwork) throws IOException {
    design.run(RUN + " --clock-model " + model).succeeds();

    assertWired(sinks, takesNetwork);
    assertThat(
            design
                    .result("timing.rpt")
                    .lines()
                    .filter(line -> line.contains("capture clock"))
                    .map(line -> line.strip().split(" ")[0])
                    .distinct()
                    .count()
                > 2)
        .as("the registers' latencies differ")
        .isEqualTo(sinks > 0);
    design.check("top.blif --arch custom.xml").succeeds();
  }

  @ParameterizedTest
  @CsvSource({
    "route, ideal, 0, false",
    "ideal, route, 9, false",
    "ideal, dedicated_network, 9, true"
  })
  void aConstraintOverridesTheModelForItsNet(
      String model, String stated, int sinks, boolean takesNetwork) throws IOException {
    Files.writeString(
        design.file("routes.xml"),
        """
        <vpr_constraints><global_route_constraints>
        <set_global_signal name="cl.*" route_model="%s"%s/>
        </global_route_constraints></vpr_constraints>\
        """
            .formatted(stated, takesNetwork ? " network_name=\"clock_network\"" : ""));

    design.run(RUN + " --constraints routes.xml --clock-model " + model).succeeds();

    assertWired(sinks, takesNetwork);
  }

  /** The network's tracks lie beyond the 32 of a row, and it alone then feeds the pins. */
  private void assertWired(int sinks, boolean takesNetwork) throws IOException {
    List<String> route =
        design.result("top.route").split("\\(clk\\)")[1].split("\nNet ")[0].lines().toList();
    List<Boolean> feeders =
        IntStream.range(1, route.size())
            .filter(i -> route.get(i).contains("IPIN"))
            .mapToObj(
                i ->
                    Integer.parseInt(route.get(i - 1).replaceFirst(".*Track: (\\d+).*", "$1")) >= 32
                        && route.get(i - 1).contains("CHANX"))
            .toList();
    assertThat(feeders).hasSize(sinks).allMatch(isNetwork -> isNetwork == takesNetwork);
  }

  @Test
  void aNetworkThatTheArchitectureLacksIsRefused() {
    assertThat(design.run("top.blif --clock-model dedicated").exitsWith(2).err())
        .contains("the architecture has none");
  }

  @Test
  void programmableSkewsWarnThatTheyCannotShiftAWiredClock() {
    assertThat(
            design
                .run(RUN + " --clock-model route --set skew.method=deterministic")
                .succeeds()
                .err())
        .contains("shift only ideal clocks");
  }

  @Test
  void aRouteThatBypassesTheNetworkIsNeitherLegalNorKept() throws IOException {
    Path routed = design.file("routed");
    design.kiln("run " + RUN + " --clock-model route --out", routed).succeeds();

    assertThat(
            design
                .kiln("check top.blif --arch custom.xml --clock-model dedicated --results", routed)
                .exitsWith(2)
                .err())
        .contains("does not take the clock network");
    design.run(RUN + " --clock-model dedicated --from routed").succeeds();
    assertWired(9, true);
  }

  @Test
  void moreClocksThanTheNetworkHasEntriesAreRefused() throws IOException {
    Files.writeString(
        design.file("top.blif"),
        MeshCircuit.of(3)
            .replace(".inputs clk", ".inputs two three clk")
            .replaceFirst(" re clk", " re two")
            .replaceFirst(" re clk", " re three"));

    assertThat(design.run(RUN + " --clock-model dedicated").exitsWith(2).err())
        .contains("can take 2 of the 3 nets");
  }

  @Test
  void anIdealNetThatIsNoClockDrawsAWarning() throws IOException {
    Files.writeString(
        design.file("routes.xml"),
        "<vpr_constraints><global_route_constraints><set_global_signal name='c.*'"
            + " route_model='ideal'/></global_route_constraints></vpr_constraints>");

    assertThat(design.run(RUN + " --constraints routes.xml").succeeds().err())
        .contains("which is no clock");
  }

  @Test
  void vprsFlagChoosesTheModelToo() throws IOException, InterruptedException {
    Invocation.process(
            scratch,
            List.of(),
            "vpr",
            "custom.xml",
            "top.blif",
            "--route_chan_width",
            40,
            "--clock_modeling",
            "dedicated_network")
        .succeeds();

    Files.move(
        design.file("top.route"), Files.createDirectories(design.results()).resolve("top.route"));
    assertWired(9, true);
  }
}
