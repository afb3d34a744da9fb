package org.kilneda.flow.internal.postroute;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** One scope of names. It hands out each name once, and spells names for Verilog. */
final class Names {
  /**
   * Verilog allows only printable ASCII in a name, and preprocessors take a backtick or the start
   * of a comment for what it is even there.
   */
  private static final Pattern UNPRINTABLE = Pattern.compile("[^!-~]|`|(?<=/)\\*");

  private static final Pattern NOT_PLAIN = Pattern.compile("\\W");

  /**
   * Names that need no escape, since no keyword has a capital or ends in an underscore and digits.
   */
  private static final Pattern NO_KEYWORD = Pattern.compile("[A-Z]\\w*|[a-z]\\w*_\\d+");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Returns the name itself if it is free, and otherwise with a number after it. */
  String claim(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "_" + (repeats.merge(wanted, 1, Integer::sum) + 1);
    }
    return name;
  }

  /** Returns a name in letters, digits and underscores, which no format needs to escape. */
  static String plain(String name) {
    return NOT_PLAIN.matcher(name).replaceAll("_");
  }

  /** Returns a name with underscores for the characters that Verilog cannot escape. */
  static String printable(String name) {
    return UNPRINTABLE.matcher(name).replaceAll("_");
  }

  /** Spells a printable name in Verilog, to which an escaped name equals the same one unescaped. */
  static String inVerilog(String name) {
    return NO_KEYWORD.matcher(name).matches() ? name : "\\" + name + " ";
  }
}
