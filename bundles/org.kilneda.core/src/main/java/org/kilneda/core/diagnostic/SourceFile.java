package org.kilneda.core.diagnostic;

/**
 * The identity of an input, which result files record so that a mismatch can be noticed.
 *
 * @param name the file as the user named it
 * @param sha256 the digest of its uncompressed bytes, in lower-case hexadecimal
 */
public record SourceFile(String name, String sha256) {
  public Location at(int line) {
    return new Location(name, line);
  }
}
