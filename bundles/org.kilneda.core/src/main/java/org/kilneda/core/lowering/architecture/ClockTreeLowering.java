package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.ClockTree;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.ClockNetworksSpec;
import org.kilneda.model.architecture.ClockTapSpec;
import org.kilneda.model.architecture.ClockWireSpec;
import org.kilneda.model.architecture.MetalLayerSpec;
import org.kilneda.model.architecture.Spec;

/** Resolves the clock networks, and gives their wires segment types if a run uses them. */
final class ClockTreeLowering {
  private static final int MAX_INSTANCES = 256;

  private final WiringLowering wiring;
  private final Clocking clocking;
  private final ArchitectureDiagnostics problems;
  private final NameTable<MetalLayerSpec> metals;
  private final NameTable<Integer> drivers;
  private final NameTable<Integer> taps;

  ClockTreeLowering(WiringLowering wiring, Clocking clocking, ArchitectureDiagnostics problems) {
    this.wiring = wiring;
    this.clocking = clocking;
    this.problems = problems;
    metals = new NameTable<>("metal layer", problems);
    drivers = new NameTable<>("drive point", problems);
    taps = new NameTable<>("tap point", problems);
  }

  Optional<ClockTree> lower(Architecture architecture) {
    Optional<ClockTree> tree = Optional.ofNullable(architecture.getClockNetworks()).map(this::tree);
    if (clocking.uses(ClockModel.DEDICATED)
        && wiring.segments().values().stream()
            .noneMatch(type -> type.use() == SegmentType.Use.CLOCK)) {
      throw problems.error(
          architecture,
          "no-clock-network",
          "a clock is to take a dedicated network, but the architecture has none",
          "Add <clocknetworks>, or choose the clock model route or ideal.");
    }
    return tree;
  }

  private ClockTree tree(ClockNetworksSpec spec) {
    spec.getMetals().forEach(metal -> metals.define(metal, metal.getName(), metal));
    drivers.define(spec, "CLOCK", ClockTree.OUTSIDE);
    taps.define(spec, "ROUTING", ClockTree.OUTSIDE);
    List<ClockTree.Wire> wires = new ArrayList<>();
    for (ClockWireSpec wire : spec.getWires()) {
      drivers.define(wire, wire.getName() + "." + wire.getDriveName(), wires.size());
      taps.define(wire, wire.getName() + "." + wire.getTapName(), wires.size());
      wires.add(wire(wire));
    }
    return new ClockTree(
        problems.at(spec), List.copyOf(wires), spec.getTaps().stream().map(this::link).toList());
  }

  private ClockTree.Wire wire(ClockWireSpec spec) {
    int driver = wiring.switchIndex(spec, spec.getDriveSwitch());
    int firstSegment = wiring.segments().size();
    MetalLayerSpec metal = metals.resolve(spec, spec.getMetal());
    if (clocking.uses(ClockModel.DEDICATED)) {
      // These are the names that VPR expects in a graph.
      for (String part : List.of("_drive", "_right", "_left")) {
        wiring
            .segments()
            .define(spec, spec.getName() + part, segment(spec.getName() + part, metal, driver));
      }
    }
    Layout.Formula repeatX = formula(spec, spec.getRepeatX());
    Layout.Formula repeatY = formula(spec, spec.getRepeatY());
    return new ClockTree.Wire(
        spec.getName(),
        spec.isSpine(),
        problems.inRange(spec, "num_inst", spec.getInstances(), 1, MAX_INSTANCES),
        new Layout.Span(
            formula(spec, spec.getStart()),
            formula(spec, spec.getEnd()),
            formula(spec, spec.getTapIncrement()),
            spec.isSpine() ? repeatY : repeatX),
        formula(spec, spec.getPosition()),
        spec.isSpine() ? repeatX : repeatY,
        formula(spec, spec.getDriveOffset()),
        formula(spec, spec.getTapOffset()),
        driver,
        firstSegment);
  }

  private SegmentType segment(String name, MetalLayerSpec metal, int driver) {
    return new SegmentType(
        name,
        0,
        SegmentType.LONG_LINE,
        true,
        problems.quantity(metal, "Rmetal", metal.getResistance()),
        problems.quantity(metal, "Cmetal", metal.getCapacitance()),
        driver,
        driver,
        driver,
        new boolean[0],
        new boolean[0],
        SegmentType.Use.CLOCK);
  }

  private ClockTree.Link link(ClockTapSpec spec) {
    int from = taps.resolve(spec, spec.getFrom());
    int to = drivers.resolve(spec, spec.getTo());
    boolean isEntry = from == ClockTree.OUTSIDE;
    if (isEntry && (to == ClockTree.OUTSIDE || spec.getX() == null || spec.getY() == null)
        || !(spec.getFc() >= 0 && spec.getFc() <= 1)) {
      throw problems.error(
          spec,
          "bad-clock-network",
          "this tap cannot be built",
          "Give an fc_val from 0 to 1. From ROUTING, name a drive point, locationx and locationy.");
    }
    return new ClockTree.Link(
        from,
        to,
        wiring.switchIndex(spec, spec.getSwitchName()),
        (float) spec.getFc(),
        formula(spec, isEntry ? spec.getX() : "0"),
        formula(spec, isEntry ? spec.getY() : "0"));
  }

  private Layout.Formula formula(Spec spec, String text) {
    return FormulaParser.ofDevice(text, spec, problems);
  }
}
