package org.kilneda.flow;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.InputException;

/** Some files of one folder, which are replaced together or not at all. */
public final class FileSet {
  private final Path folder;

  /**
   * Checks that files can be written to a folder, which need not exist yet.
   *
   * @throws InputException if they cannot, or would replace one that is in use
   */
  public FileSet(Path folder, List<String> names, List<Path> inUse) {
    this.folder = folder;
    Destinations.requireWritableFolder(folder);
    FolderLock.settle(folder);
    names.forEach(name -> Destinations.requireReplaceable(folder.resolve(name), inUse));
  }

  /** The contents of a file. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes some files and removes others. While the last is there, the set is complete.
   *
   * @throws InputException if one cannot be written; the earlier files are then as they were
   */
  public void replace(List<Map.Entry<String, Contents>> written, List<String> removed) {
    try (FolderLock lock = FolderLock.of(folder);
        FileExchange files = new FileExchange(lock)) {
      removed.forEach(name -> files.remove(folder.resolve(name)));
      written.forEach(file -> files.write(folder.resolve(file.getKey()), file.getValue()::writeTo));
      files.commit();
    }
  }

  /** Replaces one file in the same way. */
  public static void write(Path file, List<Path> inUse, Contents contents) {
    String name = String.valueOf(file.getFileName());
    new FileSet(file.getParent() == null ? Path.of(".") : file.getParent(), List.of(name), inUse)
        .replace(List.of(Map.entry(name, contents)), List.of());
  }
}
