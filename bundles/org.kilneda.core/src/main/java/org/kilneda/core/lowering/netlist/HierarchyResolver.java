package org.kilneda.core.lowering.netlist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.model.netlist.Definition;
import org.kilneda.model.netlist.Instance;
import org.kilneda.model.netlist.Netlist;
import org.kilneda.model.netlist.Statement;
import org.kilneda.model.netlist.Terminal;

/**
 * Makes a template of each model that the top reaches, once, and checks that together they form a
 * finite tree of a size that can be flattened.
 */
final class HierarchyResolver {
  /** Bounds the recursion, here and in {@link Flattener}, and the length of flat names. */
  static final int MAX_DEPTH = 256;

  /** A few lines of nested instances can describe more than any memory holds. */
  private static final long MAX_FLAT_SIZE = 50_000_000;

  private final Netlist netlist;
  private final NetlistDiagnostics problems;
  private final PrimitiveMatcher primitives;
  private final Map<String, Definition> userModels = new HashMap<>();
  private final Map<String, ModelTemplate> templates = new HashMap<>();
  private final List<String> path = new ArrayList<>();

  HierarchyResolver(Netlist netlist, CellLibrary library, NetlistDiagnostics problems) {
    this.netlist = netlist;
    this.problems = problems;
    primitives = new PrimitiveMatcher(library, problems);
  }

  /** Returns the template of the top model, which is sound only if no error was reported. */
  ModelTemplate elaborate() {
    if (netlist.getTop() == null) {
      throw problems.fatal(
          "netlist.no-top", 0, "", "the netlist has no top model", "Make one model the top.");
    }
    indexDefinitions();
    return build(netlist.getTop());
  }

  /** Returns the model that an instance copies, or nothing if it is no model with contents. */
  Optional<ModelTemplate> templateOf(Instance instance) {
    Definition definition = userModels.get(instance.getType());
    if (definition == null) {
      return Optional.empty();
    }
    ModelTemplate template = templates.get(definition.getName());
    if (template == null) {
      requireNoCycle(instance);
      requireDepth(path.size() + 1, instance);
      template = build(definition);
      templates.put(definition.getName(), template);
    }
    requireDepth(path.size() + template.depth(), instance);
    return Optional.of(template);
  }

  private ModelTemplate build(Definition definition) {
    path.add(definition.getName());
    ModelTemplate template = new TemplateBuilder(definition, this, primitives, problems).build();
    path.remove(path.size() - 1);
    if (template.flatSize() > MAX_FLAT_SIZE) {
      throw problems.fatal(
          "netlist.too-large",
          definition.getLine(),
          definition.getName(),
          "model \""
              + definition.getName()
              + "\" flattens to "
              + template.flatSize()
              + " cells and nets, but the limit is "
              + MAX_FLAT_SIZE,
          "Check how often it instantiates the models below it.");
    }
    return template;
  }

  boolean isTop(Definition definition) {
    return definition == netlist.getTop();
  }

  private void indexDefinitions() {
    Map<String, Definition> all = new HashMap<>();
    for (Definition definition : netlist.getDefinitions()) {
      String name = definition.getName();
      Definition earlier = all.putIfAbsent(name, definition);
      Statement contents = firstContents(definition);
      if (earlier != null && !(earlier.isBlackBox() && definition.isBlackBox())) {
        problems.error(
            "netlist.duplicate-model",
            definition.getLine(),
            name,
            "model \"" + name + "\" is already defined on line " + earlier.getLine(),
            "Remove or rename one of the two.");
      } else if (definition.isBlackBox() && contents != null) {
        problems.error(
            "netlist.black-box-contents",
            contents.getLine(),
            name,
            "model \"" + name + "\" is a black box, but has contents",
            "Remove either its contents or its .blackbox line.");
      } else if (contents != null || !(definition.isBlackBox() || primitives.offers(name))) {
        // An empty model with the name of a primitive declares it, with or without .blackbox.
        userModels.put(name, definition);
      }
    }
  }

  private static Statement firstContents(Definition definition) {
    for (Statement statement : definition.getStatements()) {
      if (!(statement instanceof Terminal)) {
        return statement;
      }
    }
    return null;
  }

  private void requireNoCycle(Instance instance) {
    String type = instance.getType();
    int start = path.indexOf(type);
    if (start >= 0) {
      throw problems.fatal(
          "netlist.recursive-model",
          instance.getLine(),
          type,
          "model \""
              + type
              + "\" contains itself: "
              + String.join(" > ", path.subList(start, path.size()))
              + " > "
              + type,
          "Remove one of these instances; a circuit must be finite.");
    }
  }

  private void requireDepth(int depth, Instance instance) {
    if (depth > MAX_DEPTH) {
      throw problems.fatal(
          "netlist.too-deep",
          instance.getLine(),
          instance.getType(),
          "models are nested more than " + MAX_DEPTH + " deep",
          "Flatten the design when you synthesise it.");
    }
  }
}
