package org.kilneda.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.ChannelWidth;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;

/** What is beyond a limit is refused, within the small heap that the pom gives these tests. */
class LimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.kilneda.readers.Excess#all")
  void isRefused(Excess excess) throws IOException {
    Desk desk = new Desk(folder);
    Path file = excess.writeOn(desk);
    assertThat(desk.problemsOf(excess.format(), file))
        .filteredOn(problem -> problem.severity() == Severity.ERROR)
        .first()
        .satisfies(
            error -> assertThat(error.code()).isEqualTo(excess.code()),
            error -> assertThat(error.location().file()).isEqualTo(file.toString()));
  }

  @Test
  void veryDeepLogicRunsToTheEnd() throws IOException {
    int depth = 20_000;
    Path chain =
        Files.writeString(
            folder.resolve("chain.blif"),
            ".model chain\n.inputs n0\n.outputs n"
                + depth
                + "\n"
                + Excess.lines(depth, i -> ".names n%d n%d\n0 1".formatted(i, i + 1)));
    RunRequest request =
        RunRequest.of(chain, DiagnosticSink.IGNORE)
            .with(FlowOptions.CHANNEL_WIDTH, new ChannelWidth(40));
    RunResult result = Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE);
    ResultFolder.prepare(folder, request).write(result);
    assertThat(result.criticalPathNs().orElseThrow()).isGreaterThan(depth * 0.05);
  }
}
