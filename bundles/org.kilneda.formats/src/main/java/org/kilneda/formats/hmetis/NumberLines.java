package org.kilneda.formats.hmetis;

import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/** The lines of whole numbers in a file. A {@code %} starts a comment. */
final class NumberLines {
  private final LineTokenizer lines;
  private final String code;
  private int count;

  NumberLines(InputFile file, String code) {
    this.code = code;
    lines = new LineTokenizer(file);
  }

  boolean next() {
    count = 0;
    while (count == 0 && lines.nextLine()) {
      while (count < lines.count() && lines.firstChar(count) != '%') {
        count++;
      }
    }
    return count > 0;
  }

  boolean startsWithDigit() {
    return Character.isDigit(lines.firstChar(0));
  }

  int count() {
    return count;
  }

  int number(int index, String meaning, int least, int most) {
    int value = lines.integer(index, code, meaning);
    if (value < least || value > most) {
      throw error(meaning + " is " + value, "Give a number from " + least + " to " + most + ".");
    }
    return value;
  }

  InputException error(String cause, String remedy) {
    return lines.error(code, cause, remedy);
  }
}
