package org.kilneda.flow.synthesis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.FileListReader;
import org.kilneda.formats.yosys.VerilogFiles;
import org.kilneda.formats.yosys.VerilogText;

/**
 * The parts of a circuit as they are given, and the files that they come to.
 *
 * @param base the folder that the paths of a file list start from
 */
public record CircuitFiles(Path base, List<CircuitPart> parts, VerilogFiles files) {
  public static CircuitFiles none(Path base) {
    return new CircuitFiles(base, List.of(), VerilogFiles.of(List.of(), List.of()));
  }

  /**
   * Returns these files with one more part.
   *
   * @throws InputException if it is a wrong list or no folder, or joins what is not all Verilog
   */
  public CircuitFiles with(CircuitPart part, Location where) {
    Path path = part.path();
    if (part.kind() == CircuitPart.Kind.INCLUDE && !Files.isDirectory(path)) {
      throw new InputException(
          "usage.include-folder",
          where,
          "there is no folder \"" + path + "\" to include files from",
          "Name the folder that holds them.");
    }
    VerilogFiles all =
        files.plus(
            switch (part.kind()) {
              case CIRCUIT -> VerilogFiles.of(List.of(path), List.of());
              case INCLUDE -> VerilogFiles.of(List.of(), List.of(path));
              case FILE_LIST -> FileListReader.read(path, base, System.getenv());
            });
    if (!files.sources().isEmpty()
        && part.kind() != CircuitPart.Kind.INCLUDE
        && !(VerilogText.isVerilog(files.sources().get(0))
            && (part.kind() == CircuitPart.Kind.FILE_LIST || VerilogText.isVerilog(path)))) {
      throw new InputException(
          "usage.several-circuits",
          where,
          "\"" + path + "\" cannot be added to \"" + files.sources().get(0) + "\"",
          "Only Verilog files, ending in .v, .sv, .vh or .svh, can be combined. Otherwise give one"
              + " file.");
    }
    return new CircuitFiles(base, Stream.concat(parts.stream(), Stream.of(part)).toList(), all);
  }

  /** Throws an {@link InputException} at a given file if there is no source. */
  public void requireSource(Path given) {
    if (files.sources().isEmpty()) {
      throw new InputException(
          "usage.no-source",
          Location.of(given),
          "no Verilog file is named here",
          "Name the design's files, one a line.");
    }
  }
}
