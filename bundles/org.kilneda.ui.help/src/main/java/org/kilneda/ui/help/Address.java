package org.kilneda.ui.help;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IPath;

/**
 * A place in the manual.
 *
 * @param page a path below {@code docs/}, or empty for the results of a search
 * @param anchor that of a heading, or empty for the top
 * @param query the words that were searched for, which the page highlights
 */
public record Address(String page, String anchor, String query) {
  static final Address CONTENTS = of("README.md");

  /** Parses a link such as {@code ide.md#views}. */
  public static Address of(String link) {
    String[] parts = link.split("#", 2);
    return new Address(parts[0], parts.length > 1 ? parts[1] : "", "");
  }

  static Address search(String query) {
    return new Address("", "", query);
  }

  boolean isSearch() {
    return page.isEmpty();
  }

  boolean isOnTheWeb() {
    return page.contains("://");
  }

  /** Returns where a link on this page leads. */
  Address resolve(String link) {
    Address target = of(link);
    if (target.isOnTheWeb()) {
      return new Address(link, "", "");
    }
    String path =
        target.page.isEmpty()
            ? page
            : IPath.forPosix(page).removeLastSegments(1).append(target.page).toString();
    return new Address(path, target.anchor, isSearch() ? query : "");
  }

  /** Returns a pattern for each word of the query, which matches in any case. */
  List<Pattern> words() {
    return Arrays.stream(query.split("\\s+"))
        .filter(word -> !word.isEmpty())
        .map(word -> Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE))
        .toList();
  }
}
