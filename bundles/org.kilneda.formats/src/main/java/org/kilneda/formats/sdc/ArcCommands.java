package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.DisabledArcs;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.Transition;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** The commands that take arcs out of the timing graph, by name or by holding a pin constant. */
final class ArcCommands {
  private final Design design;
  private final Circuit circuit;
  private final List<DisabledArcs> disabledArcs = new ArrayList<>();

  ArcCommands(Design design) {
    this.design = design;
    circuit = design.circuit();
  }

  List<DisabledArcs> disabledArcs() {
    return disabledArcs;
  }

  void setCaseAnalysis(SdcCommand command) {
    command.parse("", "");
    String level = command.take("level");
    if (level.matches("ris(e|ing)|fall(ing)?")) {
      throw command.error(
          "sdc.unsupported",
          "has " + level + ", which Kiln cannot model",
          "Cut the other edge with set_false_path -rise_through or -fall_through.");
    }
    if (!level.matches("0|1|zero|one")) {
      throw command.badValue(level, "level", "Give 0 or 1.");
    }
    hold(command, level.matches("1|one"));
  }

  /** Runs {@code set_logic_zero} or {@code set_logic_one}. */
  void setLogic(SdcCommand command, boolean isHigh) {
    command.parse("", "");
    hold(command, isHigh);
  }

  private void hold(SdcCommand command, boolean isHigh) {
    List<TclValue> targets = command.targets("ports or pins");
    for (DesignObject object :
        design.reviewed(
            command,
            design.required(command, "ports or pins", targets, Kind.PORT, Kind.PIN, Kind.NET))) {
      design.pinsOf(object).forEach(pin -> design.setCaseLevel(pin, isHigh));
    }
  }

  void setDisableTiming(SdcCommand command) {
    command.parse("", "-from -to");
    if (command.uses("-from", "-to").isEmpty()) {
      disableObjects(command);
    } else if (command.operands().isEmpty()) {
      Optional<PathEnd> from = PathOptions.end(design, command, "from", Kind.PIN, Kind.PORT);
      Optional<PathEnd> to = PathOptions.end(design, command, "to", Kind.PIN, Kind.PORT);
      if (from.isPresent() && to.isPresent()) {
        disable(command, from.get().pins(), to.get().pins());
      }
    } else {
      design.ids(command, command.operands(), Kind.CELL).forEach(cell -> disableIn(command, cell));
    }
  }

  /** Disables the arcs along the nets of some pins, ports and cells, so that no path uses them. */
  private void disableObjects(SdcCommand command) {
    List<DesignObject> objects =
        design.required(
            command,
            "pins or cells",
            command.targets("pins or cells"),
            Kind.PIN,
            Kind.PORT,
            Kind.CELL);
    Map<Boolean, List<Integer>> drives =
        design.endOf(design.reviewed(command, objects), Transition.ANY).pins().stream()
            .collect(Collectors.partitioningBy(circuit::isDriver));
    if (!drives.get(true).isEmpty()) {
      disable(command, drives.get(true), List.of());
    }
    if (!drives.get(false).isEmpty()) {
      disable(command, List.of(), drives.get(false));
    }
  }

  /** Disables the arcs of a cell between the pins that -from and -to name within it. */
  private void disableIn(SdcCommand command, int cell) {
    List<Integer> from = pinsIn(command, cell, "-from");
    List<Integer> to = pinsIn(command, cell, "-to");
    if (!from.isEmpty() && !to.isEmpty()) {
      disable(command, from, to);
    }
  }

  private List<Integer> pinsIn(SdcCommand command, int cell, String option) {
    boolean isOutput = option.equals("-to");
    String written = command.has(option) ? command.one(option).text() : "*";
    NamePattern pattern = new NamePattern(written);
    List<Integer> pins =
        design.pinsOf(new DesignObject(Kind.CELL, cell)).stream()
            .filter(pin -> circuit.isDriver(pin) == isOutput)
            .filter(pin -> design.names().localNames(pin).stream().anyMatch(pattern::covers))
            .toList();
    if (pins.isEmpty()) {
      design
          .omissions()
          .warnOfNoMatch(
              command, written, (isOutput ? "output of " : "input of ") + circuit.atomName(cell));
    }
    return pins;
  }

  private void disable(SdcCommand command, List<Integer> from, List<Integer> to) {
    design.budget().step(1);
    disabledArcs.add(new DisabledArcs(Set.copyOf(from), Set.copyOf(to), command.location()));
  }
}
