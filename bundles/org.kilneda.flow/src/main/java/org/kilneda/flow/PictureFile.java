package org.kilneda.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.internal.store.Destinations;
import org.kilneda.flow.picture.Drawing;

/** The SVG or PNG file that a picture goes to. It is replaced whole or not at all. */
public final class PictureFile {
  private final FileSet files;
  private final String fileName;
  private final boolean isPng;

  /**
   * Checks that the file can be written. Nothing is changed.
   *
   * @throws InputException if it cannot, or its name does not say which format it has
   */
  public PictureFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    isPng = name.endsWith(".png");
    if (!isPng && !name.endsWith(".svg")) {
      throw new InputException(
          "picture.format",
          Location.of(file),
          "this name does not say which format to write",
          "End it in .svg or .png.");
    }
    fileName = file.getFileName().toString();
    files = new FileSet(Destinations.folderOf(file), List.of(fileName), List.of());
  }

  /** Throws an {@link InputException} if the file cannot be written. */
  public void write(Drawing drawing) {
    FileSet.Contents contents = isPng ? drawing::writePng : drawing::writeSvg;
    files.replace(List.of(Map.entry(fileName, contents)), List.of());
  }
}
