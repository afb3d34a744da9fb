package org.kilneda.flow.internal.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.FileSet;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.flow.internal.run.RequestPlan;
import org.kilneda.flow.report.InstanceUsage;
import org.kilneda.flow.report.Summary;

/**
 * The folder that one run is going to write to. The files of an earlier run are replaced together
 * or not at all.
 *
 * @param graphFile where the routing graph goes, if it is wanted
 */
public record RunFolder(Path path, RunRequest request, Optional<Path> graphFile) {
  /** See {@link ResultFolder#prepare}. */
  public static RunFolder prepare(Path path, RunRequest request) {
    Destinations.requireWritableFolder(path);
    FolderLock.settle(path);
    RunFolder folder = new RunFolder(path, request, Optional.empty());
    Manifest manifest = new Manifest(path);
    List<Path> inputs = request.inputFiles();
    RequestPlan plan = new RequestPlan(request);
    for (ResultFile file : ResultFile.values()) {
      if (file.isExpectedOf(plan) && !folder.isRead(file)) {
        manifest.requireReplaceable(file.in(path, request), inputs);
      }
    }
    return folder;
  }

  /** See {@link ResultFolder#withRoutingGraph}. */
  public RunFolder withRoutingGraph(Path file) {
    StageWriter.requireGraph(request, file);
    List<Path> inUse = new ArrayList<>(request.inputFiles());
    inUse.addAll(ownFiles());
    inUse.addAll(List.of(path, path.resolve(Manifest.NAME), path.resolve(FolderLock.NAME)));
    Destinations.requireWritable(file, inUse, FileSignatures::isGraph);
    return new RunFolder(path, request, Optional.of(file));
  }

  /** See {@link ResultFolder#write}. */
  public List<Path> write(RunResult result, Provenance provenance) {
    Summary summary = Summary.of(result);
    Map<String, Object> more = new LinkedHashMap<>();
    more.put("instances", new InstanceUsage(new ScopeTree(result.circuit())).fields());
    List<Path> removed =
        FolderUpdate.apply(
            path,
            request.inputFiles(),
            files -> {
              Workers.of(request.options(), Progress.SILENT)
                  .runAll(
                      () -> writeStages(result, files), () -> writeOthers(result, summary, files));
              more.putAll(provenance.fieldsFor(path));
              files.write(
                  ResultFile.SUMMARY.in(path, request), out -> summary.writeJson(out, more));
            });
    return removed.stream().sorted(Comparator.comparingInt(ownFiles()::indexOf)).toList();
  }

  private void writeStages(RunResult result, FolderUpdate files) {
    StageWriter writer = new StageWriter(result, files::write);
    SourceFile previous = null;
    for (Stage stage : Stage.values()) {
      Path file = ResultFile.of(stage).in(path, request);
      if (!new RequestPlan(request).reaches(stage)) {
        files.removeIfOwn(file);
      } else {
        previous =
            isRead(ResultFile.of(stage))
                ? StageWriter.identityOf(file)
                : writer.writeStage(stage, file, previous);
      }
    }
    graphFile.ifPresent(new StageWriter(result, files::writeUnlisted)::writeGraph);
  }

  /**
   * A library of macros outlasts a run without one, and so does the state that a run began from.
   */
  private void writeOthers(RunResult result, Summary summary, FolderUpdate files) {
    for (ResultFile file : EnumSet.range(ResultFile.IMPLEMENTATION, ResultFile.HTML_REPORT)) {
      Optional<FileSet.Contents> contents =
          file.isInputIn(path, request) ? Optional.empty() : file.contentsOf(result, summary);
      if (contents.isPresent()) {
        files.write(file.in(path, request), contents.get());
      } else if (file != ResultFile.MACROS && !isRead(file)) {
        files.removeIfOwn(file.in(path, request));
      }
    }
  }

  private boolean isRead(ResultFile file) {
    return file == ResultFile.STATE
        ? request
            .input(InputRole.EARLIER_RUN)
            .filter(from -> Destinations.areSame(from, path))
            .isPresent()
        : file.isInputIn(path, request);
  }

  private List<Path> ownFiles() {
    return Stream.of(ResultFile.values()).map(file -> file.in(path, request)).toList();
  }
}
