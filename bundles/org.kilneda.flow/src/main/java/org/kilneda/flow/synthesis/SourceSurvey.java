package org.kilneda.flow.synthesis;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.kilneda.formats.yosys.SourceFilter;
import org.kilneda.formats.yosys.VerilogText;

/**
 * Finds from their words alone what a design's sources need: the order in which to read them, the
 * files of library folders, and the files that their strings name. It follows every branch of an
 * {@code `ifdef}, and passes over files that cannot be read.
 */
final class SourceSurvey {
  /** A file that a string names, and the folder in which it is found. */
  record Named(String name, Path folder, boolean isIncluded) {
    Path file() {
      return folder.resolve(name);
    }
  }

  private final VerilogDesign design;
  private final Set<Path> libraries = new LinkedHashSet<>();
  private final Set<Named> named = new LinkedHashSet<>();
  private final Set<Path> scanned = new HashSet<>();
  private final Set<String> modules = new HashSet<>();
  private final Map<String, Path> packages = new HashMap<>();
  private final Map<Path, Set<String>> packagesUsed = new HashMap<>();

  /** The words that stand where the name of an instantiated module may. */
  private final Deque<String> instantiated = new ArrayDeque<>();

  SourceSurvey(VerilogDesign design) {
    this.design = design;
    design.files().libraries().stream().filter(Files::isRegularFile).forEach(libraries::add);
    Stream.concat(design.files().sources().stream(), libraries.stream())
        .filter(VerilogText::isVerilog)
        .forEach(source -> scan(source, source));
    design.top().ifPresent(instantiated::add);
    while (!instantiated.isEmpty()) {
      Optional.of(instantiated.pop())
          .filter(modules::add)
          .flatMap(this::libraryOf)
          .filter(libraries::add)
          .ifPresent(library -> scan(library, library));
    }
    Stream.concat(design.macros().values().stream(), design.parameters().values().stream())
        .forEach(
            value ->
                find(value.replace("\"", ""), design.files().sources().get(0), false)
                    .ifPresent(named::add));
  }

  /** Returns the sources in the order given, but headers first, and packages before their users. */
  List<Path> sources() {
    Set<Path> ordered = new LinkedHashSet<>();
    Set<Path> visited = new HashSet<>();
    List<Path> given = design.files().sources();
    Stream.concat(given.stream().filter(VerilogText::isHeader), given.stream())
        .forEach(source -> addAfterPackages(source, visited, ordered));
    return List.copyOf(ordered);
  }

  private void addAfterPackages(Path source, Set<Path> visited, Set<Path> ordered) {
    if (visited.add(source.toAbsolutePath().normalize())) {
      packagesUsed.getOrDefault(source, Set.of()).stream()
          .filter(packages::containsKey)
          .forEach(name -> addAfterPackages(packages.get(name), visited, ordered));
      ordered.add(source);
    }
  }

  List<Path> libraries() {
    return List.copyOf(libraries);
  }

  List<Named> named() {
    return List.copyOf(named);
  }

  /** Returns whether the sources mean no other file by this one's name. */
  boolean isOnlyOne(Named file) {
    Path place = file.file().toAbsolutePath().normalize();
    return named.stream()
        .filter(other -> other.name.equals(file.name))
        .allMatch(other -> other.file().toAbsolutePath().normalize().equals(place));
  }

  /** Returns where a name is sought, in order, after the folder of the file that has it. */
  List<Path> folders() {
    List<Path> folders = new ArrayList<>(design.files().includeFolders());
    Stream.of(design.files().sources(), libraries(), design.designFile().stream().toList())
        .flatMap(List::stream)
        .forEach(file -> folders.add(folderOf(file)));
    folders.add(Path.of(""));
    return folders.stream().distinct().toList();
  }

  static Path folderOf(Path file) {
    return file.resolveSibling("");
  }

  /** Seeks a file that another names. */
  Optional<Named> find(String name, Path user, boolean isIncluded) {
    return Stream.concat(Stream.of(folderOf(user)), folders().stream())
        .filter(
            folder ->
                new File(
                        new File(name).isAbsolute() ? null : folder.toAbsolutePath().toFile(), name)
                    .isFile())
        .findFirst()
        .map(folder -> new Named(name, folder, isIncluded));
  }

  private Optional<Path> libraryOf(String module) {
    return design.files().libraries().stream()
        .flatMap(
            folder ->
                Stream.concat(design.files().libraryExtensions().stream(), Stream.of(".v", ".sv"))
                    .map(extension -> new File(folder.toFile(), module + extension)))
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }

  /** Scans a source, or a file that it includes. */
  private void scan(Path file, Path source) {
    if (!Files.isRegularFile(file)
        || !Files.isReadable(file)
        || !scanned.add(file.toAbsolutePath().normalize())) {
      return;
    }
    String before = "";
    for (String word :
        VerilogText.tokensOf(SourceFilter.apply(VerilogText.read(file)))
            .map(MatchResult::group)
            .toList()) {
      if (word.length() > 2 && word.startsWith("\"")) {
        Optional<Named> found =
            find(word.substring(1, word.length() - 1), file, before.equals("`include"));
        found.ifPresent(named::add);
        found.filter(Named::isIncluded).ifPresent(included -> scan(included.file(), source));
      } else if (before.equals("module")) {
        modules.add(word);
      } else if (before.equals("package")) {
        packages.putIfAbsent(word, source);
      } else if (word.equals("::")) {
        packagesUsed.computeIfAbsent(source, any -> new LinkedHashSet<>()).add(before);
      } else if (!design.files().libraries().isEmpty()
          && VerilogText.isIdentifier(before)
          && (word.equals("#") || VerilogText.isIdentifier(word))) {
        instantiated.add(before);
      }
      before = word;
    }
  }
}
