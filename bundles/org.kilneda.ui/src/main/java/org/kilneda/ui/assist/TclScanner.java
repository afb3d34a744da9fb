package org.kilneda.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.kilneda.ui.assist.TclCommand.Word;

/**
 * Finds where the commands and words of a script are. Unlike the interpreter's parser, it keeps
 * their offsets, and takes whatever is left open to run to the end of the text.
 */
final class TclScanner {
  private static final int MOST_NESTING = 100;
  private static final char NO_CLOSER = '\n';

  /** The commands whose words in braces may be scripts. */
  private static final Set<String> WITH_BODY =
      Set.of(
          "if",
          "for",
          "while",
          "catch",
          "eval",
          "foreach",
          "foreach_in_collection",
          "lmap",
          "proc");

  private final String text;
  private int at;
  private int depth;

  private TclScanner(String text) {
    this.text = text;
  }

  static List<TclCommand> scan(String text) {
    return new TclScanner(text).script(NO_CLOSER);
  }

  private boolean sees(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private boolean isOver(char closer) {
    return at >= text.length() || closer != NO_CLOSER && text.charAt(at) == closer;
  }

  private boolean seesContinuation() {
    return text.startsWith("\\\n", at) || text.startsWith("\\\r", at);
  }

  /** Passes one character, or an escape. */
  private void advance() {
    at = Math.min(text.length(), at + (text.startsWith("\\\r\n", at) ? 3 : sees("\\") ? 2 : 1));
  }

  private List<TclCommand> script(char closer) {
    List<TclCommand> commands = new ArrayList<>();
    while (!isOver(closer)) {
      List<Word> words = new ArrayList<>();
      while (!isOver(closer) && !sees("\r\n;")) {
        if (sees(" \t") || seesContinuation()) {
          advance();
        } else if (sees("#")) {
          while (at < text.length() && !sees("\r\n")) {
            advance();
          }
        } else {
          words.add(word(closer, takesBody(words)));
        }
      }
      if (!words.isEmpty()) {
        commands.add(
            new TclCommand(words.get(0).start(), words.get(words.size() - 1).end(), words));
      }
      at += isOver(closer) ? 0 : 1;
    }
    return commands;
  }

  /**
   * The variables and the list of a loop, and the parameters of a procedure, come before the body.
   */
  private static boolean takesBody(List<Word> before) {
    String name = before.isEmpty() ? "" : before.get(0).text();
    return WITH_BODY.contains(name) && (before.size() >= 3 || !name.matches("foreach.*|lmap|proc"));
  }

  private Word word(char closer, boolean isBody) {
    int start = at;
    List<TclCommand> inner = new ArrayList<>();
    if (sees("{") && isBody && depth < MOST_NESTING) {
      inner.addAll(nested('}'));
    } else if (sees("{")) {
      int open = 0;
      do {
        open += sees("{") ? 1 : sees("}") ? -1 : 0;
        advance();
      } while (open > 0 && at < text.length());
    } else if (sees("\"")) {
      at++;
      substituted(inner, () -> isOver('"'));
      advance();
    } else {
      substituted(inner, () -> isOver(closer) || sees(" \t\r\n;") || seesContinuation());
    }
    return new Word(start, text.substring(start, at), inner);
  }

  /**
   * Passes a word in which brackets hold commands, but for those of a name such as {@code a[3]}.
   */
  private void substituted(List<TclCommand> inner, BooleanSupplier isEnd) {
    int start = at;
    int open = 0;
    while (open > 0 && sees("]}") || !isEnd.getAsBoolean()) {
      boolean isIndex =
          at > start
              && at + 1 < text.length()
              && "0123456789*?$[".indexOf(text.charAt(at + 1)) >= 0;
      if (sees("[") && !isIndex && depth < MOST_NESTING) {
        inner.addAll(nested(']'));
      } else {
        open += sees("[{") ? 1 : open > 0 && sees("]}") ? -1 : 0;
        advance();
      }
    }
  }

  private List<TclCommand> nested(char closer) {
    at++;
    depth++;
    List<TclCommand> commands = script(closer);
    depth--;
    advance();
    return commands;
  }
}
