package org.kilneda.core.diagnostic;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/**
 * The identity of an input, which result files record so that a mismatch can be noticed.
 *
 * @param name the file as the user named it
 * @param sha256 the digest of its uncompressed bytes, in lower-case hexadecimal
 * @param origins for a generated file, by line, the place in the user's files that gave rise to it;
 *     otherwise empty
 */
public record SourceFile(String name, String sha256, List<Location> origins) {
  public SourceFile(String name, String sha256) {
    this(name, sha256, List.of());
  }

  /** Returns the place to show the user for a line, or for the whole file if that is 0. */
  public Location at(int line) {
    return line < origins.size() ? origins.get(line) : new Location(name, line);
  }

  /** Returns a fresh digest of the kind that identifies a file. */
  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
