package org.kilneda.flow.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.report.Summary;

/** The figures by which the IDE compares runs. */
class SummaryNumbersTest {
  private static final Path COUNTER =
      Path.of(System.getProperty("kiln.root"), "examples", "counter.kiln");

  private static RunResult runUpTo(Stage stage) {
    RunRequest request =
        RunRequest.of(COUNTER, DiagnosticSink.IGNORE).with(FlowOptions.STOP_AFTER, stage);
    return Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
  }

  @Test
  void areTheFiguresOfTheRunUnderDottedKeys() {
    RunResult result = runUpTo(Stage.ROUTE);
    Map<String, Double> numbers = Summary.of(result).numbers();

    assertThat(numbers)
        .containsEntry("grid_width", (double) result.device().width())
        .containsEntry("blocks.io", 8.0)
        .containsEntry("wirelength", (double) result.routing().orElseThrow().wirelength())
        .containsKeys("seconds.route", "seconds.total")
        .doesNotContainKeys("io", "total");
    assertThat(numbers.get("critical_path_ns"))
        .isCloseTo(result.criticalPathNs().orElseThrow(), within(1e-6));
  }

  @Test
  void leaveOutTheStagesThatDidNotRun() {
    assertThat(Summary.of(runUpTo(Stage.PACK)).numbers())
        .containsKeys("blocks.clb", "seconds.pack")
        .doesNotContainKeys("bounding_box_cost", "wirelength", "critical_path_ns", "seconds.place");
  }
}
