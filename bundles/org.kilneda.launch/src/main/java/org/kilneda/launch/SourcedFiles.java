package org.kilneda.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.sdc.SdcReader;

/**
 * Remembers which files one file takes in. Finding them takes a run of a script or a reading of all
 * Verilog, which is too slow to repeat for each selection and each change of the workspace.
 */
final class SourcedFiles {
  private final Function<Path, List<Path>> search;

  /** The first file, and then those that it takes in. */
  private List<Path> files = List.of();

  private List<FileStamp> stamps = List.of();

  private SourcedFiles(Function<Path, List<Path>> search) {
    this.search = search;
  }

  /** Follows the files that an SDC file sources. */
  static SourcedFiles ofConstraints() {
    return new SourcedFiles(SdcReader::sourcedBy);
  }

  /** Follows the files that a design's Verilog lists and includes. */
  static SourcedFiles ofVerilog() {
    return new SourcedFiles(
        design -> {
          RunRequest request = RunRequest.of(design, DiagnosticSink.IGNORE);
          return request.verilog().isPresent() ? request.sourceFiles() : List.of();
        });
  }

  /** Returns a file and all that it takes in; a file need not exist. */
  synchronized List<Path> startingAt(Path first) {
    if (files.indexOf(first) != 0 || !stamps.equals(FileStamp.of(files))) {
      try {
        List<Path> sourced = Files.isRegularFile(first) ? search.apply(first) : List.of();
        files = Stream.concat(Stream.of(first), sourced.stream().map(Path::normalize)).toList();
        stamps = FileStamp.of(files);
      } catch (InputException wrong) {
        // The files found last stay watched, and the search is repeated until it succeeds.
        return files;
      }
    }
    return files;
  }
}
