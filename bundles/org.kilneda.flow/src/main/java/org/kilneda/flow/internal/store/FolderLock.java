package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.kilneda.core.diagnostic.InputException;

/**
 * A lock on a folder, among all threads and processes, for replacing its files.
 *
 * <p>The lock's file is also a journal. While files are exchanged it lists them, so that if its
 * holder is killed, the next one can put the old files back. It exists only while it is held.
 */
public final class FolderLock implements AutoCloseable {
  /** Starts the name of each file that a holder makes for itself. */
  static final String PREFIX = ".kiln-run-";

  static final String NAME = ".kiln-lock";

  /** Is left in a file that has been removed, for whoever was waiting on it. */
  private static final String RETIRED = "retired";

  /** No file's name has it, so it parts the names in the journal. */
  private static final String SEPARATOR = "/";

  private static final int MAX_JOURNAL_BYTES = 1 << 16;

  /** The system's locks are per process, and closing any channel of a file gives its lock up. */
  private static final Map<Path, Semaphore> TURNS = new ConcurrentHashMap<>();

  private final Path folder;
  private final Semaphore turn;

  /** This is {@code null} on a file system that has no locks. */
  private FileChannel channel;

  private FolderLock(Path folder) {
    this.folder = folder;
    turn = TURNS.computeIfAbsent(folder, any -> new Semaphore(1));
    try {
      turn.acquire();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /**
   * Makes a folder if need be, waits for its lock, and undoes what a killed holder left.
   *
   * @throws InputException if the folder cannot be written
   * @throws CancellationException if the thread is interrupted, which it then stays
   */
  static FolderLock of(Path folder) {
    FolderLock lock = null;
    try {
      lock =
          new FolderLock(
              (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath());
      lock.undo(lock.acquire());
      return lock;
    } catch (IOException e) {
      if (lock != null) {
        lock.release();
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      throw Destinations.unwritable(folder, e);
    }
  }

  /** Makes a folder whole before it is read, if a writer is at work or was killed. */
  public static void settle(Path folder) {
    if (Files.exists(folder.resolve(NAME)) && Files.isWritable(folder)) {
      of(folder).close();
    }
  }

  /** Returns the journal. */
  private String acquire() throws IOException {
    while (true) {
      channel =
          FileChannel.open(
              folder.resolve(NAME),
              StandardOpenOption.CREATE,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS);
      try {
        channel.lock();
      } catch (FileLockInterruptionException | ClosedByInterruptException interrupted) {
        throw interrupted;
      } catch (IOException noLocks) {
        channel.close();
        channel = null;
        Files.deleteIfExists(folder.resolve(NAME));
        return "";
      }
      String journal =
          new String(
              Channels.newInputStream(channel).readNBytes(MAX_JOURNAL_BYTES),
              StandardCharsets.UTF_8);
      if (!journal.equals(RETIRED)) {
        return journal;
      }
      channel.close();
    }
  }

  private void undo(String journal) throws IOException {
    String[] names = journal.split(SEPARATOR, -1);
    for (int i = 0; i + 2 < names.length; i += 2) {
      Path target = folder.resolve(names[i]).normalize();
      Path previous = folder.resolve(names[i + 1]);
      if (!folder.equals(target.getParent())) {
        continue;
      }
      if (names[i + 1].isEmpty()) {
        Files.deleteIfExists(target);
      } else if (names[i + 1].startsWith(PREFIX)
          && Files.exists(previous, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(previous, target, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    note(Map.of());
    if (channel != null) {
      try (DirectoryStream<Path> litter = Files.newDirectoryStream(folder, PREFIX + "*")) {
        litter.forEach(file -> file.toFile().delete());
      }
    }
  }

  /**
   * Replaces the journal.
   *
   * @param asides for each file that is about to change, where its old contents go if it has any.
   *     Files in other folders are left out.
   */
  void note(Map<Path, Path> asides) throws IOException {
    StringBuilder journal = new StringBuilder();
    for (Map.Entry<Path, Path> aside : asides.entrySet()) {
      Path target = aside.getKey();
      if (Destinations.areSame(target.toAbsolutePath().getParent(), folder)) {
        journal.append(target.getFileName()).append(SEPARATOR);
        journal
            .append(
                Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                    ? aside.getValue().getFileName()
                    : "")
            .append(SEPARATOR);
      }
    }
    write(journal.toString());
  }

  private void write(String text) throws IOException {
    if (channel != null) {
      channel.truncate(0);
      Channels.newOutputStream(channel).write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  @Override
  public void close() {
    try {
      if (channel != null && channel.size() == 0) {
        Files.delete(folder.resolve(NAME));
        write(RETIRED);
      }
    } catch (IOException stays) {
      // An empty journal that stays behind does no harm.
    } finally {
      release();
    }
  }

  private void release() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException lost) {
      // The lock ends with the channel, however that closes.
    } finally {
      turn.release();
    }
  }
}
