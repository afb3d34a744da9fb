package org.kilneda.formats.internal;

import java.util.List;
import java.util.OptionalInt;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.OptionType;

/** The line {@code version = N} of a file of settings. */
public final class FormatVersion {
  public static final String KEY = "version";

  private FormatVersion() {}

  /**
   * Returns the version that a file states, if it does. Ask before reading anything else: a newer
   * file may hold anything, and one message explains it.
   *
   * @param kind such as "design", for messages and their codes
   * @throws InputException if it is no version, or newer than {@code newest}
   */
  public static OptionalInt of(List<SettingLine> lines, String kind, int newest) {
    return lines.stream()
        .takeWhile(line -> !line.isSection())
        .filter(line -> line.key().equals(KEY))
        .mapToInt(line -> read(line, kind, newest))
        .findFirst();
  }

  /** Returns the warning for a file that states none. */
  public static Diagnostic missing(InputFile file, String kind) {
    return Diagnostic.warning(
        kind + ".no-version",
        file.at(0),
        "the " + kind + " file states no format version, and is read as version 1",
        "Start it with the line \"version = 1\".");
  }

  private static int read(SettingLine line, String kind, int newest) {
    int version =
        new OptionType.WholeNumber(1, Integer.MAX_VALUE)
            .parse(line.value())
            .orElseThrow(
                () ->
                    line.error(
                        kind + ".version",
                        "\"" + line.value() + "\" is not a format version",
                        "Write \"version = " + newest + "\"."));
    if (version > newest) {
      throw line.error(
          kind + ".newer-version",
          "the "
              + kind
              + " file has format version "
              + version
              + ", but this Kiln reads up to version "
              + newest,
          "Use a newer Kiln.");
    }
    return version;
  }
}
