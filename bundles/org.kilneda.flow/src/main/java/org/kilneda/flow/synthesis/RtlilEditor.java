package org.kilneda.flow.synthesis;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Changes the attributes of the cells in a design that Yosys has saved as RTLIL. That is how cells
 * are picked out between two scripts, in which no name of the user's may stand.
 */
final class RtlilEditor {
  private static final Pattern ATTRIBUTE = Pattern.compile(" +attribute \\\\(\\S+) (.*)");
  private static final Pattern CELL = Pattern.compile("  cell \\S+ \\\\?(\\S+)");

  /** Changes the attributes of one cell, whose values are in RTLIL's syntax. */
  @FunctionalInterface
  interface Edit {
    void apply(String cell, Map<String, String> attributes);
  }

  private RtlilEditor() {}

  /**
   * Rewrites a file.
   *
   * @param isDropped which attributes to remove from all objects
   */
  static void rewrite(Path file, Predicate<String> isDropped, Edit edit) throws IOException {
    Path original =
        Files.move(file, file.resolveSibling("original.il"), StandardCopyOption.REPLACE_EXISTING);
    try (BufferedReader in = Files.newBufferedReader(original, StandardCharsets.ISO_8859_1);
        BufferedWriter out = Files.newBufferedWriter(file, StandardCharsets.ISO_8859_1)) {
      // Attributes stand before their object.
      Map<String, String> attributes = new LinkedHashMap<>();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Matcher attribute = ATTRIBUTE.matcher(line);
        if (attribute.matches()) {
          attributes.put(attribute.group(1), attribute.group(2));
          continue;
        }
        attributes.keySet().removeIf(isDropped);
        Matcher cell = CELL.matcher(line);
        if (cell.matches()) {
          edit.apply(cell.group(1), attributes);
        }
        for (Map.Entry<String, String> kept : attributes.entrySet()) {
          out.write("  attribute \\" + kept.getKey() + " " + kept.getValue() + "\n");
        }
        attributes.clear();
        out.write(line + "\n");
      }
    }
  }
}
