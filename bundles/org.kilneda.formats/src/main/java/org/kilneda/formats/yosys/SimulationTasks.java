package org.kilneda.formats.yosys;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Blanks the calls of system tasks that only a simulator can carry out, since Yosys stops at many
 * of them. Each leaves an empty statement, and all else keeps its line and column.
 */
public final class SimulationTasks {
  private static final Pattern TASK =
      Pattern.compile(
          "\\$(f?(display|write|strobe|monitor)[bho]?|monitor(on|off)|fclose|fflush|dump\\w+|finish|stop|timeformat|printtimescale|writemem[bh])");

  /** These stay where they may guard a parameter: outside processes, and in initial ones. */
  private static final Set<String> FAILURES = Set.of("$error", "$fatal");

  private static final Set<String> NOTES = Set.of("$warning", "$info");
  private static final Set<String> OPENING = Set.of("(", "begin", "case", "casex", "casez");
  private static final Set<String> CLOSING = Set.of(")", "end", "endcase");
  private static final Set<String> CONDITIONALS =
      Set.of("`ifdef", "`ifndef", "`else", "`elsif", "`endif");

  private final List<MatchResult> tokens;
  private final char[] text;

  private SimulationTasks(String source) {
    tokens = VerilogText.tokensOf(source).toList();
    text = source.toCharArray();
  }

  public static String removedFrom(String source) {
    return new SimulationTasks(source).blanked();
  }

  private String blanked() {
    int processEnd = -1;
    boolean isInitial = false;
    for (int at = 0; at < tokens.size(); at++) {
      String word = word(at);
      if (word.matches("initial|always(_ff|_comb|_latch)?")) {
        processEnd = endOfStatement(at);
        isInitial = word.equals("initial");
      } else if (TASK.matcher(word).matches()
          || at < processEnd && (NOTES.contains(word) || !isInitial && FAILURES.contains(word))) {
        blankCall(at);
      }
    }
    return new String(text);
  }

  private int endOfStatement(int start) {
    int depth = 0;
    int at = start;
    for (; at < tokens.size() && !word(at).equals("endmodule"); at++) {
      depth += OPENING.contains(word(at)) ? 1 : CLOSING.contains(word(at)) ? -1 : 0;
      if (depth <= 0 && word(at).matches(";|end|endcase") && !word(at + 1).equals("else")) {
        break;
      }
    }
    return at;
  }

  private void blankCall(int start) {
    int last = start;
    for (int depth = 0; depth > 0 || last == start && word(last + 1).equals("("); ) {
      String word = word(++last);
      if (word.isEmpty() || word.equals(";") || CONDITIONALS.contains(word)) {
        return;
      }
      depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
    }
    // Only an assertion has an else straight after a bracket, and Yosys reads none there.
    int first = word(start - 1).equals("else") && word(start - 2).equals(")") ? start - 1 : start;
    for (int i = tokens.get(first).start(); i < tokens.get(last).end(); i++) {
      boolean continuesMacro = text[i] == '\\' && i + 1 < text.length && isLineEnd(text[i + 1]);
      text[i] = isLineEnd(text[i]) || continuesMacro ? text[i] : ' ';
    }
  }

  private static boolean isLineEnd(char letter) {
    return letter == '\n' || letter == '\r';
  }

  private String word(int at) {
    return at >= 0 && at < tokens.size() ? tokens.get(at).group() : "";
  }
}
