package org.kilneda.formats.vpr;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A buffer in front of a stream, for writers that assemble their text from encoded fragments. */
final class ByteOutput {
  private static final int CAPACITY = 1 << 16;
  private static final int LONGEST_NUMBER = 11;

  private final OutputStream target;
  private final byte[] buffer = new byte[CAPACITY];
  private int size;

  ByteOutput(OutputStream target) {
    this.target = target;
  }

  static byte[] encode(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  ByteOutput put(byte[] bytes) throws IOException {
    if (bytes.length > CAPACITY - size) {
      drain();
      if (bytes.length > CAPACITY) {
        target.write(bytes);
        return this;
      }
    }
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
    return this;
  }

  ByteOutput text(String text) throws IOException {
    return put(encode(text));
  }

  ByteOutput ascii(char c) throws IOException {
    if (size == CAPACITY) {
      drain();
    }
    buffer[size++] = (byte) c;
    return this;
  }

  ByteOutput number(int value) throws IOException {
    if (value < 0) {
      return text(Integer.toString(value));
    }
    if (size > CAPACITY - LONGEST_NUMBER) {
      drain();
    }
    size++;
    for (int rest = value / 10; rest > 0; rest /= 10) {
      size++;
    }
    int at = size;
    int rest = value;
    do {
      buffer[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    return this;
  }

  void flush() throws IOException {
    drain();
    target.flush();
  }

  private void drain() throws IOException {
    target.write(buffer, 0, size);
    size = 0;
  }
}
