package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.ResultFolder;
import org.kilneda.formats.results.Json;

/**
 * The list of the files that Kiln has written to a folder, each with its checksum. Any other file
 * there, and one that has been edited since, is the user's.
 *
 * <p>The checksum is a CRC: it only has to notice edits, and a run's files can be hundreds of
 * megabytes.
 */
public final class Manifest {
  static final String NAME = ".kiln-manifest";

  private static final String FILES = "crc32c";

  private final Path folder;
  private final SortedMap<String, String> checksums = new TreeMap<>();

  /** Reads a folder's manifest. Without one, the files of a run are known by its summary. */
  public Manifest(Path folder) {
    this.folder = folder;
    if (Json.fieldsOf(folder.resolve(NAME)).get(FILES) instanceof Map<?, ?> listed) {
      listed.forEach((name, checksum) -> checksums.put(name.toString(), checksum.toString()));
    }
    if (!checksums.containsKey(ResultFolder.SUMMARY)) {
      FileSignatures.filesOfRunsIn(folder)
          .forEach(file -> checksums.putIfAbsent(nameOf(file), checksumOf(file)));
    }
  }

  static Checksum newChecksum() {
    return new CRC32C();
  }

  /** Returns whether Kiln has written a file of this name, which may have been edited since. */
  boolean lists(Path file) {
    return checksums.containsKey(nameOf(file));
  }

  /** Returns whether a file of the folder is as Kiln wrote it. */
  boolean isOwn(Path file) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && (lists(file)
            ? checksums.get(nameOf(file)).equals(checksumOf(file))
            : FileSignatures.isKilns(file));
  }

  /**
   * Checks that writing a file of the folder would lose nothing.
   *
   * @throws InputException if it would replace one of {@code inputs}, or a file of the user's
   */
  public void requireReplaceable(Path file, List<Path> inputs) {
    Destinations.requireReplaceable(file, inputs);
    if (Destinations.isOccupied(file) && !isOwn(file)) {
      throw Destinations.usersFile(
          file, lists(file) ? "has changed since Kiln wrote it" : Destinations.UNKNOWN);
    }
  }

  void add(Path file, Checksum checksum) {
    checksums.put(nameOf(file), textOf(checksum));
  }

  void remove(Path file) {
    checksums.remove(nameOf(file));
  }

  /** Forgets the files that are gone. */
  void prune() {
    checksums.keySet().removeIf(name -> !folder.resolve(name).toFile().exists());
  }

  void writeTo(OutputStream out) throws IOException {
    Json.write(Map.of(FILES, checksums), out);
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String checksumOf(Path file) {
    Checksum checksum = newChecksum();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
      in.transferTo(OutputStream.nullOutputStream());
      return textOf(checksum);
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static String textOf(Checksum checksum) {
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}
