package org.kilneda.readers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.kilneda.core.diagnostic.Diagnostic;

/** What Jazzer calls. Any bytes must be read, or be refused with a place, a cause and a remedy. */
public final class FuzzTarget {
  private static FuzzTarget current;

  private final Format format;
  private final Desk desk;
  private final String sample;

  public FuzzTarget(Format format, Desk desk) throws IOException {
    this.format = format;
    this.desk = desk;
    sample = Files.readString(desk.sampleOf(format), StandardCharsets.ISO_8859_1);
  }

  /** Takes the name of a format, and an empty folder. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    current =
        new FuzzTarget(
            Format.valueOf(arguments[0]), new Desk(Path.of(arguments[1]).toAbsolutePath()));
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    current.read(bytes);
  }

  /** Returns the {@link Desk#problemsOf} the file that a fuzzer's input stands for. */
  public List<Diagnostic> read(byte[] bytes) throws IOException {
    Path file = Files.write(desk.folder().resolve("fuzzed-" + format.sample()), contentsFor(bytes));
    return desk.problemsOf(format, file);
  }

  private byte[] contentsFor(byte[] input) {
    if (!format.isText()) {
      return format == Format.STATE ? sealed(input) : input;
    }
    return EditScript.is(input)
        ? EditScript.apply(input, sample).getBytes(StandardCharsets.ISO_8859_1)
        : input;
  }

  /** Gives a state its checksum, without which nothing behind the header would be read. */
  private static byte[] sealed(byte[] bytes) {
    int end = bytes.length - Integer.BYTES;
    if (end < 0) {
      return bytes;
    }
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, end);
    return ByteBuffer.wrap(bytes.clone()).putInt(end, (int) sum.getValue()).array();
  }
}
