package org.kilneda.flow.synthesis;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.Spelling;

/**
 * The modules of a design before any is elaborated, from Yosys's dump of their syntax trees. Yosys
 * itself would find the top one by elaborating each with its defaults, which need not be valid.
 */
final class ModuleOutline {
  private static final Pattern NODE =
      Pattern.compile("( +)AST_(\\w+) <(.*?)>(?: str='(?:\\$abstract)?\\\\(\\S+)')?(.*)");

  /** The line of the log that comes after the sources, and before the libraries. */
  static final String END_OF_SOURCES = "end-of-sources";

  /** A constant that is no string, not even an empty one. */
  private static final Pattern NUMBER =
      Pattern.compile("AST_CONSTANT <[^>]*> bits='\\w+'\\((?!8\\))");

  private static final String OF_MODULE = " ".repeat(6);

  /** What is known of one module. */
  static final class Module {
    final String name;
    final String position;
    final Set<String> parameters = new LinkedHashSet<>();

    /** The parameters whose defaults are numbers. */
    final Set<String> numbers = new HashSet<>();

    private final Set<String> ports = new LinkedHashSet<>();
    private final List<Instance> instances = new ArrayList<>();
    private boolean isMarkedTop;

    private boolean hasContents;

    private Module(String name, String position) {
      this.name = name;
      this.position = position;
    }
  }

  /** An instance, with the ports that it connects; those connected by position are empty. */
  private static final class Instance {
    private final String position;
    private final List<String> ports = new ArrayList<>();
    private final int indent;
    private String type = "";

    /** Whether the dump has gone on to another node. Gates and calls have arguments too. */
    private boolean isComplete;

    private Instance(String position, int indent) {
      this.indent = indent;
      this.position = position;
    }
  }

  /** An instance that connects a port which its module lacks. Yosys would drop the connection. */
  record Misconnection(String position, String cause, String remedy) {}

  private final Set<String> ofSources = new LinkedHashSet<>();
  private final Map<String, Module> modules = new LinkedHashMap<>();
  private final Map<String, Integer> depths = new HashMap<>();

  /** Reads a log. Of two modules with one name, the first counts. */
  ModuleOutline(Path log) throws IOException {
    Module module = new Module("", "");
    String parameter = "";
    boolean isLibrary = false;
    try (BufferedReader in = Files.newBufferedReader(log, StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        isLibrary |= line.equals(END_OF_SOURCES);
        module.isMarkedTop |= line.equals(OF_MODULE + "ATTR \\top:");
        Matcher node = NODE.matcher(line);
        if (!node.matches()) {
          continue;
        }
        String type = node.group(2);
        boolean isMember = node.group(1).equals(OF_MODULE);
        if (!parameter.isEmpty() && (type.equals("NEG") || NUMBER.matcher(line).find())) {
          module.numbers.add(parameter);
        }
        parameter = isMember && type.equals("PARAMETER") ? node.group(4) : "";
        if (node.group(1).length() < OF_MODULE.length()) {
          module = new Module(node.group(4), node.group(3));
          if (type.equals("MODULE")
              && modules.putIfAbsent(module.name, module) == null
              && !isLibrary) {
            ofSources.add(module.name);
          }
        } else {
          add(node, isMember, module);
        }
      }
    }
  }

  private static void add(Matcher node, boolean isMember, Module module) {
    String name = Objects.requireNonNullElse(node.group(4), "");
    String type = node.group(2);
    Instance last =
        module.instances.isEmpty()
            ? new Instance("", 0)
            : module.instances.get(module.instances.size() - 1);
    last.isComplete |= node.group(1).length() <= last.indent;
    module.hasContents |= isMember && !type.matches("PARAMETER|LOCALPARAM|WIRE");
    if (isMember && type.equals("PARAMETER")) {
      module.parameters.add(name);
    } else if (isMember && (type.equals("INTERFACEPORT") || node.group(5).contains(" port="))) {
      module.ports.add(name);
    } else if (type.equals("CELL")) {
      module.instances.add(new Instance(node.group(3), node.group(1).length()));
    } else if (!last.isComplete && node.group(1).length() == last.indent + 2) {
      if (type.equals("CELLTYPE")) {
        last.type = name;
      } else if (type.equals("ARGUMENT")) {
        last.ports.add(name);
      }
    }
  }

  /** Returns the names of the modules that are not a library's. */
  Set<String> names() {
    return ofSources;
  }

  /** Returns the wrong instances, whether or not the design uses them. */
  List<Misconnection> misconnections() {
    List<Misconnection> found = new ArrayList<>();
    for (Instance instance :
        modules.values().stream().flatMap(module -> module.instances.stream()).toList()) {
      Module module = modules.get(instance.type);
      if (module == null || !module.hasContents) {
        continue;
      }
      String lack = "module \"" + module.name + "\" has ";
      String remedy = "Its ports are: " + String.join(", ", module.ports) + ".";
      instance.ports.stream()
          .filter(port -> !port.isEmpty() && !module.ports.contains(port))
          .forEach(
              port ->
                  found.add(
                      new Misconnection(
                          instance.position,
                          lack + "no port \"" + port + "\"",
                          Spelling.hint(port, module.ports) + remedy)));
      if (Collections.frequency(instance.ports, "") > module.ports.size()) {
        found.add(
            new Misconnection(instance.position, lack + "fewer ports than are connected", remedy));
      }
    }
    return found;
  }

  Optional<Module> find(String name) {
    return Optional.ofNullable(modules.get(name));
  }

  /** Chooses the top module. A test bench, which has no ports, comes last. */
  Optional<Module> top() {
    return ofSources.stream()
        .map(modules::get)
        .reduce((earlier, later) -> ranking().compare(earlier, later) > 0 ? earlier : later);
  }

  private Comparator<Module> ranking() {
    return Comparator.<Module, Boolean>comparing(module -> module.isMarkedTop)
        .thenComparing(module -> !module.ports.isEmpty())
        .thenComparing(module -> module.hasContents)
        .thenComparing(this::depthOf);
  }

  private int depthOf(Module module) {
    // The entry comes first, since a module may instantiate itself.
    if (depths.putIfAbsent(module.name, 0) == null) {
      depths.put(
          module.name,
          module.instances.stream()
              .map(instance -> instance.type)
              .filter(name -> !name.equals(module.name))
              .flatMap(name -> find(name).stream())
              .mapToInt(child -> depthOf(child) + 1)
              .max()
              .orElse(0));
    }
    return depths.get(module.name);
  }
}
