package org.kilneda.flow.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.kilneda.core.circuit.PadNames;
import org.kilneda.flow.internal.blocks.BlockRoles;
import org.kilneda.flow.internal.blocks.PadBuffer;
import org.kilneda.formats.yosys.YosysModule;
import org.kilneda.formats.yosys.YosysModule.Cell;
import org.kilneda.formats.yosys.YosysModule.Signal;

/**
 * Turns the ports that a design can release into plain inputs and outputs, which is all that BLIF
 * has. The pad of port {@code p} is read as the input {@code p}, and driven as the output {@code
 * p$out}; one that is never read keeps its name as an output. The architecture's pad buffer joins
 * the two. Without one, the enable is a third pad, {@code p$oe}.
 */
final class TriStatePads {
  /** The type of the cells that the first script puts on such ports. */
  static final String CELL = "kiln.pad";

  static final String DECLARATION =
      "module \\" + CELL + " (input OE, input A, output Y, inout PAD);\nendmodule\n";
  static final String COMMAND =
      "iopadmap -bits -tinoutpad " + CELL + " OE:Y:A:PAD -toutpad " + CELL + " OE:A:PAD";

  private final boolean hasBuffer;
  private final List<Signal> ports = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final Set<Integer> readBits = new HashSet<>();
  private int lastBit;

  private TriStatePads(boolean hasBuffer, int lastBit) {
    this.hasBuffer = hasBuffer;
    this.lastBit = lastBit;
  }

  static Binding bindingOf(PadBuffer buffer) {
    Map<Integer, Binding.Source> sources = new TreeMap<>();
    Map.of(
            PadBuffer.DATA,
            "A",
            PadBuffer.ENABLE,
            "OE",
            PadBuffer.FROM_PAD,
            "PAD",
            PadBuffer.TO_PAD,
            "DRIVE",
            PadBuffer.OUT,
            "Y")
        .forEach(
            (role, port) -> {
              BlockRoles.Pin pin = buffer.roles().pin(role).orElseThrow();
              sources.put(pin.port(), new Binding.Source(port, pin.isActiveLow()));
            });
    return new Binding(buffer.roles().model(), sources, Optional.empty());
  }

  /** Returns whether a pad cell can ever drive its pad. */
  static boolean drives(Cell pad) {
    return pad.bit("OE") > YosysModule.ZERO && pad.bit("A") >= YosysModule.ZERO;
  }

  /** Returns whether a pad cell is on a plain output, one of whose drivers is always enabled. */
  static boolean isNeverReleased(Cell pad) {
    return pad.bit("OE") == YosysModule.ONE && !pad.connections().containsKey("Y");
  }

  static YosysModule split(YosysModule design, boolean hasBuffer) {
    TriStatePads split = new TriStatePads(hasBuffer, design.lastBit());
    Map<Integer, Cell> pads = new HashMap<>();
    for (Cell cell : design.cells()) {
      if (cell.type().equals(CELL)) {
        pads.put(cell.bit("PAD"), cell);
      } else {
        split.cells.add(cell);
      }
    }
    design.cells().forEach(cell -> split.readBits.addAll(cell.bits(false)));
    design.ports().forEach(port -> split.readBits.addAll(port.bits()));
    for (Signal port : design.ports()) {
      for (int i = 0; i < port.bits().size(); i++) {
        int bit = port.bits().get(i);
        if (pads.containsKey(bit) && isNeverReleased(pads.get(bit))) {
          split.port(port.nameOf(i), false, pads.get(bit).bit("A"), port);
        } else if (pads.containsKey(bit)) {
          split.add(port.nameOf(i), port, pads.get(bit));
        } else {
          split.port(port.nameOf(i), port.direction().equals("input"), bit, port);
        }
      }
    }
    return new YosysModule(
        design.name(), design.location(), split.ports, design.wires(), split.cells);
  }

  private void add(String name, Signal port, Cell pad) {
    boolean isBuffered = hasBuffer && drives(pad);
    // VPR refuses a buffer whose input leads nowhere.
    boolean isRead =
        pad.connections().containsKey("Y") && (!isBuffered || readBits.contains(pad.bit("Y")));
    if (isRead) {
      port(name, true, pad.bit(isBuffered ? "PAD" : "Y"), port);
    }
    String driven = isRead ? name + PadNames.OUTPUT : name;
    if (isBuffered) {
      Map<String, List<Integer>> connections = new LinkedHashMap<>(pad.connections());
      connections.put("DRIVE", List.of(++lastBit));
      if (!isRead) {
        connections.keySet().removeAll(Set.of("PAD", "Y"));
      }
      cells.add(
          new Cell(
              name + "$pad",
              CELL,
              Map.of(),
              connections,
              Set.of("Y", "DRIVE"),
              Map.of(),
              port.location()));
      port(driven, false, lastBit, port);
    } else if (drives(pad)) {
      port(driven, false, pad.bit("A"), port);
      port(name + PadNames.ENABLE, false, pad.bit("OE"), port);
    } else if (!isRead) {
      port(name, false, YosysModule.FLOATING, port);
    }
  }

  private void port(String name, boolean isInput, int bit, Signal whole) {
    ports.add(
        new Signal(
            name, isInput ? "input" : "output", List.of(bit), 0, false, "", "", whole.location()));
  }
}
