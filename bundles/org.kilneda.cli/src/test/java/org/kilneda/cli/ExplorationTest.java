package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.Routing;
import org.kilneda.explore.fabric.FabricArea;
import org.kilneda.explore.patterns.PatternOptions;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;
import org.kilneda.flow.report.Summary;

/** The commands about architectures, power and heat. */
class ExplorationTest {
  private static final Path THERMAL = Invocation.ROOT.resolve("examples/thermal");

  @TempDir Path folder;

  private Map<String, Double> numbersOf(String file) throws IOException {
    return Summary.numbersIn(Files.readAllBytes(folder.resolve(file)));
  }

  private Invocation on(String command, String settings, Object... more) {
    return Invocation.kiln(
        Stream.of(
                Stream.of(command, Invocation.GCD),
                Arrays.stream(settings.split(" ")).flatMap(setting -> Stream.of("--set", setting)),
                Stream.of(more))
            .flatMap(words -> words)
            .toArray());
  }

  private Map<String, Double> run(String settings, Object... more) throws IOException {
    on(
            "run",
            settings,
            Stream.concat(Stream.of("--out", folder.resolve("out")), Stream.of(more)).toArray())
        .succeeds();
    return numbersOf("out/summary.json");
  }

  @Test
  void theGeneratedArchitectureIsTheOneThatIsPrinted() throws IOException {
    Map<String, Double> small = run("arch.k=3 arch.n=4 channel-width=min route.margin=1.5");
    Path xml =
        Files.writeString(
            folder.resolve("k3.xml"),
            Invocation.kiln("architectures", "island", "--set", "arch.k=3", "--set", "arch.n=4")
                .succeeds()
                .out());

    Invocation.kiln(
            "check",
            folder.resolve("out/gcd.synth.blif"),
            "--arch",
            xml,
            "--results",
            folder.resolve("out"))
        .succeeds();

    on(
            "render",
            "arch.k=3 arch.n=4",
            "--results",
            folder.resolve("out"),
            "--out",
            folder.resolve("k3.svg"))
        .succeeds();
    assertThat(small.get("channel_width"))
        .isGreaterThanOrEqualTo(1.5 * small.get("min_channel_width"));
    assertThat(run("arch.k=6 arch.n=4").get("blocks.clb")).isLessThan(small.get("blocks.clb"));
    assertThat(on("run", "arch.k=6 arch.i=4").exitsWith(2).err())
        .contains("cannot feed a LUT of 6");
  }

  @Test
  void theBitsOfTheClassicArchitectureAreThoseCountedByHand() {
    Fabric classic = Sources.fabricOf("classic", DiagnosticSink.IGNORE);
    RoutingGraph graph = GraphGenerator.generate(DeviceLayouts.of(classic, 3, 3), 4);

    assertThat(FabricArea.of(classic.blockTypes().get(1)).bits())
        .as("a LUT, its four multiplexers, the bypass")
        .isEqualTo(16 + 4 * 4 + 1);
    assertThat(FabricArea.of(graph).bits())
        .as("twelve inputs, ten outputs and four corners, on four tracks")
        .isEqualTo(12 * 4 + 10 * 4 + 4 * 2 * 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"harp.share=0.6", "harp.share=0.5 harp.layout=tiled"})
  void noHardWiredGroupCarriesTwoNets(String settings) {
    RunRequest request =
        RunRequest.of(Invocation.GCD, DiagnosticSink.IGNORE).withArchitecture("classic");
    for (String setting : (settings + " channel-width=min").split(" ")) {
      request =
          request.withOptions(
              FlowOptions.set(
                  Options.DEFAULTS, setting.split("=")[0], setting.split("=")[1], Location.NONE));
    }
    Routing routing =
        Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE).routing().orElseThrow();
    RoutingGraph graph = routing.graph();

    assertThat(
            routing.trees().stream()
                .flatMap(
                    tree ->
                        Arrays.stream(tree.nodes())
                            .filter(graph::isWire)
                            .map(graph.joints()::groupOf)
                            .distinct()
                            .boxed()))
        .doesNotHaveDuplicates();
    assertThat(routing.trees())
        .anyMatch(tree -> Arrays.stream(tree.switches()).anyMatch(graph.joints()::isJoint));
    Routing plain =
        Flow.run(
                request
                    .with(PatternOptions.SHARE, 0.0)
                    .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(graph.channelWidth())),
                Progress.SILENT,
                DiagnosticSink.IGNORE)
            .routing()
            .orElseThrow();
    assertThat(
            RoutingCheck.check(
                new Routing(
                    plain.placement(),
                    GraphGenerator.generate(
                        plain.placement().device(),
                        graph.channelWidth(),
                        graph.device().fabric().irregularity()),
                    plain.trees())))
        .anyMatch(error -> error.cause().contains("hard-wired") || error.code().endsWith("edge"));
  }

  @Test
  void buffersAreWeakenedAsFarAsTheBudgetAllows() throws IOException {
    double fastestNs = run("arch.k=4").get("critical_path_ns");
    Map<String, Double> full = run("arch.k=4 power=on period=" + 3 * fastestNs);
    Map<String, Double> loose =
        run("arch.k=4 period=" + 3 * fastestNs + " power.budget=" + 3 * fastestNs);
    Map<String, Double> tight = run("arch.k=4 power.budget=" + 1.01 * fastestNs);

    assertThat(loose.get("buffers.mode0")).isEqualTo(loose.get("buffers.used"));
    assertThat(loose.get("critical_path_ns")).isGreaterThan(full.get("critical_path_ns"));
    assertThat(loose.get("power.dynamic_mw")).isEqualTo(full.get("power.dynamic_mw"));
    assertThat(full.get("power.total_mw") - loose.get("power.total_mw"))
        .isPositive()
        .isLessThan(full.get("power.short_circuit_mw"));
    assertThat(tight.get("critical_path_ns")).isLessThanOrEqualTo(1.01 * fastestNs + 1e-5);
    assertThat(tight.get("buffers.mode0")).isStrictlyBetween(0.0, tight.get("buffers.used"));
    assertThat(tight.get("power.short_circuit_mw") / tight.get("power.dynamic_mw"))
        .isStrictlyBetween(
            loose.get("power.short_circuit_mw") / loose.get("power.dynamic_mw"), 0.1);
    assertThat(Files.readAllLines(folder.resolve("out/buffers.csv")))
        .hasSize(1 + tight.get("buffers.used").intValue());
    assertThat(on("check", "arch.k=4", "--results", folder.resolve("out")).succeeds().out())
        .contains(String.format(Locale.ROOT, "%.3f ns", tight.get("critical_path_ns")));
    assertThat(
            on("run", "arch.k=4 power.budget=" + 0.9 * fastestNs, "--out", folder.resolve("none"))
                .exitsWith(1)
                .err())
        .contains("at full strength");
  }

  @Test
  void powerFollowsVoltageFrequencyAndWeights() throws IOException {
    Map<String, Double> usual = run("arch.k=4 arch.n=2 power=on period=50");

    assertThat(run("arch.k=4 arch.n=2 period=50 power.volts=2").get("power.dynamic_mw"))
        .isCloseTo(4 * usual.get("power.dynamic_mw"), withinPercentage(0.1));
    assertThat(run("arch.k=4 arch.n=2 period=50 power.weight=0.8").get("power.routing_mw"))
        .isLessThan(usual.get("power.routing_mw"));
  }

  @Test
  void theHeatOfADesignSlowsIt() throws IOException {
    double nominalNs = run("arch.k=4").get("critical_path_ns");

    on(
            "thermal",
            "arch.k=4 thermal.ambient=125",
            "--results",
            folder.resolve("out"),
            "--out",
            folder.resolve("hot"))
        .succeeds();

    assertThat(
            run("arch.k=4", "--variation", folder.resolve("hot/heat.variation"))
                .get("ssta.mean_ns"))
        .isCloseTo(1.1 * nominalNs, withinPercentage(0.5));
  }

  @Test
  void aHotSpotTraceBecomesTemperatures() throws IOException {
    assertThat(
            Invocation.kiln(
                    "thermal",
                    THERMAL.resolve("core.flp"),
                    THERMAL.resolve("core.ptrace"),
                    "--out",
                    folder)
                .succeeds()
                .out())
        .contains("20 blocks, 12 intervals", "C in int_registers, after 0.5 s");
    assertThat(Files.readAllLines(folder.resolve("transient.csv")))
        .hasSize(13)
        .allMatch(line -> line.split(",").length == 21);
    assertThat(Invocation.kiln("thermal", THERMAL.resolve("core.flp")).exitsWith(2).err())
        .contains("one power trace");
    assertThat(
            Invocation.kiln(
                    "thermal",
                    THERMAL.resolve("core.flp"),
                    THERMAL.resolve("core.ptrace"),
                    "--arch",
                    "classic")
                .exitsWith(2)
                .err())
        .contains("--arch is only for a design");
  }

  @Test
  void anEstimateTakesACircuitOrItsNumbersAndWarns() throws IOException {
    Invocation.kiln(
            "estimate",
            Invocation.ROOT.resolve("examples/systolic.blif"),
            "--out",
            folder.resolve("a.json"))
        .succeeds();
    Map<String, Double> measured = numbersOf("a.json");
    Invocation.kiln(
            "estimate",
            "--gates",
            measured.get("gates").intValue(),
            "--depth",
            measured.get("depth").intValue(),
            "--rent",
            measured.get("rent"),
            "--out",
            folder.resolve("b.json"))
        .succeeds();

    assertThat(numbersOf("b.json"))
        .isEqualTo(measured)
        .containsKeys("routability", "sensitivity.luts_by_k");
    assertThat(
            Invocation.kiln(
                    "estimate", "--gates", 5000, "--depth", 20, "--rent", 0.7, "--set", "arch.k=9")
                .succeeds()
                .err())
        .contains("extrapolated");
    assertThat(Invocation.kiln("estimate", "--gates", 5000).exitsWith(2).err()).contains("--rent");
  }

  @Test
  void aSearchSkipsWhatCannotBeBuiltAndWritesItsWinner() throws IOException {
    Invocation search =
        Invocation.kiln(
                "explore",
                Invocation.GCD,
                "--search",
                "sequential",
                "--vary",
                "arch.i=3,10",
                "--vary",
                "arch.k=4,7",
                "--set",
                "arch.n=4",
                "--out",
                folder)
            .succeeds();

    assertThat(search.out()).contains("2 of 4 architectures were run");
    assertThat(folder.resolve("best.xml"))
        .content()
        .contains("4 LUTs of 4 inputs", "with 10 inputs");
    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(3);
    String flags = search.out().replaceFirst("(?s).*to run on it +([^\n]*).*", "$1");
    Invocation.kiln(
            Stream.concat(
                    Stream.of("run", Invocation.GCD, "--out", folder.resolve("again")),
                    Stream.of(flags.split(" ")))
                .toArray())
        .succeeds();
    assertThat(search.out())
        .contains(" " + numbersOf("again/summary.json").get("area.bits").intValue() + "\n");
    assertThat(
            Invocation.kiln(
                    "explore", Invocation.GCD, "--vary", "effort=fast,high", "--out", folder)
                .exitsWith(2)
                .err())
        .contains("effort is no parameter of the architecture");
  }
}
