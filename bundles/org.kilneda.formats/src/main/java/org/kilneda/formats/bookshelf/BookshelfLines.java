package org.kilneda.formats.bookshelf;

import java.util.Map;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/** Parses and checks the lines of Bookshelf files, for all their readers. */
final class BookshelfLines {
  static final String CODE = "bookshelf.syntax";

  private BookshelfLines() {}

  static LineTokenizer of(InputFile file) {
    return new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
  }

  /** Checks the number of words on a line. */
  static void require(LineTokenizer line, int least, int most, String form) {
    if (line.count() < least || line.count() > most) {
      throw unexpected(line, form);
    }
  }

  /** Checks the number of words on a line, and that the first is a keyword. */
  static void require(LineTokenizer line, String keyword, int least, int most, String form) {
    require(line, least, most, form);
    if (!line.is(0, keyword)) {
      throw unexpected(line, form);
    }
  }

  static InputException unexpected(LineTokenizer line, String form) {
    return line.error(
        CODE,
        "a line that starts with \""
            + line.token(0)
            + "\" and has "
            + (line.count() == 1 ? "one word" : line.count() + " words")
            + " does not belong here",
        "Write \"" + form + "\".");
  }

  /** Moves to the next line of a block, and returns false if that is its end. */
  static boolean nextWithin(LineTokenizer line, Location start, String... end) {
    if (!line.nextLine()) {
      throw new InputException(
          CODE,
          start,
          "the file ends before \"" + String.join(" ", end) + "\"",
          "Add that line, or copy the file again.");
    }
    return line.count() != end.length
        || !line.is(0, end[0])
        || !line.is(end.length - 1, end[end.length - 1]);
  }

  /** Returns a word as a whole number between two bounds. */
  static int number(LineTokenizer line, int index, String meaning, int least, int most) {
    int value = line.integer(index, CODE, meaning);
    if (value < least || value > most) {
      throw line.error(
          "bookshelf.range",
          meaning + " is " + value,
          "Give a number from " + least + " to " + most + ".");
    }
    return value;
  }

  /** Returns the cell that a line starts with. */
  static int cellNamed(LineTokenizer line, Map<String, Integer> numbers) {
    Integer cell = numbers.get(line.token(0));
    if (cell == null) {
      throw line.error(
          "bookshelf.unknown-cell",
          "there is no cell \"" + line.token(0) + "\"",
          "Check that this file belongs to the design's .nodes file.");
    }
    return cell;
  }
}
