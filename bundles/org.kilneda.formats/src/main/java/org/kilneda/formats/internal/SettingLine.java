package org.kilneda.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * A line of a design or variation file that is neither blank nor a comment. A value runs to the end
 * of the line or to a {@code #} after a space. Double quotes protect it, and a quote within them is
 * doubled; backslashes mean nothing special, since Windows paths are full of them.
 */
public record SettingLine(String text, Location location) {
  private static final char NO_BREAK_SPACE = 0xa0;

  public static List<SettingLine> split(InputFile file) {
    List<SettingLine> lines = new ArrayList<>();
    int number = 0;
    for (String raw : file.text().lines().toList()) {
      of(raw, file.at(++number)).ifPresent(lines::add);
    }
    return lines;
  }

  public static Optional<SettingLine> of(String raw, Location location) {
    String text = raw.replace(NO_BREAK_SPACE, ' ').strip();
    return isBlankOrComment(text) ? Optional.empty() : Optional.of(new SettingLine(text, location));
  }

  /** Returns what must stand right of the equals sign for {@link #value} to give this value. */
  public static String quote(String value) {
    boolean plain =
        !value.isEmpty()
            && value.charAt(0) != '"'
            && value.indexOf('#') < 0
            && value.equals(value.strip());
    return plain ? value : '"' + value.replace("\"", "\"\"") + '"';
  }

  public boolean isSection() {
    return text.charAt(0) == '[';
  }

  /** Returns the name of the section, in its brackets. */
  public String section() {
    return withoutComment(text).replace('\t', ' ');
  }

  /** Returns the text left of the equals sign, or nothing if there is no such sign. */
  public String key() {
    return text.substring(0, Math.max(0, withoutComment(text).indexOf('='))).strip();
  }

  public String value() {
    if (key().isEmpty()) {
      throw error(
          "file.syntax",
          "this line is not of the form \"key = value\"",
          "Write a setting, or start the line with # to make it a comment.");
    }
    String right = text.substring(text.indexOf('=') + 1).strip();
    if (isBlankOrComment(right)) {
      throw error(
          "file.syntax", "\"" + key() + "\" has no value", "Give it one, or remove the line.");
    }
    return right.charAt(0) == '"' ? unquote(right) : withoutComment(right);
  }

  /** Returns the comment after the value, with the blanks before it, or the empty text. */
  public String comment() {
    String right = text.substring(text.indexOf('=') + 1).strip();
    int close = right.startsWith("\"") ? closingQuote(right) : -1;
    return close < 0 ? text.substring(withoutComment(text).length()) : right.substring(close + 1);
  }

  public InputException error(String code, String cause, String remedy) {
    return new InputException(code, location, cause, remedy);
  }

  private static int closingQuote(String quoted) {
    int close = quoted.indexOf('"', 1);
    while (close >= 0 && quoted.startsWith("\"\"", close)) {
      close = quoted.indexOf('"', close + 2);
    }
    return close;
  }

  private String unquote(String quoted) {
    int close = closingQuote(quoted);
    if (close < 0 || !isBlankOrComment(quoted.substring(close + 1).strip())) {
      throw error(
          "file.syntax",
          "the value of \"" + key() + "\" starts with a quote but does not end with one",
          "Put the whole value in quotes, and double any quote inside it.");
    }
    return quoted.substring(1, close).replace("\"\"", "\"");
  }

  private static boolean isBlankOrComment(String stripped) {
    return stripped.isEmpty() || stripped.charAt(0) == '#';
  }

  private static String withoutComment(String text) {
    for (int i = 1; i < text.length(); i++) {
      if (text.charAt(i) == '#' && Character.isWhitespace(text.charAt(i - 1))) {
        return text.substring(0, i).strip();
      }
    }
    return text;
  }
}
