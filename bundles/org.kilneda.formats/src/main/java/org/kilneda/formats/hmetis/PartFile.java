package org.kilneda.formats.hmetis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;

/** A part number for each vertex, one a line: a partition, or with -1 for "any" a fix file. */
public final class PartFile {
  private static final String CODE = "parts.syntax";

  private PartFile() {}

  /**
   * Reads the parts of some vertices.
   *
   * @throws InputException if it is malformed, or is for another number of vertices or parts
   */
  public static int[] read(Path path, int vertices, int parts) {
    InputFile file = InputFile.open(path);
    NumberLines lines = new NumberLines(file, CODE);
    IntList found = new IntList();
    while (lines.next()) {
      if (lines.count() != 1) {
        throw lines.error(
            "this line has " + lines.count() + " numbers",
            "Give each vertex a line with its part, or -1 if it is free.");
      }
      found.add(lines.number(0, "the part", -1, parts - 1));
    }
    if (found.size() != vertices) {
      throw new InputException(
          CODE,
          file.at(0),
          "the file lists " + found.size() + " vertices, but there are " + vertices,
          "Give each a line, with -1 if it is free.");
    }
    return found.toArray();
  }

  /** Writes the part of each vertex. The stream stays open. */
  public static void write(int[] partOf, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int part : partOf) {
      text.append(part).append('\n');
    }
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }
}
