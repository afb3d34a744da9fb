package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kilneda.cli.Invocation.kiln;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stochastic stages, placing for a chip and clock skew, from the command line. */
class RaisingYieldTest {
  @TempDir Path folder;

  private Path run(Object circuit, String name, String flags) {
    Path out = folder.resolve(name);
    kiln(Stream.concat(Stream.of("run", circuit, "--out", out), Stream.of(flags.split(" ")))
            .toArray())
        .succeeds();
    return out;
  }

  /**
   * A ring of three flip-flops, of which one has long logic before it, with a short way round that.
   */
  private Path unevenRing() throws IOException {
    String logic =
        IntStream.range(0, 8)
            .mapToObj(i -> ".names n%d n%d\n0 1\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve("ring.blif"),
        ".model ring\n.inputs clk\n.outputs a\n"
            + logic
            + ".names n0 n8 e\n11 1\n.latch e a re clk 0\n"
            + ".names a b\n"
            + "0 1\n"
            + ".latch b c re clk 0\n"
            + ".names c d\n"
            + "0 1\n"
            + ".latch d n0 re clk 0\n");
  }

  @ParameterizedTest
  @CsvSource({"pack, net", "place, place", "route, route"})
  void eachPublishedStageSwitchesOnByItself(String stage, String extension) throws IOException {
    String textbook = "--flow textbook --channel-width 60";
    Map<String, String> plain = Folders.contents(run(Invocation.GCD, "plain", textbook));
    Map<String, String> one =
        Folders.contents(
            run(Invocation.GCD, "one", textbook + " --set " + stage + ".weights=statistical"));
    assertThat(
            Stream.of("net", "place", "route")
                .filter(file -> !one.get("gcd." + file).equals(plain.get("gcd." + file)))
                .findFirst())
        .contains(extension);
  }

  @Test
  void theStochasticFlowReportsItsYieldAndDoesNotDependOnThreads() throws IOException {
    Path alone = run(Invocation.GCD, "alone", "--flow stochastic --period 9 --threads 1");
    assertThat(Folders.summary(alone)).containsKey("ssta/yield");
    assertThat(
            Folders.repeatable(
                run(Invocation.GCD, "shared", "--flow stochastic --period 9 --threads 3")))
        .isEqualTo(Folders.repeatable(alone));
  }

  @Test
  void placingForAChipShortensItsDelay() throws IOException {
    Files.writeString(
        folder.resolve("chip.csv"),
        IntStream.range(0, 24 * 24)
            .mapToObj(
                tile ->
                    tile / 24
                        + ","
                        + tile % 24
                        + ","
                        + (Math.abs(tile / 24 - 3) + Math.abs(tile % 24 - 3)) / 50.0)
            .collect(Collectors.joining("\n")));
    String flags =
        "--arch classic --grid 24x24 --flow textbook --channel-width 12 --variation "
            + Files.writeString(
                folder.resolve("chip.variation"), "version = 1\n[speed-map]\nfile = chip.csv");
    double blindNs = Folders.summary(run(Invocation.GCD, "blind", flags)).get("ssta/mean_ns");
    assertThat(
            Folders.summary(
                    run(Invocation.GCD, "aware", flags + " --set place.variation-cost=chip"))
                .get("ssta/mean_ns"))
        .isLessThan(0.9 * blindNs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"deterministic", "statistical", "chip"})
  void skewLendsTimeToTheLongStageAndIsReadBack(String method) throws IOException {
    Path ring = unevenRing();
    String flags = "--arch classic --grid 8x8 --period 20 --monte-carlo 2000";
    Map<String, Double> plain = Folders.summary(run(ring, "plain", flags));
    Path out = run(ring, "skewed", flags + " --set skew.method=" + method);
    Map<String, Double> skewed = Folders.summary(out);

    assertThat(plain.get("critical_path_ns") - skewed.get("critical_path_ns"))
        .isCloseTo(0.45, within(1e-4));
    assertThat(plain.get("monte_carlo/mean_ns") - skewed.get("monte_carlo/mean_ns"))
        .isCloseTo(0.45, within(0.03));
    assertThat(skewed)
        .containsEntry("hold_violations", 0.0)
        .containsEntry("monte_carlo/yield", 1.0);
    assertThat(Folders.summary(run(ring, "given", flags + " --skew " + out.resolve("ring.skew"))))
        .containsEntry("critical_path_ns", skewed.get("critical_path_ns"));
    assertThat(kiln("check", ring, "--arch", "classic", "--results", out).succeeds().out())
        .contains("clock skew");
    assertThat(run(ring, "skewed", flags).resolve("ring.skew")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--set place.variation-cost=chip, equally fast",
    "--set skew.method=chip, equally fast",
    "--skew any --stop-after place, is not read",
    "--skew any --stop-after place --set skew.method=chip, come from a file",
    "--flow stochastic --objective wirelength --set ssta=off, flow is ignored"
  })
  void aMethodWithNothingToGoBySaysSo(String flags, String warning) {
    assertThat(
            kiln(Stream.concat(
                        Stream.of("run", Invocation.COUNTER, "--out", folder),
                        Stream.of(flags.split(" ")))
                    .toArray())
                .succeeds()
                .err())
        .contains(warning);
  }

  @Test
  void holdLimitsTheSkew() throws IOException {
    Map<String, Double> plain =
        Folders.summary(run(unevenRing(), "plain", "--arch classic --grid 8x8 --period 20"));
    Map<String, Double> skewed =
        Folders.summary(
            run(
                unevenRing(),
                "skewed",
                "--arch classic --grid 8x8 --period 20 --set skew.method=deterministic --set"
                    + " skew.blocks=15 --set skew.block-ns=1"));
    assertThat(skewed.get("critical_path_ns")).isLessThan(plain.get("critical_path_ns") - 1);
    assertThat(skewed.get("worst_hold_slack_ns")).isBetween(0.0, 1.0);
  }

  @Test
  void skewsForAnotherDeviceAreRefusedAtTheirLine() throws IOException {
    Path skews =
        run(unevenRing(), "small", "--grid 8x8 --set skew.method=deterministic")
            .resolve("ring.skew");
    assertThat(
            kiln("run", unevenRing(), "--grid", "9x9", "--skew", skews, "--out", folder)
                .exitsWith(2)
                .err())
        .contains("ring.skew:3: error: these skews are for a device of 8x8");
  }
}
