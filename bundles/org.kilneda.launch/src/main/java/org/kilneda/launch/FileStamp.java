package org.kilneda.launch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Tells one version of a file from the next, without reading it. */
record FileStamp(Path file, long modifiedMillis, long size) {
  static FileStamp of(Path file) {
    return new FileStamp(file, file.toFile().lastModified(), file.toFile().length());
  }

  static List<FileStamp> of(Collection<Path> files) {
    return files.stream().map(FileStamp::of).toList();
  }
}
