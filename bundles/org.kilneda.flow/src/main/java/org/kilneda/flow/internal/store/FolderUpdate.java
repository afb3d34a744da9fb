package org.kilneda.flow.internal.store;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.FileSet;

/**
 * One command's changes to a folder, which take effect together, under its lock. They touch only
 * what its {@link Manifest} vouches for, and none of the command's inputs.
 */
public final class FolderUpdate {
  private final Path folder;
  private final List<Path> inputs;
  private final FileExchange files;
  private final Manifest manifest;
  private final Map<Path, Checksum> written = new ConcurrentHashMap<>();
  private final Set<Path> removed = ConcurrentHashMap.newKeySet();

  private FolderUpdate(Path folder, List<Path> inputs, FileExchange files) {
    this.folder = folder;
    this.inputs = inputs;
    this.files = files;
    manifest = new Manifest(folder);
    manifest.prune();
  }

  /**
   * Makes the changes that {@code drafter} asks for, from any number of threads.
   *
   * @return the files that were removed
   * @throws InputException if a file cannot or may not be written; the folder is then as it was
   */
  public static List<Path> apply(Path folder, List<Path> inputs, Consumer<FolderUpdate> drafter) {
    try (FolderLock lock = FolderLock.of(folder);
        FileExchange files = new FileExchange(lock)) {
      FolderUpdate update = new FolderUpdate(folder, inputs, files);
      drafter.accept(update);
      return update.commit();
    }
  }

  /** Drafts a file of the folder. While the one that is drafted last is there, all are. */
  public void write(Path file, FileSet.Contents contents) {
    manifest.requireReplaceable(file, inputs);
    Checksum checksum = Manifest.newChecksum();
    files.write(
        file,
        out -> {
          OutputStream summed = new BufferedOutputStream(new CheckedOutputStream(out, checksum));
          contents.writeTo(summed);
          summed.flush();
        });
    written.put(file, checksum);
  }

  /** Drafts a file that the manifest has no say in, and that the caller has found replaceable. */
  void writeUnlisted(Path file, FileSet.Contents contents) {
    files.write(file, contents);
  }

  /** Has an outdated file removed, unless it is an input or the user's. */
  public void removeIfOwn(Path file) {
    if (!Destinations.isAmong(file, inputs) && manifest.isOwn(file)) {
      files.remove(file);
      removed.add(file);
    }
  }

  private List<Path> commit() {
    written.forEach(manifest::add);
    removed.forEach(manifest::remove);
    files.writeFirst(folder.resolve(Manifest.NAME), manifest::writeTo);
    return files.commit();
  }
}
