package org.kilneda.formats.sdc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.constraint.RegularExpression;

/** Numbered things by name. A thing may have several names, and a name several things. */
final class NameIndex {
  private static final int[] NONE = {};

  /** What only a regular expression has. */
  private static final Pattern OPERATOR = Pattern.compile("(?<!\\\\)[\\[(|+^]|\\\\[dw]");

  private final Map<String, int[]> byName = new HashMap<>();

  /** The names in order, or {@code null} until a pattern needs them. */
  private String[] sorted;

  void add(String name, int id) {
    byName.merge(
        name,
        new int[] {id},
        (old, one) -> IntStream.concat(Arrays.stream(old), Arrays.stream(one)).toArray());
    sorted = null;
  }

  /** Returns the things with that very name. The caller must not change them. */
  int[] exactly(String name) {
    return byName.getOrDefault(name, NONE);
  }

  /** Returns, in order, the things with that very name, or failing those, all that match. */
  List<Integer> find(NamePattern pattern) {
    int[] exact = exactly(pattern.text());
    if (exact.length == 1 && !pattern.hasWildcard()) {
      return List.of(exact[0]);
    }
    IntStream found = Arrays.stream(exact);
    if (exact.length == 0 || pattern.hasWildcard()) {
      found =
          IntStream.concat(
              found,
              startingWith(pattern.prefix())
                  .filter(name -> pattern.matches(name) || pattern.includesBit(name))
                  .flatMapToInt(name -> Arrays.stream(byName.get(name))));
    }
    return found.sorted().distinct().boxed().toList();
  }

  /**
   * Returns the things whose names match as in VPR, where a name is a regular expression but for
   * {@code .}, which is literal, and {@code *}, which is any text. A bit that a bus lacks, such as
   * {@code a[12]}, is no expression.
   */
  List<Integer> findByExpression(String written) {
    Matcher operator = OPERATOR.matcher(written);
    if (!operator.find()) {
      return List.of();
    }
    String stem = written.substring(0, operator.start());
    if (startingWith(stem + "[").findAny().isPresent() && written.matches(".*\\[[\\d:]+]")) {
      return List.of();
    }
    RegularExpression expression;
    try {
      expression = new RegularExpression(written.replace(".", "\\.").replace("*", ".*"));
    } catch (IllegalArgumentException plainName) {
      return List.of();
    }
    // A wildcard or an escape ends the prefix, and ? may take back the character before it.
    String prefix = written.contains("|") ? "" : stem.split(".?[*?\\\\]", -1)[0];
    return startingWith(prefix)
        .filter(expression::matchesAllOf)
        .flatMapToInt(name -> Arrays.stream(byName.get(name)))
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  private Stream<String> startingWith(String prefix) {
    if (sorted == null) {
      sorted = byName.keySet().toArray(String[]::new);
      Arrays.sort(sorted);
    }
    int first = Arrays.binarySearch(sorted, prefix);
    return Arrays.stream(sorted, first < 0 ? -first - 1 : first, sorted.length)
        .takeWhile(name -> name.startsWith(prefix));
  }
}
