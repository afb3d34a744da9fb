package org.kilneda.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * The contents of a user's file. Every reader opens its input here, so that all of them accept the
 * same compression and encodings, and fail with the same messages.
 */
public final class InputFile {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 16;
  private static final int INFLATER_BUFFER_BYTES = 1 << 16;

  /**
   * How many bytes are decompressed before the full size is known. Beyond it, the size is found
   * first, and nothing is kept.
   */
  private static final int TRUSTED_BYTES = 64 << 20;

  /** The files of real designs shrink at most about 40 times. */
  private static final int MAX_EXPANSION = 200;

  private final String name;
  private final byte[] bytes;
  private SourceFile source;

  private InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /**
   * Reads a file, uncompressing it if it starts as gzip does, whatever its name.
   *
   * @throws InputException if it is missing, unreadable, a folder or a damaged archive
   */
  public static InputFile open(Path path) {
    Location file = Location.of(path);
    if (Files.isDirectory(path)) {
      throw new InputException(
          "file.folder", file, "this is a folder, not a file", "Name a file inside it.");
    }
    try {
      if (Files.size(path) > MAX_BYTES) {
        throw tooLarge(file);
      }
      return of(path.toString(), Files.readAllBytes(path));
    } catch (NoSuchFileException e) {
      throw new InputException(
          "file.missing", file, "there is no such file", "Check the name and the folder.");
    } catch (AccessDeniedException e) {
      throw new InputException(
          "file.unreadable", file, "you may not read this file", "Check its permissions.");
    } catch (IOException e) {
      throw new InputException(
          "file.unreadable",
          file,
          "the file cannot be read (" + e.getMessage() + ")",
          "Check the path and the disk that it is on.");
    }
  }

  /** Wraps bytes from elsewhere, such as a resource. The caller must not change them afterwards. */
  public static InputFile of(String name, byte[] bytes) {
    boolean gzip = bytes.length >= 2 && bytes[0] == (byte) 0x1f && bytes[1] == (byte) 0x8b;
    return new InputFile(name, gzip ? uncompress(new Location(name, 0), bytes) : bytes);
  }

  /** Wraps text, such as an editor's, as if it had been saved in UTF-8. */
  public static InputFile ofText(String name, String text) {
    return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the file as the user named it. */
  public String name() {
    return name;
  }

  /** Returns a place in this file; line 0 stands for the whole. */
  public Location at(int line) {
    return new Location(name, line);
  }

  /** Returns the name, with the digest of the uncompressed bytes. */
  public SourceFile source() {
    if (source == null) {
      source = new SourceFile(name, sha256(bytes));
    }
    return source;
  }

  /** Returns the uncompressed bytes, for a parser that finds the encoding by itself. */
  public InputStream stream() {
    return new ByteArrayInputStream(bytes);
  }

  /** Returns the uncompressed bytes, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * Returns the contents as text, without a byte-order mark.
   *
   * @throws InputException if the file is binary
   */
  public String text() {
    String text = TextDecoder.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          "file.binary",
          at(0),
          "this is not a text file",
          "Check that it is the right file. Of the compressed formats, only gzip is read.");
    }
    return text;
  }

  private static byte[] uncompress(Location file, byte[] compressed) {
    try (InputStream in = inflating(compressed)) {
      byte[] start = in.readNBytes(TRUSTED_BYTES);
      if (start.length < TRUSTED_BYTES) {
        return start;
      }
      long allowed = Math.max(TRUSTED_BYTES, (long) MAX_EXPANSION * compressed.length);
      long size = start.length + countUpTo(Math.min(allowed, MAX_BYTES) - start.length, in);
      if (size > Math.min(allowed, MAX_BYTES)) {
        throw size > MAX_BYTES
            ? tooLarge(file)
            : new InputException(
                "file.too-large",
                file,
                "the file grows more than " + MAX_EXPANSION + " times when it is uncompressed",
                "Check that it is the right file. If it is, uncompress it yourself.");
      }
      byte[] plain = new byte[(int) size];
      try (InputStream again = inflating(compressed)) {
        again.readNBytes(plain, 0, plain.length);
      }
      return plain;
    } catch (EOFException e) {
      throw new InputException(
          "file.truncated", file, "the gzip data is cut short", "Copy or compress the file again.");
    } catch (IOException e) {
      throw new InputException(
          "file.damaged",
          file,
          "the gzip data is damaged (" + e.getMessage() + ")",
          "Copy or compress the file again.");
    }
  }

  private static InputStream inflating(byte[] compressed) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(compressed), INFLATER_BUFFER_BYTES);
  }

  /** Returns how many bytes are left, or any number above a limit. */
  private static long countUpTo(long limit, InputStream in) throws IOException {
    byte[] buffer = new byte[INFLATER_BUFFER_BYTES];
    long count = 0;
    for (int read = in.read(buffer); read >= 0 && count <= limit; read = in.read(buffer)) {
      count += read;
    }
    return count;
  }

  private static InputException tooLarge(Location file) {
    return new InputException(
        "file.too-large",
        file,
        "the file holds more than 2 GiB, which is the most that Kiln reads",
        "Check that it is the right file.");
  }

  private static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(SourceFile.newDigest().digest(bytes));
  }
}
