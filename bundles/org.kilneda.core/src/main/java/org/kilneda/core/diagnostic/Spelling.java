package org.kilneda.core.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Suggests the known name that is closest to a mistyped one, for error messages. */
public final class Spelling {
  private static final int MOST_EDITS = 3;
  private static final int LETTERS_PER_EDIT = 4;

  /** No one types a longer name, and comparing takes the square of its length. */
  private static final int LONGEST_NAME = 200;

  private Spelling() {}

  /** Returns a question and a blank, to put before a remedy, or nothing if no name is close. */
  public static String hint(String typed, Collection<String> known) {
    String nearest = null;
    int least = Math.min(MOST_EDITS, 1 + (typed.length() - 1) / LETTERS_PER_EDIT) + 1;
    for (String name : typed.length() > LONGEST_NAME ? List.<String>of() : known) {
      if (Math.abs(name.length() - typed.length()) < least) {
        int edits = editsBetween(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (edits < least && edits < name.length()) {
          least = edits;
          nearest = name;
        }
      }
    }
    return nearest == null ? "" : "Did you mean \"" + nearest + "\"? ";
  }

  /** Counts letters that are added, dropped, changed or swapped with a neighbour. */
  private static int editsBetween(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int changed = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[one.length()][other.length()];
  }
}
