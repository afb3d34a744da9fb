package org.kilneda.flow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.floorplan.FloorplanReader;
import org.kilneda.formats.floorplan.FloorplanWriter;
import org.kilneda.model.floorplan.Floorplan;

/** Reads and writes constraints files as {@link Floorplan}s, keeping their order and comments. */
public final class Floorplans {
  private Floorplans() {}

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read or is malformed
   */
  public static Floorplan read(Path file, DiagnosticSink warnings) {
    return FloorplanReader.read(file, warnings);
  }

  /** Reads text as if it were the named file. */
  public static Floorplan read(String fileName, String text, DiagnosticSink warnings) {
    return FloorplanReader.read(fileName, text, warnings);
  }

  /** Reads a stream to its end as if it were the named file, and leaves it open. */
  public static Floorplan read(String fileName, InputStream in, DiagnosticSink warnings)
      throws IOException {
    return FloorplanReader.read(fileName, in.readAllBytes(), warnings);
  }

  /** Returns the text of a constraints file, to be stored as UTF-8. */
  public static String write(Floorplan floorplan) {
    return FloorplanWriter.write(floorplan);
  }
}
