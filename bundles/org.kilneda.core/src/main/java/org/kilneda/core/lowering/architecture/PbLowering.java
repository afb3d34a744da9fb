package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;
import org.kilneda.model.architecture.ModeSpec;
import org.kilneda.model.architecture.PbClass;
import org.kilneda.model.architecture.PbSpec;

/**
 * Makes the template of a {@code pb_type} tree. The recursion is as deep as the tree, which the XML
 * reader's limit on nesting bounds.
 */
final class PbLowering {
  private static final int MAX_PINS_PER_BLOCK = 1 << 20;

  private final ArchitectureDiagnostics problems;
  private final PrimitiveLowering primitives;

  PbLowering(CellLibrary library, ArchitectureDiagnostics problems) {
    this.problems = problems;
    primitives = new PrimitiveLowering(library, problems);
  }

  PbTemplate lower(PbSpec root, List<PbPort> ports) {
    if (root.getBlifModel() != null) {
      throw problems.error(
          root,
          "bad-pb-type",
          "top-level pb_type \"" + root.getName() + "\" has a blif_model",
          "Put the primitive inside a pb_type of its own.");
    }
    return MetadataLowering.annotated(group(root, ports, 1), root);
  }

  private PbTemplate template(PbSpec pb) {
    int count = problems.inRange(pb, "num_pb", pb.getCount(), 1, MAX_PINS_PER_BLOCK);
    problems.requirePresent(pb, !pb.getPorts().isEmpty(), describe(pb), "port");
    return MetadataLowering.annotated(
        pb.getBlifModel() == null
            ? group(pb, PortLowering.lower(pb.getPorts(), problems), count)
            : primitives.lower(pb, count),
        pb);
  }

  private PbTemplate group(PbSpec pb, List<PbPort> ports, int count) {
    checkGroup(pb);
    NameTable<String> names = new NameTable<>("mode", problems);
    List<PbTemplate.Mode> modes = new ArrayList<>();
    int nextPin = PortLowering.pinCount(ports);
    for (ModeSpec spec : pb.getModes()) {
      String name = spec.getName() == null ? "default" : spec.getName();
      names.define(spec, name, name);
      // A mode that the packer may not use keeps its place, and offers nothing.
      boolean disabled = Boolean.TRUE.equals(spec.getDisablePacking());
      PbTemplate.Mode mode = disabled ? PbTemplate.Mode.EMPTY : mode(pb, ports, spec, nextPin);
      modes.add(mode);
      nextPin += mode.pinCount();
    }
    PbType type = new PbType(pb.getName(), PbType.Role.GROUP, ports, names.values(), null, null);
    PbTemplate template = PbTemplate.of(type, count, modes);
    if (template.edgesBelow() > ModeWiring.MAX_EDGES) {
      throw tooLarge(pb, ModeWiring.MAX_EDGES + " connections");
    }
    return template;
  }

  private void checkGroup(PbSpec pb) {
    problems.requirePresent(
        pb, !pb.getModes().isEmpty(), describe(pb), "blif_model, <mode> or <interconnect>");
    if (pb.getPbClass() != PbClass.NONE
        || !pb.getDelays().isEmpty()
        || !pb.getDelayMatrices().isEmpty()
        || !pb.getClockedTimings().isEmpty()) {
      throw problems.error(
          pb,
          "bad-pb-type",
          describe(pb) + " has a class or timing of its own, but no blif_model",
          "Move them to a primitive, or to an interconnect.");
    }
    for (ModeSpec mode : pb.getModes()) {
      if (mode.getName() == null && pb.getModes().size() > 1) {
        throw problems.error(
            mode,
            "bad-pb-type",
            describe(pb) + " has modes, and also contents outside them",
            "Move each pb_type and interconnect into a mode.");
      }
    }
  }

  private PbTemplate.Mode mode(PbSpec owner, List<PbPort> ports, ModeSpec mode, int firstPin) {
    PinScope scope = PinScope.of(owner, owner.getName(), ports, problems);
    List<PbTemplate> children = new ArrayList<>();
    long nextPin = firstPin;
    for (PbSpec spec : mode.getChildren()) {
      PbTemplate child = template(spec);
      scope.add(
          spec,
          spec.getName(),
          child.type().ports(),
          child.count(),
          (int) nextPin,
          child.pinsBelow());
      children.add(child);
      nextPin += (long) child.count() * child.pinsBelow();
      if (nextPin > MAX_PINS_PER_BLOCK) {
        throw tooLarge(owner, MAX_PINS_PER_BLOCK + " pins");
      }
    }
    ModeWiring wiring = new ModeWiring(scope, PortLowering.pinCount(ports), problems);
    return new PbTemplate.Mode(children, wiring.lower(mode));
  }

  private InputException tooLarge(PbSpec pb, String limit) {
    return problems.error(
        pb,
        "too-large",
        describe(pb) + " unrolls to more than " + limit,
        "Check the num_pb and num_pins inside it.");
  }

  private static String describe(PbSpec pb) {
    return "pb_type \"" + pb.getName() + "\"";
  }
}
