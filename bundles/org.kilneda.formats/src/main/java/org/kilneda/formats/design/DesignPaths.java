package org.kilneda.formats.design;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;

/** Finds the files that a design names. */
public final class DesignPaths {
  private DesignPaths() {}

  /**
   * Returns the file that a setting names, relative to the folder of the design. Either kind of
   * slash separates folders, so that a design can move between Windows and other systems.
   *
   * @throws InputException if the value cannot be a path on this system
   */
  public static Path resolve(Design design, Setting setting) {
    return resolve(locationOf(design, setting), setting.getValue());
  }

  /**
   * Returns the file that a path names, relative to the folder of the file in which the path is
   * written.
   */
  public static Path resolve(Location where, String path) {
    try {
      return Path.of(where.file()).resolveSibling(path.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException(
          "design.path",
          where,
          "\"" + path + "\" is not a valid path (" + e.getReason() + ")",
          "Correct it, or rename the file.");
    }
  }

  /**
   * Does what {@link #resolve} does, for an input.
   *
   * @throws InputException on the setting's line, if there is no such file
   */
  public static Path existing(Design design, Setting setting) {
    Path path = resolve(design, setting);
    if (Files.notExists(path)) {
      throw new InputException(
          "design.missing-file",
          locationOf(design, setting),
          "the " + setting.getKey() + " file \"" + path + "\" does not exist",
          "Correct the path, which is relative to the folder of the design file.");
    }
    return path;
  }

  /** Returns the line of a setting, for reporting a problem with its value. */
  public static Location locationOf(Design design, Setting setting) {
    return new Location(design.getFileName(), setting.getLine());
  }
}
