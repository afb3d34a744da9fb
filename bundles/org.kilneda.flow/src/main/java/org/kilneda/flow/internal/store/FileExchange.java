package org.kilneda.flow.internal.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.FileSet;

/**
 * Replaces a set of files together.
 *
 * <p>New contents are first written beside their targets, under hidden names. {@link #commit} then
 * moves all old files aside before it moves any new one in, so that the targets never hold files of
 * both sets, and it undoes those moves if one fails. The file named last leaves first and arrives
 * last: while it is there, the set is complete. A JVM that is told to exit finishes a commit that
 * has begun, and otherwise removes the drafts. Under a {@link FolderLock}, a commit that is killed
 * is undone by whoever comes next.
 */
public final class FileExchange implements AutoCloseable {
  /** A target, where its new contents wait (they need not exist), and where the old ones go. */
  private record Entry(Path target, Path draft, Path previous) {}

  private record Rename(Path from, Path to) {}

  private final Optional<FolderLock> lock;
  private final Runnable beforeEachChange;
  private final String prefix;
  private final List<Entry> entries = new ArrayList<>();
  private final Thread onExit = new Thread(this::discardDrafts, "kiln-discard-drafts");
  private boolean discarded;

  public FileExchange() {
    this(Optional.empty(), () -> {});
  }

  /** Starts on files that are mostly in a locked folder. */
  FileExchange(FolderLock lock) {
    this(Optional.of(lock), () -> {});
  }

  /** Also runs something at each point of a commit at which it could be killed. */
  FileExchange(Optional<FolderLock> lock, Runnable beforeEachChange) {
    this.lock = lock;
    this.beforeEachChange = beforeEachChange;
    prefix =
        (lock.isPresent() ? FolderLock.PREFIX : ".kiln-")
            + Long.toHexString(System.nanoTime())
            + "-";
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /**
   * Drafts a file, and its folder if need be.
   *
   * @throws InputException if it cannot be written
   */
  public void write(Path target, FileSet.Contents contents) {
    try (OutputStream out = new BufferedOutputStream(openDraft(target), 1 << 16)) {
      contents.writeTo(out);
    } catch (IOException e) {
      throw Destinations.unwritable(target, e);
    }
  }

  /** Drafts a file that is to arrive before those drafted so far. */
  synchronized void writeFirst(Path target, FileSet.Contents contents) {
    write(target, contents);
    Collections.rotate(entries, 1);
  }

  /** Has a file removed by the commit, if it exists. */
  void remove(Path target) {
    enter(target);
  }

  private synchronized OutputStream openDraft(Path target) throws IOException {
    requireOpen();
    Path folder = target.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.newOutputStream(enter(target).draft(), StandardOpenOption.CREATE_NEW);
  }

  private synchronized Entry enter(Path target) {
    String stem = prefix + entries.size();
    Entry entry =
        new Entry(
            target, target.resolveSibling(stem + ".new"), target.resolveSibling(stem + ".old"));
    entries.add(entry);
    return entry;
  }

  /**
   * Puts all drafts in place, or none.
   *
   * @return the files that were there and have no successor
   * @throws InputException if a file cannot be replaced
   */
  public synchronized List<Path> commit() {
    requireOpen();
    note(entries);
    Deque<Rename> done = new ArrayDeque<>();
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      renameIfPresent(new Rename(entry.target(), entry.previous()), entry, done);
    }
    for (Entry entry : entries) {
      renameIfPresent(new Rename(entry.draft(), entry.target()), entry, done);
    }
    note(List.of());
    List<Path> removed = new ArrayList<>();
    for (Entry entry : entries) {
      beforeEachChange.run();
      if (entry.previous().toFile().delete() && !Files.exists(entry.target())) {
        removed.add(entry.target());
      }
    }
    return removed;
  }

  private void note(List<Entry> changing) {
    beforeEachChange.run();
    try {
      if (lock.isPresent()) {
        lock.get()
            .note(
                changing.stream()
                    .collect(
                        Collectors.toMap(Entry::target, Entry::previous, (one, again) -> one)));
      }
    } catch (IOException e) {
      throw Destinations.unwritable(entries.get(entries.size() - 1).target(), e);
    }
  }

  private void renameIfPresent(Rename rename, Entry entry, Deque<Rename> done) {
    beforeEachChange.run();
    if (!Files.exists(rename.from(), LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      Files.move(rename.from(), rename.to(), StandardCopyOption.ATOMIC_MOVE);
      done.push(rename);
    } catch (IOException e) {
      boolean isUndone = true;
      for (Rename undone : done) {
        isUndone &= undone.to().toFile().renameTo(undone.from().toFile());
      }
      if (isUndone) {
        note(List.of());
      }
      throw Destinations.unwritable(entry.target(), e);
    }
  }

  private void requireOpen() {
    if (discarded) {
      throw new CancellationException();
    }
  }

  private synchronized void discardDrafts() {
    discarded = true;
    for (Entry entry : entries) {
      entry.draft().toFile().delete();
    }
  }

  @Override
  public void close() {
    discardDrafts();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running already, and finds nothing left to do.
    }
  }
}
