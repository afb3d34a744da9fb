package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** Checks before a run that its output files can be written, and says why not. */
public final class Destinations {
  static final String UNKNOWN = "Kiln is not known to have written";

  private static final String CODE = "output.unwritable";

  private Destinations() {}

  /** Tries to make a file in a folder or, if that is still to be made, in the nearest above it. */
  public static void requireWritableFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(
          CODE,
          Location.of(folder),
          "cannot write here, because \"" + existing.getFileName() + "\" is not a folder",
          "Choose another place.");
    }
    try {
      Path probe = existing.resolve(".kiln-" + Long.toHexString(System.nanoTime()));
      Files.delete(Files.createFile(probe));
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  public static Path folderOf(Path file) {
    return file.getParent() == null ? Path.of(".") : file.getParent();
  }

  /** Checks that what a file would replace is a plain file, and none of {@code inUse}. */
  static void requireReplaceable(Path file, List<Path> inUse) {
    if (isAmong(file, inUse)) {
      throw new InputException(
          CODE,
          Location.of(file),
          "a result would replace this file, which the run needs for something else",
          "Choose another place.");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          CODE,
          Location.of(file),
          "a result would replace this, which is "
              + (Files.isSymbolicLink(file) ? "a symbolic link" : "not a plain file"),
          "Move it away, or choose another place.");
    }
  }

  /**
   * Checks that a file can be written where no {@link Manifest} is kept.
   *
   * @param isResult tells an earlier result of the same kind, which may be replaced
   */
  public static void requireWritable(Path file, List<Path> inUse, Predicate<Path> isResult) {
    requireReplaceable(file, inUse);
    if (isOccupied(file) && !isResult.test(file)) {
      throw usersFile(file, UNKNOWN);
    }
    requireWritableFolder(folderOf(file));
  }

  /** Returns whether a file has anything to lose. Scripts make empty ones to reserve a name. */
  static boolean isOccupied(Path file) {
    return file.toFile().length() > 0;
  }

  static InputException usersFile(Path file, String reason) {
    return new InputException(
        "output.users-file",
        Location.of(file),
        "a result would replace this file, which " + reason,
        "Move it away or remove it, or choose another place.");
  }

  static boolean isAmong(Path file, List<Path> others) {
    return others.stream().anyMatch(other -> areSame(file, other));
  }

  /** Returns whether two paths lead to one file, or will once it is made. */
  static boolean areSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return resolved(one).equals(resolved(other));
    }
  }

  /** Returns a path without symbolic links, as far as it exists. */
  static Path resolved(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      return absolute.getParent() == null
          ? absolute
          : resolved(absolute.getParent()).resolve(absolute.getFileName()).normalize();
    }
  }

  static InputException unwritable(Path path, IOException e) {
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new InputException(
        CODE,
        Location.of(path),
        "cannot write here" + (reason == null ? "" : ": " + reason.toLowerCase(Locale.ROOT)),
        "Choose a place that you may write to and that has room.");
  }
}
