package org.kilneda.formats.yosys;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kilneda.formats.internal.TextDecoder;

/** Converts a text file into the one form that Yosys reads rightly. */
public final class VerilogText {
  /** A byte-order mark, the zeros of UTF-16, or a line that ends in a carriage return alone. */
  private static final Pattern MISREAD = Pattern.compile("\\A\\xEF\\xBB\\xBF|\\x00|\\r(?!\\n)");

  private VerilogText() {}

  /**
   * Returns a file's text as UTF-8 with line feeds, unless Yosys can take its bytes as they are.
   */
  public static Optional<byte[]> converted(byte[] file) {
    return MISREAD.matcher(new String(file, StandardCharsets.ISO_8859_1)).find()
        ? Optional.of(
            TextDecoder.decode(file).replaceAll("\r\n?", "\n").getBytes(StandardCharsets.UTF_8))
        : Optional.empty();
  }
}
