package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/**
 * Runs the part of Tcl that constraint files use: commands, words, braces, quotes, brackets,
 * variables, comments and continuations.
 *
 * <p>It departs from Tcl where files written for VPR or by hand do: a comment may follow a command,
 * a brace may touch the command's name, and the brackets in {@code a[3]} are part of the name.
 */
final class TclScript {
  static final int MAX_NESTING = 100;

  /** The code of the error that ends a script, since the next command might cost as much again. */
  static final String TOO_LARGE = "sdc.too-large";

  private static final int MAX_WORD_LENGTH = 1 << 24;
  private static final int MAX_ERRORS = 100;
  private static final char END = '\0';

  /** What gives commands and variables their meaning. */
  interface Interpreter {
    /** Does nothing, and finds no fault. */
    Interpreter IDLE =
        new Interpreter() {
          @Override
          public TclValue run(TclCommand command) {
            return TclValue.EMPTY;
          }

          @Override
          public TclValue variable(String name, Location where) {
            return TclValue.EMPTY;
          }
        };

    TclValue run(TclCommand command);

    TclValue variable(String name, Location where);
  }

  private final String text;
  private final Location file;
  private final Interpreter interpreter;
  private int at;
  private int line;

  /** Prepares a text that begins at {@code start}, with line feeds between its lines. */
  TclScript(String text, Location start, Interpreter interpreter) {
    this.text = text;
    this.interpreter = interpreter;
    file = start;
    line = start.line();
  }

  /** Runs every command, and returns the errors of those that fail. */
  List<Diagnostic> run() {
    List<Diagnostic> errors = new ArrayList<>();
    while (skipToCommand() && errors.size() < MAX_ERRORS) {
      int start = at;
      int firstLine = line;
      try {
        command(0);
      } catch (InputException e) {
        errors.addAll(e.diagnostics());
        if (e.diagnostics().get(0).code().equals(TOO_LARGE)) {
          break;
        }
        at = start;
        line = firstLine;
        skipCommand();
      }
    }
    return errors;
  }

  /** Reads a command without running it. If it is malformed, it ends with the line of the fault. */
  private void skipCommand() {
    TclScript rest = new TclScript(text, file.atLine(line), Interpreter.IDLE);
    rest.at = at;
    try {
      rest.command(0);
    } catch (InputException malformed) {
      rest.skipLine();
    }
    at = rest.at;
    line = rest.line;
  }

  /** Passes blanks, separators and comments, and returns whether any text is left. */
  private boolean skipToCommand() {
    for (skipBlanks(); peek() == '\n' || peek() == ';' || peek() == '#'; skipBlanks()) {
      if (next() == '#') {
        skipLine();
      }
    }
    return peek() != END;
  }

  /** Returns the text with its variables and bracketed commands replaced, as within quotes. */
  String substitute(int depth) {
    return pieces(END, depth).text();
  }

  static boolean isBlank(char c) {
    return c != '\n' && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  /** Runs the commands in brackets, and returns the value of the last. */
  private TclValue commands(int depth) {
    int firstLine = line;
    if (depth > MAX_NESTING) {
      throw error(line, "brackets nest more than " + MAX_NESTING + " deep", "Use variables.");
    }
    TclValue result = TclValue.EMPTY;
    while (skipToCommand() && peek() != ']') {
      result = command(depth);
    }
    if (next() == END) {
      throw unclosed('[', firstLine);
    }
    return result;
  }

  private TclValue command(int depth) {
    Location where = file.atLine(line);
    int start = at;
    while (Character.isLetter(peek()) || peek() == '_') {
      next();
    }
    if (peek() != '{' || at == start) {
      at = start;
    }
    String name = at > start ? text.substring(start, at) : word(depth).text();
    List<TclValue> words = new ArrayList<>();
    for (skipBlanks(); !endsWord(depth) && peek() != '#'; skipBlanks()) {
      words.add(word(depth));
    }
    return interpreter.run(new TclCommand(name, words, where, depth));
  }

  private TclValue word(int depth) {
    if (peek() != '{' && peek() != '"') {
      return pieces(' ', depth);
    }
    TclValue value = next() == '{' ? braced() : pieces('"', depth);
    if (!endsWord(depth)) {
      throw error(
          line,
          "\"" + peek() + "\" follows a closing brace or quote",
          "Put a space between the words.");
    }
    return value;
  }

  private TclValue braced() {
    int firstLine = line;
    StringBuilder word = new StringBuilder();
    for (int open = 1; ; ) {
      if (skipContinuation()) {
        word.append(' ');
        continue;
      }
      char c = next();
      if (c == END) {
        throw unclosed('{', firstLine);
      }
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open == 0) {
        return TclValue.of(word.toString());
      }
      word.append(c);
      if (c == '\\') {
        word.append(next());
      }
    }
  }

  /** Reads up to a quote, to the end of the text, or, given a space, to the end of a bare word. */
  private TclValue pieces(char until, int depth) {
    int firstLine = line;
    StringBuilder word = new StringBuilder();
    List<TclValue> collections = new ArrayList<>();
    long collected = 0;
    int openIndices = 0;
    while (until == ' ' ? !endsWord(openIndices > 0 ? 0 : depth) : peek() != until) {
      char c = skipContinuation() ? ' ' : next();
      if (c == END) {
        throw unclosed('"', firstLine);
      } else if (c == '\\' && peek() != END) {
        word.append(next());
      } else if (c == '[' && word.length() > 0 && startsIndex(peek())) {
        openIndices++;
        word.append(c);
      } else if (c == '[' || (c == '$' && (peek() == '{' || isNameCharacter(peek())))) {
        TclValue value = c == '[' ? commands(depth + 1) : variable();
        if (value.isCollection()) {
          collections.add(value);
          collected += value.size();
        } else {
          word.append(value.text());
        }
      } else {
        openIndices -= c == ']' ? 1 : 0;
        word.append(c);
      }
      if (word.length() + collected > MAX_WORD_LENGTH) {
        throw new InputException(
            TOO_LARGE,
            file.atLine(line),
            "a word is over " + MAX_WORD_LENGTH + " characters long",
            "Shorten it.");
      }
    }
    if (until == '"') {
      next();
    }
    if (collections.isEmpty()) {
      return TclValue.of(word.toString());
    }
    if (!word.toString().isBlank()) {
      throw error(line, "the result of a query is joined to other text", "Put a space between.");
    }
    return collections.size() == 1 ? collections.get(0) : TclValue.join(collections);
  }

  private TclValue variable() {
    if (peek() == '{') {
      next();
      return interpreter.variable(braced().text(), file.atLine(line));
    }
    int start = at;
    while (isNameCharacter(peek())) {
      next();
    }
    return interpreter.variable(text.substring(start, at), file.atLine(line));
  }

  private static boolean startsIndex(char c) {
    return Character.isDigit(c) || c == '*' || c == '?' || c == '$';
  }

  static boolean isNameCharacter(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private boolean endsWord(int depth) {
    char c = peek();
    return c == END
        || c == '\n'
        || c == ';'
        || isBlank(c)
        || (c == ']' && depth > 0)
        || continuationEnd() >= 0;
  }

  private void skipBlanks() {
    do {
      while (isBlank(peek())) {
        next();
      }
    } while (skipContinuation());
  }

  /** As in Tcl, a continuation extends a comment, so a command is commented out as a whole. */
  private void skipLine() {
    while (peek() != '\n' && peek() != END) {
      if (!skipContinuation()) {
        next();
      }
    }
  }

  private boolean skipContinuation() {
    int end = continuationEnd();
    while (at < end) {
      next();
    }
    return end >= 0;
  }

  /** Returns where a backslash that ends its line, but for blanks, is over; else -1. */
  private int continuationEnd() {
    if (peek() != '\\') {
      return -1;
    }
    int end = at + 1;
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    return end == text.length() ? end : text.charAt(end) == '\n' ? end + 1 : -1;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private char next() {
    char c = peek();
    at += c == END ? 0 : 1;
    line += c == '\n' ? 1 : 0;
    return c;
  }

  private InputException unclosed(char opening, int firstLine) {
    return error(firstLine, "a " + opening + " on this line is never closed", "Close it.");
  }

  private InputException error(int atLine, String cause, String remedy) {
    return new InputException("sdc.syntax", file.atLine(atLine), cause, remedy);
  }
}
