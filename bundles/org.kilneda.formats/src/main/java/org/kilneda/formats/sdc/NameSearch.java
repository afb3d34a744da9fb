package org.kilneda.formats.sdc;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.constraint.RegularExpression;

/**
 * The way in which a query reads its patterns.
 *
 * @param isHierarchical whether a pattern may also be the end of a name, after a separator
 */
record NameSearch(boolean isHierarchical, boolean ignoresCase) {
  static final NameSearch PLAIN = new NameSearch(false, false);

  /** What only a regular expression has. */
  private static final Pattern OPERATOR = Pattern.compile("(?<!\\\\)[\\[(|+^]|\\\\[dw]");

  /** The parts of a regular expression that are not known to stand for themselves. */
  private static final Pattern NOT_LITERAL =
      Pattern.compile("(?s)\\\\[xpPQ0-9].*|\\\\.|[\\[(].*[\\])]|\\w?(?:[*?]|\\{[^}]*})|\\W");

  /** Returns, in order, the things with that very name, or failing those, all that match. */
  List<Integer> byPattern(NameIndex index, String written) {
    NamePattern pattern = new NamePattern(written, ignoresCase);
    List<Integer> exact = index.exactly(pattern.text());
    if (!exact.isEmpty() && !pattern.hasWildcard() && equals(PLAIN)) {
      return exact;
    }
    NamePattern below = new NamePattern("*/" + written, ignoresCase);
    NamePattern bitsBelow = new NamePattern("*/" + written + "[*]", ignoresCase);
    return index.search(
        pattern.literals(),
        name ->
            pattern.covers(name)
                || isHierarchical && (below.matches(name) || bitsBelow.matches(name)));
  }

  /**
   * Returns the things whose whole names a regular expression matches, with their separators as
   * they are or as slashes.
   *
   * @throws IllegalArgumentException if it is none
   */
  List<Integer> byExpression(NameIndex index, String expression) {
    Predicate<String> test =
        expression(isHierarchical ? "(.*[./|])?(" + expression + ")" : expression);
    boolean hasChoice = expression.contains("|") || expression.contains("(?");
    return index.search(hasChoice ? List.of() : List.of(NOT_LITERAL.split(expression)), test);
  }

  /** Returns the test that {@link #byExpression} puts a whole name to. */
  Predicate<String> expression(String text) {
    RegularExpression expression = new RegularExpression(ignoresCase ? "(?i)" + text : text);
    boolean hasSlash = text.contains("/");
    return name ->
        expression.matchesAllOf(name)
            || hasSlash && expression.matchesAllOf(name.replace('.', '/').replace('|', '/'));
  }

  /**
   * Returns the things whose names match as in VPR, where a name is a regular expression but for
   * {@code .}, which is literal, and {@code *}, which is any text. A bit that a bus lacks, such as
   * {@code a[12]}, is no expression.
   */
  List<Integer> asInVpr(NameIndex index, String written, boolean hasHierarchy) {
    Matcher operator = OPERATOR.matcher(written);
    if (!operator.find()) {
      return List.of();
    }
    String bus = written.substring(0, operator.start()) + "[";
    if (written.matches(".*\\[[\\d:]+]")
        && !index.search(List.of(bus), name -> name.startsWith(bus)).isEmpty()) {
      return List.of();
    }
    // Quartus's *|sync|d is a path, and must not match everything as three alternatives would.
    String[] parts = written.split("\\|");
    boolean isPath =
        parts.length > 1
            && Arrays.stream(parts)
                .anyMatch(
                    part ->
                        part.matches("\\**")
                            || hasHierarchy
                                && !written.contains("(")
                                && matchAsInVpr(index, part).isEmpty());
    return isPath ? List.of() : matchAsInVpr(index, written);
  }

  /** Returns whether a name has what only a regular expression has. */
  static boolean hasOperator(String written) {
    return OPERATOR.matcher(written).find();
  }

  private List<Integer> matchAsInVpr(NameIndex index, String written) {
    try {
      return byExpression(index, written.replace(".", "\\.").replace("*", ".*"));
    } catch (IllegalArgumentException plainName) {
      return List.of();
    }
  }
}
