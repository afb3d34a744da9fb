package org.kilneda.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the comparison reads: the tools' output, the reference table and its command line. */
class ParsingTest {
  @Test
  void takesVprsFinalFiguresAndNotItsEstimates() {
    Figures figures =
        VprLog.parse(
            """
            FPGA sized to 8 x 9 (auto)
            Netlist io blocks: 17.
            Netlist clb blocks: 42.
            FPGA sized to 11 x 12: 132 grid tiles (auto)
            ## Initial Placement took 0.10 seconds (max_rss 50.0 MiB)
            Placement estimated critical path delay (least slack): 9.5 ns, Fmax: 105.263 MHz
            Placement total # of swap attempts: 30000
            # Placement took 1.50 seconds (max_rss 50.0 MiB)
            \tTotal wirelength: 1234, average net length: 9.3
            Final critical path delay (least slack): 8.25 ns, Fmax: 121.212 MHz
            """);

    assertThat(figures.get(Metric.GRID)).isEqualTo(11);
    assertThat(figures.get(Metric.CLUSTERS)).isEqualTo(42);
    assertThat(figures.get(Metric.MOVE_RATE)).isEqualTo(20_000);
    assertThat(figures.get(Metric.WIRELENGTH)).isEqualTo(1234);
    assertThat(figures.get(Metric.CRITICAL_PATH)).isEqualTo(8.25);
  }

  @Test
  void theRateOfAnAnalyticFlowIsThatOfItsAnneal() {
    String log =
        """
        Placement total # of swap attempts: 3000
        ## AP Detailed Placer took 1.50 seconds (max_rss 76.2 MiB)
        # Analytical Placement took 4.00 seconds (max_rss 76.2 MiB)
        """;

    assertThat(VprLog.parse(log).get(Metric.MOVE_RATE)).isEqualTo(2000);
  }

  @Test
  void aPlacementTooQuickToTimeHasNoRate() {
    String log = "Placement total # of swap attempts: 300\n# Placement took 0.00 seconds\n";

    assertThat(VprLog.parse(log).get(Metric.MOVE_RATE)).isNaN();
  }

  @Test
  void readsKilnsSummary() throws IOException {
    Figures figures =
        new KilnSummary(
                """
                {"grid_width": 7, "blocks": {"io": 3, "clb": 20}, "moves": 1000,
                 "seconds": {"pack": 9, "place": 0.25}}
                """)
            .figures();

    assertThat(figures.get(Metric.CLUSTERS)).isEqualTo(20);
    assertThat(figures.get(Metric.MOVE_RATE)).isEqualTo(4000);
    assertThat(figures.get(Metric.WIRELENGTH)).isNaN();
  }

  @Test
  void addsUserAndSystemTime() {
    Figures figures = Stopwatch.parseUsage("1.25 0.50 2048\n");

    assertThat(figures.get(Metric.CPU)).isEqualTo(1.75);
    assertThat(figures.get(Metric.MEMORY)).isEqualTo(2);
  }

  @Test
  void takesQualityButNoTimesFromTheTable(@TempDir Path folder) throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("table.tsv"),
            """
            suite\tcircuit\tmin_width\twidth\twirelength\twall_s
            mcnc4\tone\t10\t14\t500\t3.5
            hard\ttwo\t-\t90\t7000\t9.5
            """);

    List<Reference> rows = Reference.read(table, Suite.HARD, List.of());

    assertThat(rows).extracting(Reference::width).containsExactly(90);
    assertThat(rows.get(0).figures().get(Metric.WIRELENGTH)).isEqualTo(7000);
    assertThat(rows.get(0).figures().get(Metric.MIN_WIDTH)).isNaN();
    assertThat(rows.get(0).figures().get(Metric.WALL)).isNaN();
    assertThatThrownBy(() -> Reference.read(table, Suite.HARD, List.of("one")))
        .hasMessageContaining("no circuit \"one\"");
  }

  @ParameterizedTest
  @CsvSource({
    "--data d, are required",
    "--data d --suite other, no suite",
    "--data d --suite hard --judge, needs a value",
    "--data d --suite hard --repeat 0, needs a number",
    "--data d --suite hard --out, needs a value",
    "--data d --suite hard --fast, no option"
  })
  void refusesAWrongCommandLine(String line, String message) {
    assertThatThrownBy(() -> Settings.parse(List.of(line.split(" ")), Path.of(".")))
        .isInstanceOf(BenchmarkFailure.class)
        .hasMessageContaining(message);
  }
}
