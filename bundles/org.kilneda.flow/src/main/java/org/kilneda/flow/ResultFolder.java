package org.kilneda.flow;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.flow.report.HtmlReport;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.TimingReport;
import org.kilneda.formats.vpr.PackingWriter;
import org.kilneda.formats.vpr.PlacementWriter;
import org.kilneda.formats.vpr.RoutingGraphWriter;
import org.kilneda.formats.vpr.RoutingWriter;

/**
 * The folder that a run's files go to. Prepare it before the run, so that a wrong place costs no
 * time, and write to it afterwards. The files of an earlier run are replaced together or not at
 * all.
 */
public final class ResultFolder {
  public static final String TIMING_REPORT = "timing.rpt";
  public static final String HTML_REPORT = "report.html";
  public static final String SUMMARY = "summary.json";

  private final Path folder;
  private final RunRequest request;
  private final Optional<Path> graphFile;

  private ResultFolder(Path folder, RunRequest request, Optional<Path> graphFile) {
    this.folder = folder;
    this.request = request;
    this.graphFile = graphFile;
  }

  /** Returns {@code NAME.results} in the current folder. */
  public static Path defaultFor(RunRequest request) {
    return Path.of(request.name() + ".results");
  }

  /** Returns where in a folder the result of a stage is kept, such as {@code NAME.place}. */
  public static Path fileOf(Path folder, RunRequest request, Stage stage) {
    return folder.resolve(request.name() + "." + (stage == Stage.PACK ? "net" : stage.key()));
  }

  /**
   * Checks that a request's results can be written to a folder, which need not exist yet. Nothing
   * is changed.
   *
   * @throws InputException if they cannot
   */
  public static ResultFolder prepare(Path folder, RunRequest request) {
    Destinations.requireWritableFolder(folder);
    ResultFolder results = new ResultFolder(folder, request, Optional.empty());
    for (Path file : results.ownFiles()) {
      Destinations.requireReplaceable(file, results.sources());
    }
    return results;
  }

  /**
   * Returns a folder that also writes the routing graph, to any place, and compressed if the name
   * ends in {@code .gz}.
   *
   * @throws InputException if the file cannot be written, or the run will have no graph
   */
  public ResultFolder withRoutingGraph(Path file) {
    if (request.options().get(FlowOptions.STOP_AFTER) != Stage.ROUTE && !hasGeneratedWidth()) {
      throw new InputException(
          "output.no-graph",
          Location.of(file),
          "a run that stops before routing has no graph to write",
          "Run to the end, or give a number as the channel width and read no graph.");
    }
    List<Path> inUse = new ArrayList<>(sources());
    inUse.add(folder);
    inUse.addAll(ownFiles());
    for (InputRole role : List.of(InputRole.PACKING, InputRole.PLACEMENT, InputRole.ROUTING)) {
      request.input(role).ifPresent(inUse::add);
    }
    Destinations.requireReplaceable(file, inUse);
    Destinations.requireWritableFolder(file.getParent() == null ? Path.of(".") : file.getParent());
    return new ResultFolder(folder, request, Optional.of(file));
  }

  private boolean hasGeneratedWidth() {
    Optional<ChannelWidth> width = request.options().find(FlowOptions.CHANNEL_WIDTH);
    return width.isPresent()
        && !width.get().isMinimum()
        && request.input(InputRole.ROUTING_GRAPH).isEmpty();
  }

  private List<Path> sources() {
    return Architectures.names().contains(request.architecture())
        ? List.of(request.circuit())
        : List.of(request.circuit(), Path.of(request.architecture()));
  }

  private List<Path> ownFiles() {
    return List.of(
        fileOf(Stage.PACK),
        fileOf(Stage.PLACE),
        fileOf(Stage.ROUTE),
        folder.resolve(TIMING_REPORT),
        folder.resolve(HTML_REPORT),
        folder.resolve(SUMMARY));
  }

  private Path fileOf(Stage stage) {
    return fileOf(folder, request, stage);
  }

  public Path path() {
    return folder;
  }

  /**
   * Writes a run's files, and removes those of the stages that it did not reach, unless they were
   * among its inputs.
   *
   * @throws InputException if a file cannot be written; the earlier files are then as they were
   */
  public void write(RunResult result) {
    try (FileExchange files = new FileExchange()) {
      writeStages(result, files);
      graphFile.ifPresent(file -> files.write(file, out -> writeGraph(result, file, out)));
      if (result.routing().isPresent()) {
        files.write(folder.resolve(TIMING_REPORT), out -> TimingReport.write(result, out));
      } else {
        removeStale(folder.resolve(TIMING_REPORT), files);
      }
      Summary summary = Summary.of(result);
      files.write(folder.resolve(HTML_REPORT), out -> HtmlReport.write(result, summary, out));
      files.write(folder.resolve(SUMMARY), summary::writeJson);
      files.commit();
    }
  }

  /** Each file records the digest of the one before. */
  private void writeStages(RunResult result, FileExchange files) {
    String netName = fileOf(Stage.PACK).getFileName().toString();
    SourceFile net =
        writeDigested(
            Stage.PACK, files, out -> PackingWriter.write(result.packing(), netName, out));
    if (result.placement().isEmpty()) {
      removeStale(fileOf(Stage.PLACE), files);
      removeStale(fileOf(Stage.ROUTE), files);
      return;
    }
    SourceFile place =
        writeDigested(
            Stage.PLACE, files, out -> PlacementWriter.write(result.placement().get(), net, out));
    if (result.routing().isEmpty()) {
      removeStale(fileOf(Stage.ROUTE), files);
      return;
    }
    files.write(
        fileOf(Stage.ROUTE), out -> RoutingWriter.write(result.routing().get(), place, out));
  }

  private SourceFile writeDigested(
      Stage stage, FileExchange files, FileExchange.Contents contents) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
    files.write(fileOf(stage), out -> contents.writeTo(new DigestOutputStream(out, digest)));
    return new SourceFile(fileOf(stage).toString(), HexFormat.of().formatHex(digest.digest()));
  }

  private void removeStale(Path file, FileExchange files) {
    for (InputRole role : InputRole.values()) {
      if (request.input(role).filter(input -> Destinations.areSame(input, file)).isPresent()) {
        return;
      }
    }
    files.remove(file);
  }

  private void writeGraph(RunResult result, Path file, OutputStream out) throws IOException {
    RoutingGraph graph =
        result.routing().isPresent()
            ? result.routing().get().graph()
            : GraphGenerator.generate(
                result.device(), request.options().get(FlowOptions.CHANNEL_WIDTH).tracks());
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
      RoutingGraphWriter.write(graph, out);
      return;
    }
    try (GZIPOutputStream compressed = new GZIPOutputStream(out, 1 << 16)) {
      RoutingGraphWriter.write(graph, compressed);
    }
  }
}
