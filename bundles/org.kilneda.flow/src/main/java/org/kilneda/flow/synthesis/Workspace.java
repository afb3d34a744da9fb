package org.kilneda.flow.synthesis;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.SourceFilter;
import org.kilneda.formats.yosys.VerilogText;

/**
 * The temporary folder in which Yosys runs. It sees source {@code N} as a copy that calls itself
 * {@code folderN/source}, and {@code folderN} as a link to the original's folder. Links with higher
 * numbers lead to the other folders in which files are sought. So no name of the user's can be
 * taken for a command or an option, or can sway the result.
 */
final class Workspace implements AutoCloseable {
  /** A position as Yosys writes it, with or without columns. */
  static final Pattern POSITION =
      Pattern.compile("folder(\\d{1,6})/([^:|]+):(\\d{1,9})(\\.\\d+-\\d+\\.\\d+)?");

  /** Yosys first seeks "../x.vh" from where it runs, which must not reach others' files. */
  static final String NESTING = "w/w/w/w/w/w/w/w";

  static final String PREFIX = "kiln-synthesis";

  private static final String OWN_NAME = "source";

  private final SourceSurvey survey;

  /** The sources in the order in which they are read, and then the libraries. */
  private final List<Path> sources;

  private final int firstLibrary;

  /** What the links lead to, by their numbers. */
  private final List<Path> folders;

  private final DiagnosticSink diagnostics;
  private final Path root;
  private final Thread exitHook = new Thread(this::discard);
  private volatile Process process;

  /**
   * The originals of the files that are copied to where Yosys looks first, by their names there.
   */
  private final Map<String, Path> copied = new HashMap<>();

  Workspace(VerilogDesign design, DiagnosticSink diagnostics) throws IOException {
    survey = new SourceSurvey(design);
    firstLibrary = survey.sources().size();
    sources =
        Stream.concat(survey.sources().stream(), survey.libraries().stream()).distinct().toList();
    folders =
        Stream.concat(sources.stream().map(SourceSurvey::folderOf), survey.folders().stream())
            .toList();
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

  /** Copies in a file of this package, and returns its name. */
  String resource(String name) throws IOException {
    try (InputStream in = Workspace.class.getResourceAsStream(name)) {
      return write(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /** Returns what Yosys's positions call a source. */
  static String positionNameOf(int source) {
    return linkOf(source) + "/" + OWN_NAME;
  }

  /** Returns the link to one of the folders in which files are sought. */
  String linkTo(Path folder) {
    return linkOf(folders.lastIndexOf(folder));
  }

  boolean isLibrary(int source) {
    return source >= firstLibrary;
  }

  private static String linkOf(int folder) {
    return "folder" + folder;
  }

  static String copyOf(int source) {
    return OWN_NAME + source + ".v";
  }

  /** Returns the links to the folders in which a source's includes are sought, in order. */
  List<String> linksFor(int source) {
    return IntStream.concat(IntStream.of(source), IntStream.range(sources.size(), folders.size()))
        .mapToObj(Workspace::linkOf)
        .toList();
  }

  /** Links the folders, and copies in the sources and the files that Yosys would stumble over. */
  void stageSources() throws IOException {
    try {
      for (int index = 0; index < folders.size(); index++) {
        Files.createSymbolicLink(file(linkOf(index)), folders.get(index).toAbsolutePath());
      }
    } catch (IOException | UnsupportedOperationException e) {
      diagnostics.report(
          Diagnostic.warning(
              "verilog.no-links",
              Location.of(sources.get(0)),
              "no link to this file's folder can be made, so what it includes will not be found",
              "Allow symbolic links in the temporary folder."));
    }
    for (int index = 0; index < sources.size(); index++) {
      String text = SourceFilter.apply(VerilogText.read(sources.get(index)));
      Files.writeString(
          file(copyOf(index)), headerOf(positionNameOf(index)) + text, StandardCharsets.ISO_8859_1);
    }
    for (SourceSurvey.Named named : survey.named()) {
      if (VerilogText.isMisread(named.file()) || named.isIncluded() && needsFilter(named.file())) {
        copy(named);
      }
    }
  }

  private static boolean needsFilter(Path file) {
    String text = VerilogText.read(file);
    return !SourceFilter.apply(text).equals(text);
  }

  private static String headerOf(String name) {
    return "`line 1 \"" + name + "\" 0\n";
  }

  /** Copies in a memory file that Yosys has sought in vain, and returns whether there is one. */
  boolean supply(String name) throws IOException {
    Optional<SourceSurvey.Named> found = survey.find(name, sources.get(0), false);
    return found.isPresent() && copy(found.get());
  }

  /** Puts a converted copy of a file where Yosys looks first, and returns whether it could. */
  private boolean copy(SourceSurvey.Named named) throws IOException {
    Path copy = file(named.name()).normalize();
    // The copy would hide every other file of its name.
    if (!survey.isOnlyOne(named)
        || !copy.startsWith(root)
        || isWithinLink(copy)
        || Files.exists(copy)) {
      return false;
    }
    String text = VerilogText.read(named.file());
    if (named.isIncluded()) {
      Path folder = folders.get(0).toAbsolutePath();
      String position =
          folders.contains(named.folder())
              ? linkTo(named.folder()) + "/" + named.name()
              : linkOf(0) + "/" + folder.relativize(named.file().toAbsolutePath());
      text = headerOf(position) + SourceFilter.apply(text);
    }
    Files.createDirectories(copy.getParent());
    Files.writeString(copy, text, StandardCharsets.ISO_8859_1);
    copied.put(named.name(), named.file());
    return true;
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
      Optional<Path> original = originalOf(name).filter(file -> !copied.containsKey(name));
      if (original.filter(VerilogText::isMisread).isPresent()) {
        throw new InputException(
            "verilog.encoding",
            Location.of(original.get()),
            "Yosys would misread this file, which has a byte-order mark, is UTF-16, or ends its"
                + " lines with CR",
            "Save it as plain ASCII or UTF-8 text.");
      }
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

  /** Returns the source whose copy a text of Yosys's names at its end. */
  Optional<Path> sourceNamedIn(String text) {
    return IntStream.range(0, sources.size())
        .filter(index -> text.endsWith(" " + copyOf(index)))
        .mapToObj(sources::get)
        .findFirst();
  }

  /**
   * Returns the first line that has a pattern outside comments: in a likely file, or else in any.
   */
  Optional<Location> find(Pattern pattern, Location likely) {
    return Stream.concat(
            sources.stream(),
            survey.named().stream()
                .filter(SourceSurvey.Named::isIncluded)
                .map(SourceSurvey.Named::file))
        .filter(VerilogText::isVerilog)
        .sorted(Comparator.comparing(file -> !file.toString().equals(likely.file())))
        .flatMap(
            file ->
                VerilogText.lineOf(pattern, SourceFilter.apply(VerilogText.read(file)))
                    .map(line -> new Location(file.toString(), line))
                    .stream())
        .findFirst();
  }

  /** Translates a match of {@link #POSITION}. */
  Location locationOf(Matcher position) {
    int index = Integer.parseInt(position.group(1));
    String name = position.group(2);
    String file = linkOf(index) + "/" + name;
    if (index < sources.size() && name.equals(OWN_NAME)) {
      file = sources.get(index).toString();
    } else if (index < folders.size()) {
      String folder = folders.get(index).toString();
      file =
          folder.isEmpty() || new File(name).isAbsolute()
              ? name
              : new File(folder, name).toString();
    }
    return new Location(file, Integer.parseInt(position.group(3)));
  }

  /**
   * Returns the user's file that Yosys knows by a name, unless that is one of this folder's own.
   */
  Optional<Path> originalOf(String name) {
    for (int index = 0; index < folders.size(); index++) {
      String link = linkOf(index) + "/";
      if (name.startsWith(link)) {
        return Optional.of(folders.get(index).resolve(name.substring(link.length())));
      }
    }
    return Optional.of(Path.of(name))
        .filter(Path::isAbsolute)
        .or(() -> Optional.ofNullable(copied.get(name)));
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
