package org.kilneda.formats.yosys;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.TextDecoder;

/**
 * Tells Verilog files by their names, reads them as Yosys needs them, and splits them into words.
 */
public final class VerilogText {
  /** A byte-order mark, the zeros of UTF-16, or a line that ends in a carriage return alone. */
  private static final Pattern MISREAD = Pattern.compile("\\A\\xEF\\xBB\\xBF|\\x00|\\r(?!\\n)");

  /** A comment, or else a string, an escaped name, a word or a sign. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*(?s:.*?)\\*/|(\"(?:[^\"\\\\\\n]|\\\\.)*+\"|\\\\\\S++|`?[\\w$]++|::|\\S)");

  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][\\w$]*");

  private VerilogText() {}

  /** Returns whether a file's name ends in .v, .sv, .vh or .svh. */
  public static boolean isVerilog(Path file) {
    return endsIn("s?vh?", file);
  }

  public static boolean isSystemVerilog(Path file) {
    return endsIn("svh?", file);
  }

  public static boolean isHeader(Path file) {
    return endsIn("s?vh", file);
  }

  private static boolean endsIn(String extension, Path file) {
    return file.toString().matches("(?is).*\\." + extension);
  }

  public static boolean isIdentifier(String text) {
    return IDENTIFIER.matcher(text).matches();
  }

  /** Returns the words, strings and signs of a text, without its comments. */
  public static Stream<MatchResult> tokensOf(String text) {
    return TOKEN.matcher(text).results().filter(token -> token.start(1) >= 0);
  }

  static Stream<MatchResult> commentsOf(String text) {
    return TOKEN.matcher(text).results().filter(token -> token.start(1) < 0);
  }

  /** Returns the first line, from 1, on which a match starts outside comments. */
  public static Optional<Integer> lineOf(Pattern pattern, String text) {
    Matcher match = pattern.matcher(text);
    return tokensOf(text)
        .filter(token -> match.region(token.start(), text.length()).lookingAt())
        .findFirst()
        .map(token -> (int) text.substring(0, token.end()).lines().count());
  }

  /**
   * Returns the bytes that Yosys is to read of a file as characters, so that any encoding passes.
   *
   * @throws InputException if it cannot be read
   */
  public static String read(Path file) {
    byte[] bytes = bytesOf(file);
    return new String(converted(bytes).orElse(bytes), StandardCharsets.ISO_8859_1);
  }

  /** Returns whether Yosys would misread a file's own bytes. */
  public static boolean isMisread(Path file) {
    return converted(bytesOf(file)).isPresent();
  }

  private static byte[] bytesOf(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(
          "verilog.unreadable",
          Location.of(file),
          e instanceof NoSuchFileException ? "there is no such file" : "the file cannot be read",
          "Check its path and its permissions.");
    }
  }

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
