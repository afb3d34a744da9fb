package org.kilneda.flow.sweep;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * A file that runs read, or a folder of classes, as it was at one moment.
 *
 * @param stamp of its size and times, which tells of any write, even one that was undone since
 * @param digest of its contents
 */
record InputSnapshot(Path file, String stamp, String digest) {
  private static final String UNREADABLE = "unreadable";

  private interface Reading {
    String of(Path file) throws IOException;
  }

  /** The stamp is taken first, so that a write during the reading shows. */
  static InputSnapshot of(Path file) {
    return new InputSnapshot(
        file.toAbsolutePath(),
        read(file, InputSnapshot::stampOf),
        read(file, InputSnapshot::contentsOf));
  }

  /** Reads what {@link #toString} gives. */
  static Optional<InputSnapshot> parse(String line) {
    String[] words = line.split(" ");
    return line.matches("\\w+ \\S+ file:\\S+")
        ? Optional.of(new InputSnapshot(Path.of(URI.create(words[2])), words[1], words[0]))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return digest + " " + stamp + " " + file.toUri();
  }

  /** Returns what tells it from other inputs: its contents or, if it has none, its name. */
  String identity() {
    return digest.equals(UNREADABLE) ? file.toString() : digest;
  }

  boolean isUntouched() {
    return stamp.equals(read(file, InputSnapshot::stampOf));
  }

  /** Returns the file's present state, if its contents are still the same. */
  Optional<InputSnapshot> renewed() {
    return Optional.of(isUntouched() ? this : of(file)).filter(now -> now.digest.equals(digest));
  }

  static String digestOf(List<String> facts) {
    return HexFormat.of()
        .formatHex(
            SourceFile.newDigest()
                .digest(String.join("\0", facts).getBytes(StandardCharsets.UTF_8)));
  }

  private static String read(Path place, Reading reading) {
    try {
      if (!Files.isDirectory(place)) {
        return Files.isRegularFile(place) ? reading.of(place) : UNREADABLE;
      }
      List<String> facts = new ArrayList<>();
      for (Path file : codeIn(place).toList()) {
        facts.add(place.relativize(file) + " " + reading.of(file));
      }
      return digestOf(facts);
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  /**
   * Returns the classes and the lists of services below a folder. Other files do not count, and may
   * come and go meanwhile, because a folder on the class path may hold the results too.
   */
  private static Stream<Path> codeIn(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .sorted()
        .flatMap(
            entry ->
                entry.toString().endsWith(".class") || folder.endsWith("META-INF/services")
                    ? Stream.of(entry)
                    : Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        ? codeIn(entry)
                        : Stream.empty());
  }

  /** Unlike the time of modification, that of the last change cannot be set back. */
  private static String stampOf(Path file) throws IOException {
    boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    String attributes = (isUnix ? "unix:ctime," : "") + "size,lastModifiedTime";
    return new TreeMap<>(Files.readAttributes(file, attributes))
        .values()
        .toString()
        .replace(" ", "");
  }

  private static String contentsOf(Path file) throws IOException {
    MessageDigest digest = SourceFile.newDigest();
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
