package org.kilneda.core.constraint;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;

/** Finds where a {@link RegularExpression} and the groups in it match, one match after another. */
public final class Captures {
  private final Matcher matcher;

  public Captures(RegularExpression expression, String text) {
    matcher = Pattern.compile(expression.toString()).matcher(text);
  }

  /** Moves on to the first match that starts at or after a position, if there is one. */
  public boolean findFrom(int position) {
    return matcher.find(position);
  }

  /** Returns the number of groups, with the whole match as group 0. */
  public int count() {
    return matcher.groupCount() + 1;
  }

  /** Returns where a group starts, or -1 if it takes no part in the match. */
  public int start(int group) {
    return matcher.start(group);
  }

  public int end(int group) {
    return matcher.end(group);
  }

  /** Returns what a group matches; nothing if there is none or it takes no part. */
  public String text(int group) {
    return group < count() && start(group) >= 0 ? matcher.group(group) : "";
  }
}
