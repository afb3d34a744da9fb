package org.kilneda.flow.internal.reuse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.synthesis.SynthesizedNetlist;

/**
 * Edits the LUTs and the names in the text that synthesis wrote, and leaves its ports, cells and
 * aliases as they are. That text has a statement a line, with one blank between words.
 */
final class Splice {
  private static final Pattern NUMBERED = Pattern.compile(".+~[0-9]+");
  private static final String LUT = ".names";

  /** A line that starts with a keyword, and the lines after it that do not. */
  private record Statement(List<String> words, List<String> rows, Location origin) {
    boolean isLut() {
      return words.get(0).equals(LUT);
    }

    String output() {
      return words.get(words.size() - 1);
    }

    List<String> inputs() {
      return words.subList(1, words.size() - 1);
    }

    /** Returns the words that may be nets. */
    List<String> nets() {
      return words.stream().skip(1).map(word -> word.substring(word.indexOf('=') + 1)).toList();
    }
  }

  private final Location top;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<String, Statement> added = new LinkedHashMap<>();
  private final Map<String, String> renamed = new HashMap<>();

  /** The names of the text, and those that have been handed out since. */
  private final Set<String> present = new HashSet<>();

  private final Set<String> claimed = new HashSet<>();
  private final Set<String> ports = new HashSet<>();
  private final Map<String, Location> stems = new HashMap<>();

  Splice(SynthesizedNetlist netlist) {
    top = netlist.origins().get(0);
    List<String> lines = List.of(netlist.blif().split("\n"));
    for (int line = 0; line < lines.size(); line++) {
      if (lines.get(line).startsWith(".")) {
        List<String> words = new ArrayList<>(List.of(lines.get(line).split(" ")));
        statements.add(new Statement(words, new ArrayList<>(), netlist.origins().get(line + 1)));
      } else {
        statements.get(statements.size() - 1).rows.add(lines.get(line));
      }
    }
    for (Statement statement : statements) {
      present.addAll(statement.nets());
      if (statement.isLut()) {
        if (isNumbered(statement.output())) {
          stems.putIfAbsent(stemOf(statement.output()), statement.origin);
        }
      } else if (List.of(".inputs", ".outputs").contains(statement.words.get(0))) {
        ports.addAll(statement.nets());
      }
    }
  }

  /** Returns whether synthesis has made a name up, of a signal's and a number. */
  static boolean isNumbered(String name) {
    return NUMBERED.matcher(name).matches();
  }

  static String stemOf(String name) {
    return isNumbered(name) ? name.substring(0, name.lastIndexOf('~')) : name;
  }

  /** Returns whether the text has the signal that a name is or was made of. */
  boolean knowsStemOf(String name) {
    return stems.containsKey(stemOf(name)) || present.contains(stemOf(name));
  }

  /** Returns the origin of the first LUT that is numbered after the same signal as a name. */
  Optional<Location> originNear(String name) {
    return Optional.ofNullable(stems.get(stemOf(name)));
  }

  /** Takes a numbered name away from whatever has it in the text, and returns whether it could. */
  boolean claim(String name) {
    return isNumbered(name) && knowsStemOf(name) && !ports.contains(name) && claimed.add(name);
  }

  /** Returns a name that nothing has, after the same signal as another. */
  String newNameNear(String name) {
    for (int number = 1; ; number++) {
      String candidate = stemOf(name) + "~" + number;
      if (!present.contains(candidate) && claimed.add(candidate)) {
        return candidate;
      }
    }
  }

  /**
   * Gives a net of the text a name that is wanted for it, if its own is made up and that is free.
   */
  void rename(String net, String wanted) {
    if (isNumbered(net) && !ports.contains(net) && claim(wanted)) {
      renamed.put(net, wanted);
    }
  }

  /** Returns what a net of the text will be called. Ask only once all names are claimed. */
  String nameOf(String net) {
    return renamed.computeIfAbsent(
        net, any -> present.contains(net) && claimed.contains(net) ? newNameNear(net) : net);
  }

  /** Adds a LUT by final names. It replaces the one that drives its output, if there is one. */
  void add(List<String> inputs, String output, List<String> rows, Location origin) {
    List<String> words = new ArrayList<>(List.of(LUT));
    words.addAll(inputs);
    words.add(output);
    added.put(output, new Statement(words, rows, origin));
  }

  /** Returns the text, without the LUTs that nothing reads any more. */
  SynthesizedNetlist result() {
    List<Statement> all = new ArrayList<>();
    boolean isTop = true;
    for (Statement statement : statements) {
      if (isTop && statement.words.get(0).equals(".end")) {
        all.addAll(added.values());
        isTop = false;
      }
      Statement now = isTop ? renamed(statement, this::nameOf) : statement;
      if (!now.isLut() || !added.containsKey(now.output())) {
        all.add(now);
      }
    }
    Set<String> live = netsRead(all);
    StringBuilder text = new StringBuilder();
    List<Location> origins = new ArrayList<>(List.of(top));
    for (Statement statement : all) {
      if (!statement.isLut() || live.contains(statement.output()) || isAlias(statement, live)) {
        text.append(String.join(" ", statement.words)).append('\n');
        statement.rows.forEach(row -> text.append(row).append('\n'));
        origins.addAll(Collections.nCopies(1 + statement.rows.size(), statement.origin));
      }
    }
    return new SynthesizedNetlist(text.toString(), List.copyOf(origins));
  }

  private static boolean isAlias(Statement lut, Set<String> live) {
    return lut.rows.equals(List.of("1 1")) && live.contains(lut.inputs().get(0));
  }

  private static Statement renamed(Statement statement, UnaryOperator<String> names) {
    List<String> words = new ArrayList<>(statement.words);
    for (int i = 1; i < words.size() && !words.get(0).equals(".model"); i++) {
      int start = words.get(i).indexOf('=') + 1;
      words.set(i, words.get(i).substring(0, start) + names.apply(words.get(i).substring(start)));
    }
    return new Statement(words, statement.rows, statement.origin);
  }

  /** Returns the nets of the ports and the cells, and all that those depend on. */
  private static Set<String> netsRead(List<Statement> all) {
    Map<String, Statement> drivers =
        all.stream()
            .filter(Statement::isLut)
            .collect(Collectors.toMap(Statement::output, lut -> lut));
    Deque<String> waiting = new ArrayDeque<>();
    all.stream().filter(one -> !one.isLut()).forEach(one -> waiting.addAll(one.nets()));
    Set<String> live = new HashSet<>();
    while (!waiting.isEmpty()) {
      String net = waiting.pop();
      if (live.add(net) && drivers.containsKey(net)) {
        waiting.addAll(drivers.get(net).inputs());
      }
    }
    return live;
  }
}
