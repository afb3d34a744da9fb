package org.kilneda.formats.macro;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.placement.MacroLibrary;
import org.kilneda.formats.internal.FormatVersion;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.SettingLine;

/**
 * Reads and writes a library of macros: a line {@code DIGEST = COLUMN,ROW COLUMN,ROW ...} for each.
 */
public final class MacroFile {
  public static final String EXTENSION = ".macros";

  /** The newest version of the format. */
  public static final int FORMAT_VERSION = 1;

  private static final String KIND = "macros";
  private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{24}");
  private static final Pattern OFFSET = Pattern.compile("[0-9]{1,4},[0-9]{1,4}");

  private MacroFile() {}

  /**
   * Reads a library.
   *
   * @throws InputException if it is malformed, or newer than this program
   */
  public static MacroLibrary read(Path path, DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    List<SettingLine> lines = SettingLine.split(file);
    if (FormatVersion.of(lines, KIND, FORMAT_VERSION).isEmpty()) {
      sink.report(FormatVersion.missing(file, KIND));
    }
    Map<String, MacroLibrary.Shape> shapes = new HashMap<>();
    for (SettingLine line : lines) {
      if (line.key().equals(FormatVersion.KEY)) {
        continue;
      }
      if (!DIGEST.matcher(line.key()).matches()) {
        throw line.error(
            "macros.key",
            "\"" + line.key() + "\" is not the digest of a macro",
            "Check that this is a library of macros, as a run with --placer macro writes.");
      }
      if (shapes.put(line.key(), shapeOf(line)) != null) {
        throw line.error(
            "macros.duplicate", "this macro is in the library twice", "Keep one of the two.");
      }
    }
    return new MacroLibrary(shapes);
  }

  private static MacroLibrary.Shape shapeOf(SettingLine line) {
    Set<MacroLibrary.Offset> offsets = new LinkedHashSet<>();
    for (String word : line.value().strip().split("\\s+")) {
      if (!OFFSET.matcher(word).matches()) {
        throw line.error(
            "macros.offset",
            "\"" + word + "\" is not an offset",
            "Write COLUMN,ROW, each from 0 to 9999.");
      }
      String[] pair = word.split(",");
      if (!offsets.add(
          new MacroLibrary.Offset(Integer.parseInt(pair[0]), Integer.parseInt(pair[1])))) {
        throw line.error(
            "macros.overlap", "two blocks of this macro are at " + word, "Move one of them.");
      }
    }
    return new MacroLibrary.Shape(List.copyOf(offsets));
  }

  /** Returns the text of a file, to be stored as UTF-8. */
  public static String write(MacroLibrary library) {
    StringBuilder text =
        new StringBuilder(
            "# The column and row of each block of a macro, by a digest of its nets.\n");
    text.append(FormatVersion.KEY + " = " + FORMAT_VERSION + "\n");
    library
        .shapes()
        .forEach(
            (digest, shape) -> {
              text.append(digest).append(" =");
              shape
                  .offsets()
                  .forEach(
                      offset ->
                          text.append(' ')
                              .append(offset.column())
                              .append(',')
                              .append(offset.row()));
              text.append('\n');
            });
    return text.toString();
  }
}
