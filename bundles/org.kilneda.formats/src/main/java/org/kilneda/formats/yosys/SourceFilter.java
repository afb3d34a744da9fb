package org.kilneda.formats.yosys;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blanks what is only for a simulator, since Yosys stops at much of it: code between translate_off
 * and translate_on, and calls of system tasks, each of which leaves an empty statement. All else
 * keeps its line and column.
 */
public final class SourceFilter {
  /** The module that takes the place of {@code notif0}, whose enable Yosys reads inverted. */
  private static final String INVERTING_GATE = "kiln$0";

  /** The modules that filtered text may instantiate. */
  public static final String MODULES =
      "module " + INVERTING_GATE + "(output y, input a, e); assign y = e ? 1'bz : ~a; endmodule\n";

  private static final Pattern TASK =
      Pattern.compile(
          "\\$(f?(display|write|strobe|monitor)[bho]?|monitor(on|off)|fclose|fflush|dump\\w+|finish|stop|timeformat|printtimescale|writemem[bh])");

  /** These stay where they may guard a parameter: outside processes, and in initial ones. */
  private static final Set<String> FAILURES = Set.of("$error", "$fatal");

  /** These give 0, as when there is no file or no argument. */
  private static final Set<String> FUNCTIONS =
      Set.of("$fopen", "$test$plusargs", "$value$plusargs");

  private static final Pattern TRANSLATION =
      Pattern.compile(
          "/[/*]\\s*(?:synopsys|synthesis|pragma|cadence|exemplar|xilinx)\\s+(?:translate|synthesis)_(off|on)\\b");

  /** A vendor's attribute, whose letters Yosys would take for the bits of an initial value. */
  private static final Pattern INIT_TEXT = Pattern.compile("(\\(\\*[^*()]*\\b)init(\\s*=\\s*\")");

  private static final Set<String> NOTES = Set.of("$warning", "$info");
  private static final Set<String> PROCESSES =
      Set.of("initial", "always", "always_ff", "always_comb", "always_latch");
  private static final Set<String> OPENING = Set.of("(", "begin", "case", "casex", "casez");
  private static final Set<String> CLOSING = Set.of(")", "end", "endcase");
  private static final Set<String> CONDITIONALS =
      Set.of("`ifdef", "`ifndef", "`else", "`elsif", "`endif");

  private final List<MatchResult> tokens;
  private final char[] text;

  private SourceFilter(String source) {
    tokens = VerilogText.tokensOf(source).toList();
    text = source.toCharArray();
  }

  public static String apply(String source) {
    return new SourceFilter(translated(INIT_TEXT.matcher(source).replaceAll("$1INIT$2"))).blanked();
  }

  private static String translated(String source) {
    StringBuilder text = new StringBuilder(source);
    int start = -1;
    for (MatchResult comment : VerilogText.commentsOf(source).toList()) {
      Matcher order = TRANSLATION.matcher(comment.group());
      String state = order.lookingAt() ? order.group(1) : "";
      if (state.equals("off") && start < 0) {
        start = comment.start();
      } else if (state.equals("on") && start >= 0) {
        String part = source.substring(start, comment.end());
        text.replace(
            start,
            comment.end(),
            hasWholeConditionals(part) ? part.replaceAll("[^\\n]", " ") : part);
        start = -1;
      }
    }
    return text.toString();
  }

  /** A part that an {@code `ifdef} crosses is left to Yosys, which knows the macros. */
  private static boolean hasWholeConditionals(String part) {
    int depth = 0;
    for (String word :
        VerilogText.tokensOf(part)
            .map(MatchResult::group)
            .filter(CONDITIONALS::contains)
            .toList()) {
      if (depth == 0 && !word.startsWith("`if")) {
        return false;
      }
      depth += word.startsWith("`if") ? 1 : word.equals("`endif") ? -1 : 0;
    }
    return depth == 0;
  }

  private String blanked() {
    int processEnd = -1;
    boolean isInitial = false;
    for (int at = 0; at < tokens.size(); at++) {
      String word = word(at);
      if (PROCESSES.contains(word)) {
        processEnd = endOfStatement(at);
        isInitial = word.equals("initial");
      } else if (word.equals("notif0")) {
        INVERTING_GATE.getChars(0, word.length(), text, tokens.get(at).start());
      } else if (TASK.matcher(word).matches()
          || FUNCTIONS.contains(word)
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
    if (FUNCTIONS.contains(word(start))) {
      text[tokens.get(start).start()] = '0';
    }
  }

  private static boolean isLineEnd(char letter) {
    return letter == '\n' || letter == '\r';
  }

  private String word(int at) {
    return at >= 0 && at < tokens.size() ? tokens.get(at).group() : "";
  }
}
