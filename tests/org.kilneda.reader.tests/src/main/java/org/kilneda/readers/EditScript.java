package org.kilneda.readers;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A fuzzer's input, read as a few edits of a sample. Changing bytes seldom gets past a parser's
 * syntax; changing words and lines reaches the code that looks at their meaning.
 */
final class EditScript {
  /** The first byte of an input that is a script. */
  static final byte MARK = 1;

  /** What to do, then where and with what, in two bytes each. */
  static final int BYTES_PER_EDIT = 5;

  private static final int MAX_EDITS = 6;
  private static final List<String> EXTREMES =
      List.of(
          "",
          "0",
          "1",
          "2",
          "-1",
          "7",
          "300",
          "65536",
          "2000000",
          "2147483647",
          "-2147483648",
          "99999999999",
          "0.5",
          "1e308",
          "1e-308",
          "NaN");

  private static final Pattern WORD = Pattern.compile("[\\w$]+");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![a-zA-Z_])\\d+(?:\\.\\d+)?(?:e-\\d+)?");
  private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*|[^\\s<>\"]+");
  private static final Pattern LINE = Pattern.compile(".*\n");

  private EditScript() {}

  static boolean is(byte[] input) {
    return input.length > 0 && input[0] == MARK;
  }

  static String apply(byte[] script, String sample) {
    ByteBuffer edits = ByteBuffer.wrap(script, 1, script.length - 1);
    String text = sample;
    for (int done = 0; done < MAX_EDITS && edits.remaining() >= BYTES_PER_EDIT; done++) {
      text = edit(text, Byte.toUnsignedInt(edits.get()), edits.getChar(), edits.getChar());
    }
    return text;
  }

  private static String edit(String text, int kind, int where, int what) {
    Pattern unit = List.of(WORD, VALUE, NUMBER, NUMBER, LINE, LINE).get(kind % 6);
    List<MatchResult> units = unit.matcher(text).results().toList();
    if (units.isEmpty()) {
      return text;
    }
    MatchResult target = units.get(where % units.size());
    String other = units.get(what % units.size()).group();
    String replacement =
        switch (kind % 6) {
          case 3 -> EXTREMES.get(what % EXTREMES.size());
          case 4 -> "";
          case 5 -> other + target.group();
          default -> other;
        };
    return text.substring(0, target.start()) + replacement + text.substring(target.end());
  }
}
