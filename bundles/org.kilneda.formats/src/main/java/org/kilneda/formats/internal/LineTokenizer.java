package org.kilneda.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * Steps through the lines of a text and splits each at white space. Lines may end in LF, CRLF or
 * CR; those without a token are skipped. A token becomes a string only when it is asked for.
 */
public final class LineTokenizer {
  /** What a format adds to plain lines of words. */
  public enum Syntax {
    /** A token that starts with {@code #} is a comment, up to the end of the line. */
    COMMENTS,
    /** A backslash at the end of a line joins the next line to it, and separates tokens. */
    CONTINUATIONS,
    /** A token that starts with a double quote runs to the closing one, and keeps both. */
    STRINGS
  }

  private static final char END_OF_FILE_MARK = 0x1a;
  private static final char NO_BREAK_SPACE = 0xa0;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final InputFile file;
  private final String text;
  private final char[] chars;
  private final boolean comments;
  private final boolean continuations;
  private final boolean strings;

  private int position;
  private int positionLine = 1;
  private int line;
  private int count;
  private int[] starts = new int[16];
  private int[] ends = new int[16];

  /** Starts before the first line. */
  public LineTokenizer(InputFile file, Syntax... syntax) {
    List<Syntax> features = Arrays.asList(syntax);
    this.file = file;
    text = file.text();
    chars = text.toCharArray();
    comments = features.contains(Syntax.COMMENTS);
    continuations = features.contains(Syntax.CONTINUATIONS);
    strings = features.contains(Syntax.STRINGS);
  }

  /** Moves to the next line that has a token, or returns false at the end of the text. */
  public boolean nextLine() {
    count = 0;
    while (position < chars.length) {
      char c = chars[position];
      if (isLineBreak(c)) {
        skipLineBreak();
        if (count > 0) {
          return true;
        }
      } else if (isSpace(c)) {
        position++;
      } else if (c == '#' && comments) {
        skipToLineBreak();
      } else if (isContinuation(position)) {
        skipToLineBreak();
        skipLineBreak();
      } else {
        scanToken();
      }
    }
    return count > 0;
  }

  /** Returns the number, from 1, of the line on which the current tokens start. */
  public int line() {
    return line;
  }

  /** Returns the file and {@link #line}. */
  public Location location() {
    return file.at(line);
  }

  /** Returns how many tokens the current line has. */
  public int count() {
    return count;
  }

  /** Returns a token of the current line. */
  public String token(int index) {
    return text.substring(start(index), ends[index]);
  }

  /** Returns whether the current line has this token at this index. */
  public boolean is(int index, String expected) {
    return index < count
        && ends[index] - starts[index] == expected.length()
        && text.startsWith(expected, starts[index]);
  }

  /** Returns the first character of a token. */
  public char firstChar(int index) {
    return chars[start(index)];
  }

  /** Returns the text from a token to the end of the last one, spaced as in the file. */
  public String rest(int index) {
    return text.substring(start(index), ends[count - 1]);
  }

  /**
   * Returns a token as a decimal integer.
   *
   * @param code the diagnostic code to fail with
   * @param meaning what the number stands for, such as "the x coordinate"
   * @throws InputException if the token is absent or is no integer
   */
  public int integer(int index, String code, String meaning) {
    if (index >= count) {
      throw error(code, meaning + " is missing", "Add it, as a whole number.");
    }
    try {
      return Integer.parseInt(text, starts[index], ends[index], 10);
    } catch (NumberFormatException e) {
      throw error(code, meaning + " is \"" + token(index) + "\"", "Write a whole number.");
    }
  }

  /** Returns, for the caller to throw, an error on the current line. */
  public InputException error(String code, String cause, String remedy) {
    return new InputException(code, location(), cause, remedy);
  }

  private int start(int index) {
    return starts[Objects.checkIndex(index, count)];
  }

  private void scanToken() {
    if (count == 0) {
      line = positionLine;
    } else if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = position;
    int end = strings && chars[position] == '"' ? closingQuote(position) : position;
    while (end < chars.length && !endsToken(end)) {
      end++;
    }
    ends[count++] = end;
    position = end;
  }

  private boolean endsToken(int index) {
    char c = chars[index];
    if (c > ' ' && c < NO_BREAK_SPACE && c != '\\') {
      return false;
    }
    return isSpace(c) || isLineBreak(c) || isContinuation(index);
  }

  /** Returns the index of the quote that closes both string and token, else of the opening one. */
  private int closingQuote(int opening) {
    boolean escaped = false;
    for (int i = opening + 1; i < chars.length && !isLineBreak(chars[i]); i++) {
      if (chars[i] == '"' && !escaped) {
        return i + 1 == chars.length || endsToken(i + 1) ? i : opening;
      }
      escaped = chars[i] == '\\' && !escaped;
    }
    return opening;
  }

  private boolean isContinuation(int index) {
    if (chars[index] != '\\' || !continuations) {
      return false;
    }
    int next = index + 1;
    while (next < chars.length && isSpace(chars[next])) {
      next++;
    }
    return next == chars.length
        || isLineBreak(chars[next])
        || (comments && chars[next] == '#' && next > index + 1);
  }

  private void skipToLineBreak() {
    while (position < chars.length && !isLineBreak(chars[position])) {
      position++;
    }
  }

  private void skipLineBreak() {
    position += text.startsWith("\r\n", position) ? 2 : 1;
    positionLine++;
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isSpace(char c) {
    return switch (c) {
      case ' ', '\t', '\f', END_OF_FILE_MARK, NO_BREAK_SPACE, BYTE_ORDER_MARK -> true;
      default -> false;
    };
  }
}
