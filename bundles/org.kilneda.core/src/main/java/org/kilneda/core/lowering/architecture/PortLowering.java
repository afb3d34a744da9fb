package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.model.architecture.EquivalenceSpec;
import org.kilneda.model.architecture.PbClass;
import org.kilneda.model.architecture.PbSpec;
import org.kilneda.model.architecture.PortSpec;
import org.kilneda.model.architecture.PortTag;
import org.kilneda.model.architecture.Spec;

/** Numbers the ports of a sub-tile or a {@code pb_type}: inputs, then outputs, then clocks. */
final class PortLowering {
  /** The most pins that one block or one tile may have. */
  static final int MAX_PINS = 1 << 14;

  private PortLowering() {}

  /** Returns the ports in the order of their pins. */
  static List<PortSpec> ordered(List<PortSpec> specs) {
    List<PortSpec> ordered = new ArrayList<>();
    for (PortTag tag : PortTag.VALUES) {
      for (PortSpec spec : specs) {
        if (spec.getTag() == tag) {
          ordered.add(spec);
        }
      }
    }
    return ordered;
  }

  static List<PbPort> lower(List<PortSpec> specs, ArchitectureDiagnostics problems) {
    NameTable<PbPort> ports = new NameTable<>("port", problems);
    int offset = 0;
    for (PortSpec spec : ordered(specs)) {
      int width = problems.inRange(spec, "num_pins", spec.getPinCount(), 1, MAX_PINS - offset);
      PortKind kind = PortKind.valueOf(spec.getTag().name());
      if (spec.getEquivalence() == EquivalenceSpec.INSTANCE && kind != PortKind.OUTPUT) {
        throw problems.error(
            spec,
            "bad-port",
            "only outputs can have equivalent=\"instance\"",
            "Write full or none.");
      }
      PbPort.Equivalence equivalence = PbPort.Equivalence.valueOf(spec.getEquivalence().name());
      boolean global = kind == PortKind.CLOCK || spec.isNonClockGlobal();
      String name = spec.getName();
      ports.define(spec, name, new PbPort(name, kind, width, offset, equivalence, global, -1));
      offset += width;
    }
    return ports.values();
  }

  static int pinCount(List<PbPort> ports) {
    int count = 0;
    for (PbPort port : ports) {
      count += port.width();
    }
    return count;
  }

  /** Returns the port of each pin. */
  static PbPort[] byPin(List<PbPort> ports) {
    PbPort[] byPin = new PbPort[pinCount(ports)];
    for (PbPort port : ports) {
      Arrays.fill(byPin, port.offset(), port.offset() + port.width(), port);
    }
    return byPin;
  }

  static PbPort find(
      List<PbPort> ports, String name, String owner, Spec user, ArchitectureDiagnostics problems) {
    List<String> names = new ArrayList<>();
    for (PbPort port : ports) {
      if (port.name().equals(name)) {
        return port;
      }
      names.add(port.name());
    }
    throw problems.unknown(user, "port of " + owner + " named", name, names);
  }

  /** Tells whether a port of a memory is split among the slices, one bit each. */
  static boolean isSliced(PbSpec owner, PortSpec port) {
    return owner.getPbClass() == PbClass.MEMORY
        && port.getPortClass() != null
        && port.getPortClass().startsWith("data");
  }
}
