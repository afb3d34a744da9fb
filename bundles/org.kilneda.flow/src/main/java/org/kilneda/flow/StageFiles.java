package org.kilneda.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.flow.internal.store.Destinations;
import org.kilneda.flow.internal.store.FileExchange;
import org.kilneda.flow.internal.store.FileSignatures;
import org.kilneda.flow.internal.store.StageWriter;
import org.kilneda.flow.report.TimingReport;

/**
 * Results as single files with names of the caller's choice, the way VPR leaves them. Unlike a
 * {@link ResultFolder}, it writes only what the run computed and removes nothing. The files are
 * replaced together or not at all, and only if they are results of their kind, Kiln's or VPR's.
 */
public final class StageFiles {

  private final Map<Stage, Path> stages;
  private final Optional<Path> timingReport;
  private final Optional<Path> graph;

  private StageFiles(Map<Stage, Path> stages, Optional<Path> timingReport, Optional<Path> graph) {
    this.stages = stages;
    this.timingReport = timingReport;
    this.graph = graph;
  }

  /**
   * Checks that a request's results can be written. Nothing is changed.
   *
   * @param stages the file of each stage that the run will compute
   * @param timingReport present only if the run will have a routing
   * @throws InputException if they cannot
   */
  public static StageFiles prepare(
      RunRequest request,
      Map<Stage, Path> stages,
      Optional<Path> timingReport,
      Optional<Path> graph) {
    graph.ifPresent(file -> StageWriter.requireGraph(request, file));
    List<Path> inUse = new ArrayList<>(request.inputFiles());
    stages.forEach(
        (stage, file) -> {
          Destinations.requireWritable(file, inUse, old -> FileSignatures.isResultOf(stage, old));
          inUse.add(file);
        });
    for (Path file : Stream.concat(timingReport.stream(), graph.stream()).toList()) {
      Destinations.requireWritable(file, inUse, FileSignatures::isGraphOrReport);
      inUse.add(file);
    }
    return new StageFiles(Map.copyOf(stages), timingReport, graph);
  }

  /**
   * Writes a run's files.
   *
   * @throws InputException if one cannot be written; the earlier files are then as they were
   */
  public void write(RunResult result) {
    try (FileExchange files = new FileExchange()) {
      StageWriter writer = new StageWriter(result, files::write);
      SourceFile previous = null;
      for (Stage stage : Stage.values()) {
        if (!stages.containsKey(stage)) {
          previous = null;
          continue;
        }
        if (previous == null && stage != Stage.PACK) {
          InputRole role = InputRole.replacing(stage == Stage.PLACE ? Stage.PACK : Stage.PLACE);
          previous = StageWriter.identityOf(result.request().input(role).orElseThrow());
        }
        previous = writer.writeStage(stage, stages.get(stage), previous);
      }
      graph.ifPresent(writer::writeGraph);
      timingReport.ifPresent(file -> files.write(file, out -> TimingReport.write(result, out)));
      files.commit();
    }
  }
}
