package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.formats.sdc.DesignObject.Kind;

/**
 * Finds the objects that {@code -of_objects} means: the pins of a cell, the net of a pin, and so
 * on.
 */
final class Relations {
  private final Design design;
  private final Circuit circuit;

  Relations(Design design) {
    this.design = design;
    circuit = design.circuit();
  }

  Set<DesignObject> of(SdcCommand command, Kind... kinds) {
    Set<DesignObject> related = new LinkedHashSet<>();
    for (Kind kind : kinds) {

      for (DesignObject owner :
          design.resolve(
              command,
              command.all("-of_objects"),
              Kind.PORT,
              Kind.CELL,
              Kind.PIN,
              Kind.NET,
              Kind.CLOCK)) {
        for (int pin : pinsOf(owner, kind)) {
          related.addAll(kind.objects(at(pin, kind)));
        }
      }
    }
    return related;
  }

  private List<Integer> pinsOf(DesignObject owner, Kind wanted) {
    int id = owner.id();
    if (owner.kind() == Kind.CLOCK) {
      return design.clocks().get(id).pins();
    }
    if (owner.isInstancePort() && (wanted == Kind.NET || wanted == Kind.CLOCK)) {
      return List.of(id);
    }
    List<Integer> pins = new ArrayList<>(design.pinsOf(owner));
    if (owner.kind() == Kind.NET && wanted != Kind.CLOCK) {
      IntStream.range(0, circuit.sinkCount(id)).forEach(i -> pins.add(circuit.sink(id, i)));
    }
    return pins;
  }

  private List<Integer> at(int pin, Kind kind) {
    boolean isPort = ObjectNames.isPort(circuit, pin);
    return switch (kind) {
      case CLOCK -> List.copyOf(design.clocksReaching(pin).keySet());
      case NET -> List.of(circuit.netOf(pin));
      case PORT -> isPort ? List.of(pin) : List.of();
      case PIN -> isPort ? List.of() : List.of(pin);
      case CELL -> isPort ? List.of() : List.of(circuit.atomOf(pin));
    };
  }
}
