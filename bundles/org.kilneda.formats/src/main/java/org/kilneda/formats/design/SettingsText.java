package org.kilneda.formats.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.SettingLine;

/**
 * Changes single settings in the text of a design or variation file, and leaves all else as the
 * user wrote it. A section goes by its heading, brackets included.
 */
public final class SettingsText {
  /** Stands for the lines above the first heading. */
  public static final String TOP = "";

  private final List<String> lines;
  private final String lineEnd;

  public SettingsText(String text) {
    lines = new ArrayList<>(text.lines().toList());
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Returns the headings in order. */
  public List<String> sections() {
    return lines.stream().map(SettingsText::headingOf).flatMap(Optional::stream).toList();
  }

  /** Returns the value of a key, unless there is none or its line is malformed. */
  public Optional<String> get(String section, String key) {
    try {
      return bodyOf(section).stream()
          .flatMap(text -> SettingLine.of(text, Location.NONE).stream())
          .filter(line -> line.key().equals(key))
          .map(SettingLine::value)
          .findFirst();
    } catch (InputException malformed) {
      return Optional.empty();
    }
  }

  /** Appends a section, unless it is there. */
  public SettingsText add(String section) {
    if (!section.equals(TOP) && indexOf(section) < 0) {
      lines.addAll(List.of("", section));
    }
    return this;
  }

  /** Removes a section with its settings. Comments after the last of them stay. */
  public SettingsText remove(String section) {
    int heading = indexOf(section);
    if (heading >= 0) {
      int start = heading > 0 && lines.get(heading - 1).isBlank() ? heading - 1 : heading;
      lines.subList(start, heading + 1 + endOfSettings(bodyOf(section))).clear();
    }
    return this;
  }

  /** Gives a key one line for each value; no value removes it. */
  public SettingsText set(String section, String key, List<String> values) {
    if (!values.isEmpty()) {
      add(section);
    }
    Deque<String> rest = new ArrayDeque<>(values);
    List<String> body = bodyOf(section);
    int afterKey = -1;
    for (int i = 0; i < body.size(); i++) {
      Optional<SettingLine> line = SettingLine.of(body.get(i), Location.NONE);
      if (line.isPresent() && line.get().key().equals(key)) {
        if (rest.isEmpty()) {
          body.remove(i--);
        } else {
          body.set(i, DesignWriter.lineOf(key, rest.pop()) + line.get().comment());
          afterKey = i + 1;
        }
      }
    }
    body.addAll(
        afterKey >= 0 ? afterKey : endOfSettings(body),
        rest.stream().map(value -> DesignWriter.lineOf(key, value)).toList());
    return this;
  }

  private static int endOfSettings(List<String> body) {
    int end = body.size();
    while (end > 0 && SettingLine.of(body.get(end - 1), Location.NONE).isEmpty()) {
      end--;
    }
    return end;
  }

  /** Returns a live view of the lines below a heading, up to the next that differs. */
  private List<String> bodyOf(String section) {
    int start = indexOf(section) + 1;
    if (start == 0 && !section.equals(TOP)) {
      return new ArrayList<>();
    }
    int end = start;
    while (end < lines.size() && headingOf(lines.get(end)).orElse(section).equals(section)) {
      end++;
    }
    return lines.subList(start, end);
  }

  private int indexOf(String section) {
    return lines.stream().map(SettingsText::headingOf).toList().indexOf(Optional.of(section));
  }

  private static Optional<String> headingOf(String text) {
    return SettingLine.of(text, Location.NONE)
        .filter(SettingLine::isSection)
        .map(SettingLine::section);
  }

  @Override
  public String toString() {
    return String.join(lineEnd, lines) + lineEnd;
  }
}
