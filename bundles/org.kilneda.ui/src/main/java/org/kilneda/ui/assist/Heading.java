package org.kilneda.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.ui.Icons;

/** A row of an outline, which stands for the text from {@code start} up to {@code end}. */
record Heading(String label, Icons icon, int start, int end, List<Heading> children) {
  private static final int MOST_CHARACTERS = 100;
  static final int MOST_ROWS = 200;

  Heading {
    String line =
        label
            .substring(0, Math.min(label.length(), 10 * MOST_CHARACTERS))
            .replaceAll("(\\\\?\\R|\\s)+", " ")
            .strip();
    label = line.length() > MOST_CHARACTERS ? line.substring(0, MOST_CHARACTERS) + "\u2026" : line;
    children = grouped(children);
  }

  /** Returns some headings, in groups if they are too many for a tree to show at once. */
  static List<Heading> grouped(List<Heading> headings) {
    if (headings.size() <= MOST_ROWS) {
      return headings;
    }
    List<Heading> groups = new ArrayList<>();
    for (int first = 0; first < headings.size(); first += MOST_ROWS) {
      List<Heading> rows = headings.subList(first, Math.min(first + MOST_ROWS, headings.size()));
      groups.add(
          new Heading(
              first + 1 + " to " + (first + rows.size()),
              Icons.SCOPE,
              rows.get(0).start,
              rows.get(rows.size() - 1).end,
              rows));
    }
    return grouped(groups);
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
