package org.kilneda.flow.synthesis;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The modules of a design before any is elaborated, from Yosys's dump of their syntax trees. Yosys
 * itself would find the top one by elaborating each with its defaults, which need not be valid.
 */
final class ModuleOutline {
  private static final Pattern NODE =
      Pattern.compile("( +)AST_(\\w+) <(.*?)>(?: str='(?:\\$abstract)?\\\\(\\S+)')?(.*)");
  private static final String OF_MODULE = " ".repeat(6);

  /** What is known of one module. */
  static final class Module {
    final String name;
    final String position;
    final Set<String> parameters = new LinkedHashSet<>();

    /** The parameters whose defaults are numbers. */
    final Set<String> numbers = new HashSet<>();

    private final Set<String> instantiated = new HashSet<>();
    private boolean isMarkedTop;
    private boolean hasPorts;
    private boolean hasContents;

    private Module(String name, String position) {
      this.name = name;
      this.position = position;
    }
  }

  private final Map<String, Module> modules = new LinkedHashMap<>();
  private final Map<String, Integer> depths = new HashMap<>();

  /** Adds the modules of a dump, unless their names are taken, and returns those names. */
  Set<String> add(Path dump) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    Module module = new Module("", "");
    String parameter = "";
    try (BufferedReader in = Files.newBufferedReader(dump, StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        module.isMarkedTop |= line.equals(OF_MODULE + "ATTR \\top:");
        Matcher node = NODE.matcher(line);
        if (!node.matches()) {
          continue;
        }
        String type = node.group(2);
        boolean isMember = node.group(1).equals(OF_MODULE);
        if (type.equals("NEG")
            || type.equals("CONSTANT") && line.matches(".*> bits='\\w+'\\((?!8\\)).*")) {
          module.numbers.add(parameter);
        }
        parameter = isMember && type.equals("PARAMETER") ? node.group(4) : "";
        if (type.equals("MODULE")) {
          module = new Module(node.group(4), node.group(3));
          modules.putIfAbsent(module.name, module);
          names.add(module.name);
        } else if (!parameter.isEmpty()) {
          module.parameters.add(parameter);
        } else if (type.equals("CELLTYPE")) {
          module.instantiated.add(node.group(4));
        } else if (isMember && type.equals("WIRE")) {
          module.hasPorts |= node.group(5).contains(" port=");
        } else {
          module.hasContents |= isMember && !type.equals("LOCALPARAM");
        }
      }
    }
    return names;
  }

  Optional<Module> find(String name) {
    return Optional.ofNullable(modules.get(name));
  }

  /** Chooses the top among some modules. A test bench, which has no ports, comes last. */
  Optional<Module> topAmong(Set<String> names) {
    return names.stream()
        .map(modules::get)
        .reduce((earlier, later) -> ranking().compare(earlier, later) > 0 ? earlier : later);
  }

  private Comparator<Module> ranking() {
    return Comparator.<Module, Boolean>comparing(module -> module.isMarkedTop)
        .thenComparing(module -> module.hasPorts)
        .thenComparing(module -> module.hasContents)
        .thenComparing(this::depthOf);
  }

  private int depthOf(Module module) {
    // The entry comes first, since a module may instantiate itself.
    if (depths.putIfAbsent(module.name, 0) == null) {
      depths.put(
          module.name,
          module.instantiated.stream()
              .filter(name -> !name.equals(module.name))
              .flatMap(name -> find(name).stream())
              .mapToInt(child -> depthOf(child) + 1)
              .max()
              .orElse(0));
    }
    return depths.get(module.name);
  }
}
