package org.kilneda.core.lowering.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.model.netlist.Binding;
import org.kilneda.model.netlist.Definition;
import org.kilneda.model.netlist.Direction;
import org.kilneda.model.netlist.Instance;
import org.kilneda.model.netlist.Join;
import org.kilneda.model.netlist.Latch;
import org.kilneda.model.netlist.Lut;
import org.kilneda.model.netlist.Statement;
import org.kilneda.model.netlist.Terminal;

/** Validates the statements of one model and turns them into a {@link ModelTemplate}. */
final class TemplateBuilder {
  private final Definition definition;
  private final HierarchyResolver hierarchy;
  private final PrimitiveMatcher primitives;
  private final NetlistDiagnostics problems;
  private final LocalNets nets;

  private final List<ModelTemplate.Part> parts = new ArrayList<>();
  private final Map<String, ModelTemplate.Port> ports = new LinkedHashMap<>();
  private final BitSet inputs = new BitSet();
  private final BitSet outputs = new BitSet();
  private final Map<String, Instance> childrenByName = new HashMap<>();
  private final Map<String, Integer> unnamedChildren = new HashMap<>();
  private long sizeBelow;
  private int depthBelow;

  TemplateBuilder(
      Definition definition,
      HierarchyResolver hierarchy,
      PrimitiveMatcher primitives,
      NetlistDiagnostics problems) {
    this.definition = definition;
    this.hierarchy = hierarchy;
    this.primitives = primitives;
    this.problems = problems;
    nets = new LocalNets(definition, problems);
  }

  ModelTemplate build() {
    for (Statement statement : definition.getStatements()) {
      if (statement instanceof Lut lut) {
        parts.add(primitives.lut(lut, nets));
      } else if (statement instanceof Latch latch) {
        parts.add(primitives.latch(latch, nets));
      } else if (statement instanceof Instance instance) {
        addInstance(instance);
      } else if (statement instanceof Terminal terminal) {
        addTerminal(terminal);
      } else {
        addJoin((Join) statement);
      }
    }
    long size = parts.size() + nets.names().size() + sizeBelow;
    return new ModelTemplate(
        definition.getName(), nets.names(), ports, parts, size, depthBelow + 1);
  }

  private void addTerminal(Terminal terminal) {
    int net = nets.read(terminal.getNet(), terminal);
    String name = terminal.getNet().getName();
    boolean output = terminal.getDirection() == Direction.OUTPUT;
    BitSet listed = output ? outputs : inputs;
    if (listed.get(net)) {
      problems.warning(
          "netlist.repeated-port",
          terminal.getLine(),
          name,
          terminal.getDirection().getLiteral() + " \"" + name + "\" is listed more than once",
          "It is one port; remove the repeats.");
      return;
    }
    listed.set(net);
    if (!output) {
      nets.drive(terminal.getNet(), terminal);
    }
    ports.put(name, new ModelTemplate.Port(net, !inputs.get(net)));
    if (hierarchy.isTop(definition)) {
      parts.add(primitives.pad(terminal, net));
    }
  }

  private void addJoin(Join join) {
    if (join.getSource() != join.getTarget()) {
      parts.add(
          new ModelTemplate.Alias(
              nets.read(join.getSource(), join), nets.drive(join.getTarget(), join)));
    }
  }

  private void addInstance(Instance instance) {
    Optional<ModelTemplate> model = hierarchy.templateOf(instance);
    if (model.isEmpty()) {
      primitives.blackBox(instance, nets).ifPresent(parts::add);
      return;
    }
    ModelTemplate template = model.get();
    parts.add(new ModelTemplate.Child(nameOf(instance), template, bind(instance, template)));
    sizeBelow += template.flatSize();
    depthBelow = Math.max(depthBelow, template.depth());
    if (!instance.getParameters().isEmpty()) {
      problems.warning(
          "netlist.ignored-parameter",
          instance.getLine(),
          instance.getType(),
          "parameters have no effect on model \"" + instance.getType() + "\", which is flattened",
          "Remove the .param lines, or synthesise one model for each set of values.");
    }
  }

  private int[] bind(Instance instance, ModelTemplate template) {
    int[] outerNets = new int[template.netNames().size()];
    Arrays.fill(outerNets, -1);
    BitSet bound = new BitSet();
    for (Binding binding : instance.getBindings()) {
      ModelTemplate.Port port = template.ports().get(binding.getPort());
      if (port == null) {
        PortProblems.unknown(problems, instance, binding, template.ports().keySet());
      } else if (bound.get(port.net())) {
        PortProblems.boundTwice(problems, instance, binding);
      } else {
        bound.set(port.net());
        int net = nets.read(binding.getNet(), instance);
        if (!port.output()) {
          outerNets[port.net()] = net;
        } else if (!ModelTemplate.UNCONNECTED.equals(binding.getNet().getName())) {
          outerNets[port.net()] = nets.drive(binding.getNet(), instance);
        }
      }
    }
    return outerNets;
  }

  /** Returns the instance's own name, or else {@code MODEL_0}, {@code MODEL_1} and so on. */
  private String nameOf(Instance instance) {
    String name = instance.getName();
    if (name == null) {
      int number = unnamedChildren.getOrDefault(instance.getType(), 0);
      unnamedChildren.put(instance.getType(), number + 1);
      name = instance.getType() + "_" + number;
    }
    Instance earlier = childrenByName.putIfAbsent(name, instance);
    if (earlier != null) {
      problems.error(
          "netlist.duplicate-instance",
          instance.getLine(),
          name,
          "the instances on lines "
              + earlier.getLine()
              + " and "
              + instance.getLine()
              + " are both named \""
              + name
              + "\"",
          "Give one of them another name with .cname.");
    }
    return name;
  }
}
