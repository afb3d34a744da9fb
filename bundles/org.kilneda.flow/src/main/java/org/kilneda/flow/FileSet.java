package org.kilneda.flow;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.internal.store.Destinations;
import org.kilneda.flow.internal.store.FolderLock;
import org.kilneda.flow.internal.store.FolderUpdate;
import org.kilneda.flow.internal.store.Manifest;

/**
 * Some files of one folder, which are replaced together or not at all. Only what Kiln is known to
 * have written is replaced or removed.
 */
public final class FileSet {
  private final Path folder;
  private final List<Path> inUse;

  /**
   * Checks that files can be written to a folder, which need not exist yet.
   *
   * @throws InputException if they cannot, or would replace one that is in use or the user's
   */
  public FileSet(Path folder, List<String> names, List<Path> inUse) {
    this.folder = folder;
    this.inUse = List.copyOf(inUse);
    Destinations.requireWritableFolder(folder);
    FolderLock.settle(folder);
    Manifest manifest = new Manifest(folder);
    names.forEach(name -> manifest.requireReplaceable(folder.resolve(name), inUse));
  }

  /** The contents of a file. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes some files and removes others that are Kiln's own. While the last is there, the set is
   * complete.
   *
   * @throws InputException if one cannot be written; the earlier files are then as they were
   */
  public void replace(List<Map.Entry<String, Contents>> written, List<String> removed) {
    FolderUpdate.apply(
        folder,
        inUse,
        files -> {
          removed.forEach(name -> files.removeIfOwn(folder.resolve(name)));
          written.forEach(file -> files.write(folder.resolve(file.getKey()), file.getValue()));
        });
  }

  /** Replaces one file in the same way. */
  public static void write(Path file, List<Path> inUse, Contents contents) {
    String name = String.valueOf(file.getFileName());
    new FileSet(Destinations.folderOf(file), List.of(name), inUse)
        .replace(List.of(Map.entry(name, contents)), List.of());
  }
}
