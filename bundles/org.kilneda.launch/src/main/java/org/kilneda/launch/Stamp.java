package org.kilneda.launch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Tells one version of a file from the next, without reading it. */
record Stamp(Path file, long modifiedMillis, long size) {
  static Stamp of(Path file) {
    return new Stamp(file, file.toFile().lastModified(), file.toFile().length());
  }

  static List<Stamp> of(Collection<Path> files) {
    return files.stream().map(Stamp::of).toList();
  }
}
