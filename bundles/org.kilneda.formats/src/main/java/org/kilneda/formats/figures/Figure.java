package org.kilneda.formats.figures;

import java.util.Map;
import org.kilneda.core.option.OptionType;
import org.kilneda.formats.internal.LineTokenizer;

/** Reads a number on a line. */
final class Figure {
  private Figure() {}

  static double of(
      LineTokenizer line, int index, OptionType<Double> range, String code, String meaning) {
    String text = index < line.count() ? line.token(index) : "";
    return range
        .parse(text)
        .orElseThrow(
            () ->
                line.error(
                    code,
                    text.isEmpty() ? meaning + " is missing" : "\"" + text + "\" is not " + meaning,
                    "Give " + range.describe() + "."));
  }

  /** Throws unless a name is new to a file. */
  static void requireNew(Map<String, Integer> lines, String name, LineTokenizer line, String code) {
    Integer earlier = lines.putIfAbsent(name, line.line());
    if (earlier != null) {
      throw line.error(
          code, "\"" + name + "\" is already on line " + earlier, "Keep one of the two.");
    }
  }
}
