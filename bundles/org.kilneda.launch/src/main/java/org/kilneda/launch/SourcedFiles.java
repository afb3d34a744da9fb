package org.kilneda.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.formats.sdc.SdcReader;

/**
 * Remembers which files a design's SDC file sources. Finding them takes a run of the script, which
 * is too slow to repeat for each selection and each change of the workspace.
 */
final class SourcedFiles {
  /** The SDC file, and then those that it sources. */
  private List<Path> scripts = List.of();

  private List<FileStamp> stamps = List.of();

  /** Returns an SDC file and all that it sources; a file need not exist. */
  synchronized List<Path> startingAt(Path sdc) {
    if (scripts.indexOf(sdc) != 0 || !stamps.equals(FileStamp.of(scripts))) {
      List<Path> sourced = Files.isRegularFile(sdc) ? SdcReader.sourcedBy(sdc) : List.of();
      scripts = Stream.concat(Stream.of(sdc), sourced.stream().map(Path::normalize)).toList();
      stamps = FileStamp.of(scripts);
    }
    return scripts;
  }
}
