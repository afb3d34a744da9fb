package org.kilneda.flow.synthesis;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.VerilogText;

/**
 * The temporary folder in which Yosys runs. It sees source {@code N} as a copy that calls itself
 * {@code folderN/source}, and {@code folderN} as a link to the original's folder. So no name of the
 * user's can be taken for a command or an option, or can sway the result.
 */
final class Workspace implements AutoCloseable {
  /** A position as Yosys writes it, with or without columns. */
  static final Pattern POSITION =
      Pattern.compile("folder(\\d{1,6})/([^:|]+):(\\d{1,9})(\\.\\d+-\\d+\\.\\d+)?");

  /** Yosys first seeks "../x.vh" from where it runs, which must not reach others' files. */
  static final String NESTING = "w/w/w/w/w/w/w/w";

  static final String PREFIX = "kiln-synthesis";

  private static final String OWN_NAME = "source";

  /** A string that may name a file, and whether it is that of an {@code `include}. */
  private static final Pattern FILE_NAME =
      Pattern.compile("(`include\\s*)?\"([^\"\\x00-\\x1f]{1,255})\"");

  private final List<Path> sources;
  private final DiagnosticSink diagnostics;
  private final Path root;
  private final Thread exitHook = new Thread(this::discard);
  private volatile Process process;

  /**
   * The files that have been found beside the sources, by the names under which they are sought.
   */
  private final Map<String, Path> named = new HashMap<>();

  Workspace(List<Path> sources, DiagnosticSink diagnostics) throws IOException {
    this.sources = sources;
    this.diagnostics = diagnostics;
    root = Files.createTempDirectory(PREFIX);
    Runtime.getRuntime().addShutdownHook(exitHook);
  }

  List<Path> sources() {
    return sources;
  }

  Path file(String name) throws IOException {
    return Files.createDirectories(root.resolve(NESTING)).resolve(name);
  }

  /** Writes a file, and returns its name. */
  String write(String name, String text) throws IOException {
    Files.writeString(file(name), text);
    return name;
  }

  static String folderOf(int source) {
    return "folder" + source;
  }

  /** Copies a source in, and returns the name of the copy. */
  String stage(int index) throws IOException {
    Path source = sources.get(index);
    String text = read(source);
    Path link = file(folderOf(index));
    try {
      Files.createSymbolicLink(link, source.toAbsolutePath().getParent());
    } catch (IOException | UnsupportedOperationException e) {
      diagnostics.report(
          Diagnostic.warning(
              "verilog.no-links",
              Location.of(source),
              "no link to this file's folder can be made, so what it includes will not be found",
              "Allow symbolic links in the temporary folder."));
    }
    String name = OWN_NAME + index + ".v";
    Files.writeString(file(name), headerOf(index, OWN_NAME) + text, StandardCharsets.ISO_8859_1);
    convertFilesNamedIn(text, index);
    return name;
  }

  private static String headerOf(int source, String name) {
    return "`line 1 \"" + folderOf(source) + "/" + name + "\" 0\n";
  }

  /** Puts a converted copy of each named file that Yosys would misread where it looks first. */
  private void convertFilesNamedIn(String text, int index) throws IOException {
    for (MatchResult string : FILE_NAME.matcher(text).results().toList()) {
      String name = string.group(2);
      File original = new File(sources.get(index).toAbsolutePath().getParent().toFile(), name);
      if (!original.isFile() || named.putIfAbsent(name, original.toPath()) != null) {
        continue;
      }
      String contents = read(original.toPath());
      boolean isIncluded = string.group(1) != null;
      Path copy = file(name).normalize();
      if (isMisread(original.toPath()) && copy.startsWith(root) && !isWithinLink(copy)) {
        Files.createDirectories(copy.getParent());
        String header = isIncluded ? headerOf(index, name) : "";
        Files.writeString(copy, header + contents, StandardCharsets.ISO_8859_1);
      }
      if (isIncluded) {
        convertFilesNamedIn(contents, index);
      }
    }
  }

  /** A copy must not be written through a link to the user's folder. */
  private boolean isWithinLink(Path copy) {
    return root.resolve(NESTING).relativize(copy).toString().matches("(?s)folder\\d+\\b.*");
  }

  /**
   * Checks the files that Yosys says it has read.
   *
   * @throws InputException if it has misread one, whose name the sources do not spell out
   */
  void requireReadable(List<String> names) {
    for (String name : names) {
      Optional<Path> original =
          originalOf(name).filter(file -> !named.containsKey(name) || file.equals(Path.of(name)));
      if (original.filter(Workspace::isMisread).isPresent()) {
        throw new InputException(
            "verilog.encoding",
            Location.of(original.get()),
            "Yosys would misread this file, which has a byte-order mark, is UTF-16, or ends its"
                + " lines with CR",
            "Save it as plain ASCII or UTF-8 text.");
      }
    }
  }

  private static boolean isMisread(Path file) {
    return VerilogText.converted(bytesOf(file)).isPresent();
  }

  /**
   * Returns the bytes that Yosys is to read of a file as characters, so that any encoding passes.
   */
  static String read(Path source) {
    byte[] bytes = bytesOf(source);
    return new String(VerilogText.converted(bytes).orElse(bytes), StandardCharsets.ISO_8859_1);
  }

  private static byte[] bytesOf(Path source) {
    try {
      return Files.readAllBytes(source);
    } catch (IOException e) {
      throw new InputException(
          "verilog.unreadable",
          Location.of(source),
          e instanceof NoSuchFileException ? "there is no such file" : "the file cannot be read",
          "Check its path and its permissions.");
    }
  }

  /** Returns the first position in a text of Yosys's that is a line of the user's files. */
  Optional<Location> locate(String text) {
    Matcher position = POSITION.matcher(text);
    while (position.find()) {
      Location location = locationOf(position);
      if (location.line() > 0) {
        return Optional.of(location);
      }
    }
    return Optional.empty();
  }

  /** Translates a match of {@link #POSITION}. */
  Location locationOf(Matcher position) {
    int index = Integer.parseInt(position.group(1));
    String file = "folder" + index + "/" + position.group(2);
    if (index < sources.size()) {
      Path source = sources.get(index);
      String own = source.toString();
      String folder = own.substring(0, own.length() - source.getFileName().toString().length());
      file = position.group(2).equals(OWN_NAME) ? own : folder + position.group(2);
    }
    return new Location(file, Integer.parseInt(position.group(3)));
  }

  /**
   * Returns the user's file that Yosys knows by a name, unless that is one of this folder's own.
   */
  Optional<Path> originalOf(String name) {
    for (int index = 0; index < sources.size(); index++) {
      String link = folderOf(index) + "/";
      if (name.startsWith(link)) {
        return Optional.of(sources.get(index).resolveSibling(name.substring(link.length())));
      }
    }
    return Optional.of(Path.of(name))
        .filter(Path::isAbsolute)
        .or(() -> Optional.ofNullable(named.get(name)));
  }

  /** Starts a process here, which does not outlive the workspace. */
  Process start(ProcessBuilder builder) throws IOException {
    process = builder.directory(root.resolve(NESTING).toFile()).start();
    return process;
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void discard() {
    if (process != null && process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
    if (Files.notExists(root)) {
      return;
    }
    // The walk does not follow links, so the user's folders are safe.
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      diagnostics.report(
          Diagnostic.warning(
              "verilog.leftovers",
              Location.of(root),
              "this temporary folder could not be removed",
              "Remove it yourself."));
    }
  }
}
