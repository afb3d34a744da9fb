package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.flow.FileSet;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.formats.vpr.RoutingGraphWriter;

/**
 * Drafts the files of the stages and the routing graph, under whatever names the caller chooses.
 */
public final class StageWriter {
  private static final int GZIP_FIRST_BYTE = 0x1f;

  private final RunResult result;
  private final BiConsumer<Path, FileSet.Contents> drafter;

  public StageWriter(RunResult result, BiConsumer<Path, FileSet.Contents> drafter) {
    this.result = result;
    this.drafter = drafter;
  }

  /**
   * Checks that a run will have a routing graph to write to a file.
   *
   * @throws InputException if it will not
   */
  public static void requireGraph(RunRequest request, Path file) {
    boolean hasGeneratedWidth =
        FlowOptions.tracksIn(request.options()).isPresent()
            && request.input(InputRole.ROUTING_GRAPH).isEmpty();
    if (request.options().get(FlowOptions.STOP_AFTER) != Stage.ROUTE && !hasGeneratedWidth) {
      throw new InputException(
          "output.no-graph",
          Location.of(file),
          "a run that stops before routing has no graph to write",
          "Run to the end, or give a number as the channel width and read no graph.");
    }
  }

  /**
   * Drafts the result of a stage that ran, and returns the identity of its file.
   *
   * @param previous the file of the stage before, whose digest this one records
   */
  public SourceFile writeStage(Stage stage, Path file, SourceFile previous) {
    if (stage == Stage.ROUTE) {
      drafter.accept(file, out -> RoutingFile.write(result, previous, out));
      return new SourceFile(file.toString(), "");
    }
    MessageDigest digest = SourceFile.newDigest();
    drafter.accept(
        file,
        plain -> {
          OutputStream out = new DigestOutputStream(plain, digest);
          if (stage == Stage.PACK) {
            PackingFile.write(result, file, out);
          } else {
            PlacementFile.write(result, previous, out);
          }
        });
    return new SourceFile(file.toString(), HexFormat.of().formatHex(digest.digest()));
  }

  /** Returns the identity of a stage's file that is already there. */
  public static SourceFile identityOf(Path file) {
    MessageDigest digest = SourceFile.newDigest();
    try (InputStream in = openUncompressed(file)) {
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    } catch (IOException e) {
      throw new InputException(
          "file.unreadable",
          Location.of(file),
          "this file cannot be read a second time, for its digest",
          "Give a plain file, and leave it in place during the run.");
    }
    return new SourceFile(file.toString(), HexFormat.of().formatHex(digest.digest()));
  }

  static InputStream openUncompressed(Path file) throws IOException {
    boolean isCompressed;
    try (InputStream in = Files.newInputStream(file)) {
      isCompressed = in.read() == GZIP_FIRST_BYTE;
    }
    InputStream in = Files.newInputStream(file);
    try {
      return isCompressed ? new GZIPInputStream(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Drafts the routing graph, compressed if the name ends in {@code .gz}. */
  public void writeGraph(Path file) {
    drafter.accept(file, out -> writeGraph(file, out));
  }

  private void writeGraph(Path file, OutputStream out) throws IOException {
    RoutingGraph graph =
        result.routing().isPresent()
            ? result.routing().get().graph()
            : GraphGenerator.generate(
                result.device(),
                result.request().options().get(FlowOptions.CHANNEL_WIDTH).tracks());
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")) {
      RoutingGraphWriter.write(graph, out);
      return;
    }
    try (GZIPOutputStream compressed = new GZIPOutputStream(out, 1 << 16)) {
      RoutingGraphWriter.write(graph, compressed);
    }
  }
}
