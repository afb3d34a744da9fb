package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.results.Json;

/**
 * Writes and reads {@code NAME.origins}, which has the Verilog line behind each line of {@code
 * NAME.synth.blif}. A source is recorded by its number, and any other file by its path from the
 * first source, so that a project can be moved.
 */
final class OriginsFile {
  /**
   * Some consecutive lines of the netlist: how many, and the number of their file, and its line.
   */
  private static final Pattern RUN = Pattern.compile("(\\d{1,9})\\*(\\d{1,9}):(\\d{1,9})");

  private OriginsFile() {}

  /** Returns whether a netlist's origins are known, and so are not just its own lines. */
  static boolean isWanted(SourceFile netlist) {
    return !netlist.origins().isEmpty()
        && !netlist.at(0).file().endsWith(RunRequest.SYNTHESIZED_EXTENSION);
  }

  static void write(SourceFile netlist, List<Path> sources, OutputStream out) throws IOException {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (int source = 0; source < sources.size(); source++) {
      numbers.putIfAbsent(sources.get(source).toString(), source);
    }
    List<String> others = new ArrayList<>();
    StringJoiner runs = new StringJoiner(" ");
    List<Location> origins = netlist.origins();
    for (int first = 0, end = 1; first < origins.size(); end++) {
      Location origin = origins.get(first);
      if (end == origins.size() || !origins.get(end).equals(origin)) {
        if (numbers.putIfAbsent(origin.file(), sources.size() + others.size()) == null) {
          others.add(seenFrom(sources.get(0), origin.file()));
        }
        runs.add(end - first + "*" + numbers.get(origin.file()) + ":" + origin.line());
        first = end;
      }
    }
    Json.write(
        Json.object("netlist", netlist.sha256(), "files", others, "lines", runs.toString()), out);
  }

  private static String seenFrom(Path source, String file) {
    Path from = source.toAbsolutePath().normalize().getParent();
    Path to = Path.of(file).toAbsolutePath().normalize();
    return file.isEmpty() || !from.getRoot().equals(to.getRoot())
        ? file
        : from.relativize(to).toString();
  }

  /**
   * Returns the origins in a file, unless it is absent, damaged or of another netlist.
   *
   * @param count how many there must be
   */
  static Optional<List<Location>> read(Path file, String sha256, int count, List<Path> sources) {
    Map<String, Object> fields = Json.fieldsOf(file);
    if (!sha256.equals(fields.get("netlist")) || !(fields.get("files") instanceof List<?> others)) {
      return Optional.empty();
    }
    List<String> files = new ArrayList<>(sources.stream().map(Path::toString).toList());
    try {
      for (Object other : others) {
        files.add(
            other.equals("")
                ? ""
                : sources.get(0).resolveSibling(other.toString()).normalize().toString());
      }
    } catch (InvalidPathException damaged) {
      return Optional.empty();
    }
    List<Location> origins = new ArrayList<>();
    for (Matcher run = RUN.matcher(Json.textIn(fields, "lines")); run.find(); ) {
      int length = Integer.parseInt(run.group(1));
      int number = Integer.parseInt(run.group(2));
      if (length > count - origins.size() || number >= files.size()) {
        return Optional.empty();
      }
      Location origin = new Location(files.get(number), Integer.parseInt(run.group(3)));
      origins.addAll(Collections.nCopies(length, origin));
    }
    return Optional.of(List.copyOf(origins)).filter(all -> all.size() == count);
  }
}
