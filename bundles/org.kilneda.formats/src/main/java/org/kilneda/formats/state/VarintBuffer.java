package org.kilneda.formats.state;

import java.util.Arrays;
import java.util.Objects;

/** A buffer of integers in a variable-length encoding, in which a small one takes one byte. */
final class VarintBuffer {

  private byte[] bytes;
  private int at;

  /** Starts at a position of some bytes, to read them or to write on from there. */
  VarintBuffer(byte[] bytes, int at) {
    this.bytes = bytes;
    this.at = at;
  }

  byte[] bytes() {
    return bytes;
  }

  int position() {
    return at;
  }

  void put(long value) {
    if (at + 10 > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length + 10);
    }
    long rest = value << 1 ^ value >> 63;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[at++] = (byte) (rest | 0x80);
    }
    bytes[at++] = (byte) rest;
  }

  /** Writes the count of some numbers, and then each as the difference from the one before. */
  void put(int[] values) {
    put(values.length);
    for (int i = 0; i < values.length; i++) {
      put(values[i] - (i == 0 ? 0 : values[i - 1]));
    }
  }

  long nextLong() {
    long value = 0;
    int shift = 0;
    for (; bytes[at] < 0; shift += 7) {
      value |= (bytes[at++] & 0x7FL) << shift;
    }
    value |= (long) bytes[at++] << shift;
    return value >>> 1 ^ -(value & 1);
  }

  int next() {
    return (int) nextLong();
  }

  /**
   * Returns how many numbers follow.
   *
   * @throws IndexOutOfBoundsException if there is no room for so many
   */
  int nextLength() {
    return Objects.checkIndex(next(), bytes.length - at + 1);
  }

  int[] nextArray() {
    int[] values = new int[nextLength()];
    for (int i = 0; i < values.length; i++) {
      values[i] = next() + (i == 0 ? 0 : values[i - 1]);
    }
    return values;
  }
}
