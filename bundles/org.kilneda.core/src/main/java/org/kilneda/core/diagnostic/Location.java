package org.kilneda.core.diagnostic;

import java.io.File;
import java.nio.file.Path;

/**
 * A place in a user's file.
 *
 * @param file the file as the user named it, or empty if the problem lies in no file
 * @param line the line, counted from 1, or 0 for the file as a whole
 */
public record Location(String file, int line) {
  public static final Location NONE = new Location("", 0);

  public static Location of(Path file) {
    return new Location(file.toString(), 0);
  }

  public Location atLine(int otherLine) {
    return new Location(file, otherLine);
  }

  /** Returns it without the file's folders, as in {@code alu.v:12}. */
  public String brief() {
    return new File(toString()).getName();
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
