package org.kilneda.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Turns a file's bytes into text. Commons IO finds the encoding from the first bytes. What is not
 * valid UTF-8 is read as Latin-1, which keeps distinct names distinct whatever the code page.
 */
public final class TextDecoder {
  private static final char REPLACEMENT = 0xfffd;

  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE,
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE);

  private static final ByteOrderMark[] STARTS = starts();

  private TextDecoder() {}

  /** Returns the text, without its byte-order mark. */
  public static String decode(byte[] bytes) {
    ByteOrderMark start = startOf(bytes);
    Charset charset =
        start == null ? StandardCharsets.UTF_8 : Charset.forName(start.getCharsetName());
    int from = start != null && MARKS.contains(start) ? start.length() : 0;
    String text = new String(bytes, from, bytes.length - from, charset);
    if (charset.equals(StandardCharsets.UTF_8) && text.indexOf(REPLACEMENT) >= 0) {
      byte[] again = text.getBytes(charset);
      if (!Arrays.equals(again, 0, again.length, bytes, from, bytes.length)) {
        return new String(bytes, from, bytes.length - from, StandardCharsets.ISO_8859_1);
      }
    }
    return text;
  }

  private static ByteOrderMark startOf(byte[] bytes) {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(new ByteArrayInputStream(bytes))
            .setByteOrderMarks(STARTS)
            .get()) {
      return in.getBOM();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the byte-order marks, and each way in which UTF-16 without one starts our formats. */
  private static ByteOrderMark[] starts() {
    List<ByteOrderMark> starts = new ArrayList<>(MARKS);
    for (int latin1 = 1; latin1 <= 0xff; latin1++) {
      starts.add(new ByteOrderMark("UTF-16LE", latin1, 0));
      starts.add(new ByteOrderMark("UTF-16BE", 0, latin1));
    }
    return starts.toArray(ByteOrderMark[]::new);
  }
}
