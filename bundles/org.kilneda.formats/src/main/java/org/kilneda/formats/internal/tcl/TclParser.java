package org.kilneda.formats.internal.tcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * Parses a script into commands and words.
 *
 * <p>It departs from Tcl where files written for VPR or by hand do: a comment may follow a command,
 * a brace may touch the command's name, and the brackets in {@code a[3]} are part of the name.
 */
final class TclParser {
  static final int MAX_NESTING = 100;

  /** Stands for the end of a bare word, where the character that closes a word is asked for. */
  private static final int GAP = ' ';

  private final Scanner in;
  private int depth;
  private int openBrackets;

  TclParser(Scanner in) {
    this.in = in;
  }

  List<Word.Command> script() {
    List<Word.Command> commands = new ArrayList<>();
    for (Optional<Word.Command> next = next(); next.isPresent(); next = next()) {
      commands.add(next.get());
      Budget.requireRoom((long) commands.size() * TclValue.ELEMENT_SIZE);
    }
    return commands;
  }

  /** Parses one more command. A malformed one ends with the line of its fault. */
  Optional<Word.Command> next() {
    if (!skipToCommand()) {
      return Optional.empty();
    }
    Location start = in.location();
    try {
      return Optional.of(command());
    } catch (InputException e) {
      depth = 0;
      openBrackets = 0;
      in.skipLine();
      return Optional.of(
          new Word.Command(List.of(new Word.Malformed(e.diagnostics().get(0))), start));
    }
  }

  /** Passes blanks, separators and comments, and returns whether any text is left. */
  private boolean skipToCommand() {
    for (in.skipBlanksAndLines(); in.sees(";") || in.sees("#"); in.skipBlanksAndLines()) {
      if (in.next() == '#') {
        in.skipLine();
      }
    }
    return in.peek() != Scanner.END;
  }

  private Word.Command command() {
    Location start = in.location();
    boolean takesLevel = in.sees("upvar #") || in.sees("uplevel #");
    List<Word> words = new ArrayList<>();
    words.add(touchesBrace() ? literal(in.takeWhile(c -> c != '{')) : word());
    for (in.skipBlanks(); !endsWord(true); in.skipBlanks()) {
      if (in.sees("#") && !(takesLevel && words.size() == 1)) {
        break;
      }
      words.add(word());
    }
    return new Word.Command(words, start);
  }

  private boolean touchesBrace() {
    int length = 0;
    while (Character.isLetter(in.peek(length)) || in.peek(length) == '_') {
      length++;
    }
    return length > 0 && in.peek(length) == '{';
  }

  private Word word() {
    if (in.take("{*}")) {
      return endsWord(true) ? literal("*") : new Word.Expanded(plainWord());
    }
    return plainWord();
  }

  private Word plainWord() {
    if (!in.sees("{") && !in.sees("\"")) {
      return pieces(GAP);
    }
    Word word = operand().orElseThrow();
    if (!endsWord(true)) {
      throw error(
          in.location(),
          "\"" + (char) in.peek() + "\" follows a closing brace or quote",
          "Put a space between the words.");
    }
    return word;
  }

  /** Parses what braces, quotes or brackets enclose, or a variable, if one of them comes next. */
  Optional<Word> operand() {
    if (in.take("{")) {
      return Optional.of(new Word.Literal(braced()));
    }
    if (in.take("\"")) {
      return Optional.of(pieces('"'));
    }
    return seesSubstitution() ? Optional.of(substitution()) : Optional.empty();
  }

  /**
   * Parses the whole text as if it stood in quotes. Some of {@code \[$} may be named as literal.
   */
  Word quoted(String literalStarts) {
    return pieces(Scanner.END, literalStarts);
  }

  private Word pieces(int until) {
    return pieces(until, "");
  }

  private Word pieces(int until, String literalStarts) {
    Location start = in.location();
    List<Word> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int openIndices = 0;
    while (until == GAP ? !endsWord(openIndices == 0) : in.peek() != until) {
      if (in.peek() == Scanner.END) {
        throw unclosed(until == '"' ? '"' : '(', start);
      } else if (literalStarts.indexOf(in.peek()) >= 0) {
        text.append(in.next());
      } else if (seesIndex() && (!text.isEmpty() || !parts.isEmpty())) {
        openIndices++;
        text.append(in.next());
      } else if (seesSubstitution()) {
        flush(text, parts);
        parts.add(substitution());
      } else {
        openIndices -= in.sees("]") && openIndices > 0 ? 1 : 0;
        text.append(in.nextUnescaped());
      }
    }
    if (until != GAP && until != Scanner.END) {
      in.next();
    }
    flush(text, parts);
    return parts.size() == 1 ? parts.get(0) : new Word.Joined(parts);
  }

  private static void flush(StringBuilder text, List<Word> parts) {
    if (!text.isEmpty()) {
      parts.add(literal(text.toString()));
      text.setLength(0);
    }
  }

  private boolean seesIndex() {
    return in.sees("[") && "0123456789*?$[".indexOf(in.peek(1)) >= 0;
  }

  private boolean seesSubstitution() {
    return in.sees("[")
        || in.sees("${")
        || in.sees("$::")
        || in.sees("$") && Scanner.isNameCharacter(in.peek(1));
  }

  private Word substitution() {
    if (++depth > MAX_NESTING) {
      throw error(
          in.location(), "brackets nest more than " + MAX_NESTING + " deep", "Use variables.");
    }
    Word word = in.next() == '[' ? brackets() : variable();
    depth--;
    return word;
  }

  private Word brackets() {
    Location start = in.location();
    List<Word.Command> commands = new ArrayList<>();
    openBrackets++;
    while (skipToCommand() && !in.sees("]")) {
      commands.add(command());
    }
    openBrackets--;
    if (!in.take("]")) {
      throw unclosed('[', start);
    }
    return new Word.Brackets(commands);
  }

  private Word variable() {
    Location start = in.location();
    if (in.take("{")) {
      return new Word.Variable(new Word.Literal(braced()), start);
    }
    StringBuilder name = new StringBuilder(in.takeWhile(Scanner::isNameCharacter));
    while (in.take("::")) {
      name.append("::").append(in.takeWhile(Scanner::isNameCharacter));
    }
    return new Word.Variable(
        in.take("(")
            ? new Word.Joined(List.of(literal(name + "("), pieces(')'), literal(")")))
            : literal(name.toString()),
        start);
  }

  private TclValue braced() {
    Location start = in.location();
    return in.braced().orElseThrow(() -> unclosed('{', start));
  }

  private boolean endsWord(boolean bracketEnds) {
    return in.seesGap() || in.sees(";") || (bracketEnds && openBrackets > 0 && in.sees("]"));
  }

  private static Word literal(String text) {
    return new Word.Literal(TclValue.of(text));
  }

  private static InputException unclosed(char opening, Location start) {
    return error(start, "a " + opening + " on this line is never closed", "Close it.");
  }

  private static InputException error(Location location, String cause, String remedy) {
    return new InputException("sdc.syntax", location, cause, remedy);
  }
}
