package org.kilneda.flow;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** Finds out beforehand whether files can be written, and says why not. */
final class Destinations {
  private static final String CODE = "output.unwritable";

  private Destinations() {}

  /** Tries to make a file in a folder or, if that is still to be made, in the nearest above it. */
  static void requireWritableFolder(Path folder) {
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

  /** Checks that what a file would replace is a plain file, and none of {@code inUse}. */
  static void requireReplaceable(Path file, List<Path> inUse) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          CODE,
          Location.of(file),
          "a result would replace this, which is not a plain file",
          "Move it away, or choose another place.");
    }
    for (Path other : inUse) {
      if (areSame(file, other)) {
        throw new InputException(
            CODE,
            Location.of(file),
            "a result would replace this file, which the run needs for something else",
            "Choose another place.");
      }
    }
  }

  static boolean areSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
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
