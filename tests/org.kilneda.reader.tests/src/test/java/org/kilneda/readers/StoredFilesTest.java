package org.kilneda.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Floorplans;
import org.kilneda.flow.Flow;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.Summary;

/**
 * Files in version 1 of each format open whole, and those of a later version are refused by name.
 */
class StoredFilesTest {
  private final List<Diagnostic> warnings = new ArrayList<>();
  private Desk desk;

  @BeforeEach
  void layOutTheSamples(@TempDir Path folder) throws IOException {
    desk = new Desk(folder);
  }

  private RunRequest design() {
    return RunRequest.of(desk.sampleOf(Format.DESIGN), warnings::add);
  }

  @Test
  void theStoredResultsOfTheStoredDesignHaveTheStoredFigures() throws IOException {
    RunRequest stored =
        design()
            .withInput(InputRole.PACKING, desk.sampleOf(Format.PACKING))
            .withInput(InputRole.PLACEMENT, desk.sampleOf(Format.PLACEMENT))
            .withInput(InputRole.ROUTING, desk.sampleOf(Format.ROUTING));
    RunResult result = Flow.run(stored, Progress.SILENT, warnings::add);
    Map<String, Double> figures =
        Summary.numbersIn(Files.readAllBytes(desk.folder().resolve(ResultFolder.SUMMARY)));
    figures.keySet().removeIf(key -> key.startsWith("seconds") || key.equals("moves"));

    assertThat(figures).containsKeys("wirelength", "worst_slack_ns", "ssta.sigma_ns");
    assertThat(Summary.of(result).numbers()).containsAllEntriesOf(figures);
    assertThat(result.floatingRegions()).hasSize(1);
    assertThat(Floorplans.write(Floorplans.read(desk.sampleOf(Format.CONSTRAINTS), warnings::add)))
        .isEqualToIgnoringWhitespace(Files.readString(desk.sampleOf(Format.CONSTRAINTS)));
    assertThat(warnings).allMatch(warning -> warning.code().matches("(timing|yield)\\..*"));
  }

  @Test
  void anIncrementalRunKeepsAllOfTheStoredState() {
    RunResult result =
        Flow.run(
            design().withInput(InputRole.EARLIER_RUN, desk.folder()),
            Progress.SILENT,
            warnings::add);
    assertThat(result.reuse().orElseThrow().keptBlocks()).isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource({
    "DESIGN, version = 1",
    "VARIATION, version = 1",
    "SKEW, version = 1",
    "CONSTRAINTS, format 1",
    "STATE, Kiln state 1"
  })
  void aNewerFileIsRefusedByName(Format format, String version) throws IOException {
    Path file = desk.sampleOf(format);
    Files.writeString(
        file,
        Files.readString(file, StandardCharsets.ISO_8859_1).replace(version, version + "7"),
        StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> format.read(desk, file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(format.sample(), "17");
  }

  @Test
  void aSummaryMayStateNoVersionButNotANewerOne() throws IOException {
    assertThat(Summary.numbersIn("{\"wirelength\": 4}".getBytes(StandardCharsets.UTF_8)))
        .containsEntry("wirelength", 4.0);
    assertThatThrownBy(
            () -> Summary.numbersIn("{\"format_version\": 17}".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("format version 17");
  }
}
