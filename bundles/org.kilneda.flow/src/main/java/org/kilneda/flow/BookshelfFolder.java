package org.kilneda.flow;

import java.nio.file.Path;
import java.util.List;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.bookshelf.CellPlacementFile;

/**
 * The folder that a Bookshelf design's {@code .pl} file and summary go to. They are replaced
 * together or not at all.
 */
public final class BookshelfFolder {
  private final Path folder;
  private final Path placement;

  /**
   * Checks that a request's results can be written, and would replace none of its own files.
   *
   * @throws InputException if not
   */
  public BookshelfFolder(Path folder, RunRequest request) {
    this.folder = folder;
    placement = placementIn(folder, request);
    Destinations.requireWritableFolder(folder);
    ResultFolder.settle(folder);
    List<Path> sources = request.sourceFiles();
    Destinations.requireReplaceable(placement, sources);
    Destinations.requireReplaceable(folder.resolve(ResultFolder.SUMMARY), sources);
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
    try (FolderLock lock = FolderLock.of(folder);
        FileExchange files = new FileExchange(lock)) {
      files.write(placement, out -> CellPlacementFile.write(result.placement(), out));
      files.write(folder.resolve(ResultFolder.SUMMARY), result.summary()::writeJson);
      files.commit();
    }
  }
}
