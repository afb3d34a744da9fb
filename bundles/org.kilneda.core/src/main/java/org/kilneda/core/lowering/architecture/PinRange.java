package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.model.architecture.Spec;

/**
 * A reference such as {@code fle[9:0].in[3:0]}, taken apart.
 *
 * @param text the reference as written
 * @param instances null for all
 * @param bits null for all
 */
record PinRange(String text, String block, Indices instances, String port, Indices bits) {

  /** {@code [last:first]}, which counts from its right end and may count down. */
  record Indices(int first, int last) {
    static Indices all(int count) {
      return new Indices(0, count - 1);
    }

    int size() {
      return Math.abs(last - first) + 1;
    }

    int get(int position) {
      return first <= last ? first + position : first - position;
    }

    int highest() {
      return Math.max(first, last);
    }
  }

  /** Parses references that are separated by blanks. Braces join several into one group. */
  static List<List<PinRange>> parseGroups(
      String text, Spec user, ArchitectureDiagnostics problems) {
    List<List<PinRange>> groups = new ArrayList<>();
    boolean inBraces = false;
    StringTokenizer tokens = new StringTokenizer(tighten(text), " {}", true);
    while (tokens.hasMoreTokens()) {
      String token = tokens.nextToken();
      if (token.equals(inBraces ? "}" : "{")) {
        inBraces = !inBraces;
        if (inBraces) {
          groups.add(new ArrayList<>());
        }
      } else if (!token.equals(" ")) {
        if (!inBraces) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).add(parse(token, user, problems));
      }
    }
    if (inBraces || groups.isEmpty() || groups.contains(List.of())) {
      throw malformed(String.valueOf(text), user, problems);
    }
    return groups;
  }

  /** Parses a single reference. */
  static PinRange parse(String reference, Spec user, ArchitectureDiagnostics problems) {
    String text = tighten(reference);
    int dot = text.indexOf('.');
    if (dot <= 0 || dot == text.length() - 1) {
      throw malformed(text, user, problems);
    }
    String block = text.substring(0, dot);
    String port = text.substring(dot + 1);
    try {
      return new PinRange(text, name(block), indices(block), name(port), indices(port));
    } catch (NumberFormatException e) {
      throw malformed(text, user, problems);
    }
  }

  /** Leaves single blanks between references, and none inside one. */
  private static String tighten(String text) {
    StringBuilder tight = new StringBuilder();
    for (StringTokenizer words = new StringTokenizer(text == null ? "" : text);
        words.hasMoreTokens(); ) {
      String word = words.nextToken();
      if (!tight.isEmpty()
          && ".[:".indexOf(tight.charAt(tight.length() - 1)) < 0
          && ".[:]".indexOf(word.charAt(0)) < 0) {
        tight.append(' ');
      }
      tight.append(word);
    }
    return tight.toString();
  }

  private static String name(String part) {
    int bracket = part.indexOf('[');
    return bracket < 0 ? part : part.substring(0, bracket);
  }

  private static Indices indices(String part) {
    int bracket = part.indexOf('[');
    if (bracket < 0) {
      return null;
    }
    if (!part.endsWith("]") || part.indexOf('-', bracket) >= 0) {
      throw new NumberFormatException(part);
    }
    // Published architectures have doubled closing brackets, which VPR passes over.
    String inside = part.substring(bracket + 1).replaceFirst("]+$", "");
    int colon = inside.indexOf(':');
    int first = Integer.parseInt(inside.substring(colon + 1));
    return new Indices(first, colon < 0 ? first : Integer.parseInt(inside.substring(0, colon)));
  }

  private static InputException malformed(
      String text, Spec user, ArchitectureDiagnostics problems) {
    return problems.error(
        user,
        "bad-pin-range",
        "\"" + text + "\" does not name pins",
        "Write block.port, with ranges if you need them: fle[9:0].in[3:0].");
  }
}
