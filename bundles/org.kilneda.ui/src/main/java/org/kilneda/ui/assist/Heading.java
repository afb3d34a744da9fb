package org.kilneda.ui.assist;

import java.util.List;
import java.util.stream.Stream;
import org.kilneda.ui.Icons;

/** A row of an outline, which stands for the text from {@code start} up to {@code end}. */
record Heading(String label, Icons icon, int start, int end, List<Heading> children) {
  private static final int MOST_CHARACTERS = 100;

  Heading {
    String line =
        label
            .substring(0, Math.min(label.length(), 10 * MOST_CHARACTERS))
            .replaceAll("(\\\\?\\R|\\s)+", " ")
            .strip();
    label = line.length() > MOST_CHARACTERS ? line.substring(0, MOST_CHARACTERS) + "\u2026" : line;
  }

  /** Returns the headings that hold an offset, the outermost first. */
  static List<Heading> pathTo(List<Heading> headings, int offset) {
    return headings.stream()
        .filter(heading -> heading.start <= offset && offset <= heading.end)
        .reduce((earlier, later) -> later)
        .map(
            heading ->
                Stream.concat(Stream.of(heading), pathTo(heading.children, offset).stream())
                    .toList())
        .orElse(List.of());
  }
}
