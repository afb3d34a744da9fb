package org.kilneda.formats.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;

/** Changes one setting in the text of a design file, and leaves all else as the user wrote it. */
public final class DesignText {
  private final List<String> lines;
  private final String lineEnd;

  public DesignText(String text) {
    lines = new ArrayList<>(text.lines().toList());
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Gives a key above the options one line for each value; no value removes it. */
  public DesignText setInput(String key, List<String> values) {
    return set(0, optionsLine(), key, values);
  }

  /** Sets an option; no value removes it. */
  public DesignText setOption(String key, Optional<String> value) {
    if (optionsLine() == lines.size() && value.isPresent()) {
      lines.addAll(List.of("", DesignReader.OPTIONS_SECTION));
    }
    return set(
        Math.min(optionsLine() + 1, lines.size()), lines.size(), key, value.stream().toList());
  }

  private DesignText set(int start, int end, String key, List<String> values) {
    Deque<String> rest = new ArrayDeque<>(values);
    List<String> section = lines.subList(start, end);
    int afterKey = -1;
    int afterSettings = 0;
    for (int i = 0; i < section.size(); i++) {
      Optional<DesignLine> line = DesignLine.of(section.get(i), Location.NONE);
      if (line.isPresent() && line.get().key().equals(key)) {
        if (rest.isEmpty()) {
          section.remove(i--);
          continue;
        }
        section.set(i, DesignWriter.lineOf(key, rest.pop()) + line.get().comment());
        afterKey = i + 1;
      }
      afterSettings = line.isPresent() ? i + 1 : afterSettings;
    }
    section.addAll(
        afterKey >= 0 ? afterKey : afterSettings,
        rest.stream().map(value -> DesignWriter.lineOf(key, value)).toList());
    return this;
  }

  private int optionsLine() {
    int index = 0;
    while (index < lines.size()
        && DesignLine.of(lines.get(index), Location.NONE).filter(DesignLine::isSection).isEmpty()) {
      index++;
    }
    return index;
  }

  @Override
  public String toString() {
    return String.join(lineEnd, lines) + lineEnd;
  }
}
