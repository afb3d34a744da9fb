package org.kilneda.flow;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.internal.store.Provenance;
import org.kilneda.formats.bookshelf.CellPlacementFile;

/** The folder that a Bookshelf design's {@code .pl} file and summary go to. */
public final class BookshelfFolder {
  private final FileSet files;
  private final String placement;
  private final Map<String, Object> provenance;

  /**
   * Checks that a request's results can be written, and would replace none of its own files.
   *
   * @throws InputException if not
   */
  public BookshelfFolder(Path folder, RunRequest request) {
    placement = placementIn(folder, request).getFileName().toString();
    files = new FileSet(folder, List.of(placement, ResultFolder.SUMMARY), request.inputFiles());
    provenance = Provenance.of(request).fieldsFor(folder);
  }

  public static Path placementIn(Path folder, RunRequest request) {
    return folder.resolve(request.name() + CellPlacementFile.EXTENSION);
  }

  /**
   * Writes a result.
   *
   * @throws InputException if a file cannot be written; the earlier files are then as they were
   */
  public void write(BookshelfResult result) {
    files.replace(
        List.of(
            Map.entry(placement, out -> CellPlacementFile.write(result.placement(), out)),
            Map.entry(ResultFolder.SUMMARY, out -> result.summary().writeJson(out, provenance))),
        List.of());
  }
}
