package org.kilneda.core.lowering.netlist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.lowering.netlist.ModelTemplate.Atom;
import org.kilneda.core.lowering.netlist.ModelTemplate.Pin;
import org.kilneda.model.netlist.Binding;
import org.kilneda.model.netlist.Cell;
import org.kilneda.model.netlist.Direction;
import org.kilneda.model.netlist.Instance;
import org.kilneda.model.netlist.Latch;
import org.kilneda.model.netlist.Lut;
import org.kilneda.model.netlist.LutInput;
import org.kilneda.model.netlist.Terminal;
import org.kilneda.model.netlist.Trigger;

/** Matches ports and cells with the primitives of the architecture, and names them as VPR does. */
final class PrimitiveMatcher {
  private static final String OUTPUT_PAD_PREFIX = "out:";

  private final CellLibrary library;
  private final NetlistDiagnostics problems;
  private final CellDetails details = new CellDetails();
  private final Map<String, CellModel> blackBoxes = new LinkedHashMap<>();
  private final Set<String> missingTypes = new HashSet<>();
  private int unnamedCount;

  PrimitiveMatcher(CellLibrary library, NetlistDiagnostics problems) {
    this.library = library;
    this.problems = problems;
    for (CellModel model : library.models()) {
      if (model.kind() == CellModel.Kind.BLACK_BOX) {
        blackBoxes.put(model.name(), model);
      }
    }
  }

  boolean offers(String type) {
    return blackBoxes.containsKey(type);
  }

  Atom pad(Terminal terminal, int net) {
    boolean output = terminal.getDirection() == Direction.OUTPUT;
    return new Atom(
        output ? library.outputPad() : library.inputPad(),
        output ? OUTPUT_PAD_PREFIX + terminal.getNet().getName() : null,
        net,
        List.of(new Pin(0, 0, net)),
        AtomDetails.atLine(terminal.getLine()));
  }

  Atom lut(Lut lut, LocalNets nets) {
    int width = lut.getInputs().size();
    List<Pin> pins = new ArrayList<>(width + 1);
    for (LutInput input : lut.getInputs()) {
      pins.add(new Pin(0, pins.size(), nets.read(input.getNet(), lut)));
    }
    int output = nets.drive(lut.getOutput(), lut);
    pins.add(new Pin(1, 0, output));
    int size = library.lutSize();
    if (width > size) {
      String name = lut.getOutput().getName();
      problems.error(
          "netlist.lut-too-wide",
          lut.getLine(),
          name,
          "LUT \""
              + name
              + "\" has "
              + width
              + " inputs, but the architecture's largest has "
              + size,
          "Map the design to "
              + size
              + "-input LUTs (in Yosys, \"abc -lut "
              + size
              + "\"), or choose an architecture with larger ones.");
    }
    return new Atom(library.lut(), lut.getName(), output, pins, details.of(lut));
  }

  Atom latch(Latch latch, LocalNets nets) {
    int input = nets.read(latch.getInput(), latch);
    int output = nets.drive(latch.getOutput(), latch);
    int clock =
        latch.getClock() == null
            ? ModelTemplate.IMPLICIT_CLOCK
            : nets.read(latch.getClock(), latch);
    Trigger trigger = latch.getTrigger();
    if (trigger != Trigger.RISING_EDGE
        && trigger != Trigger.FALLING_EDGE
        && trigger != Trigger.UNSPECIFIED) {
      String name = latch.getOutput().getName();
      problems.error(
          "netlist.latch-type",
          latch.getLine(),
          name,
          "latch \""
              + name
              + "\" is "
              + (trigger == Trigger.ASYNCHRONOUS ? "asynchronous" : "level-sensitive")
              + " ("
              + trigger.getLiteral()
              + "), but only flip-flops can be placed and timed",
          "Make it edge-triggered (re or fe), or instantiate a latch model of the architecture"
              + " with .subckt.");
    }
    List<Pin> pins = List.of(new Pin(0, 0, input), new Pin(1, 0, output), new Pin(2, 0, clock));
    return new Atom(library.latch(), latch.getName(), output, pins, details.of(latch));
  }

  /** Returns the atom, or nothing after reporting that the architecture has no such cell. */
  Optional<Atom> blackBox(Instance instance, LocalNets nets) {
    CellModel model = blackBoxes.get(instance.getType());
    if (model == null) {
      reportMissing(instance);
      return Optional.empty();
    }
    Map<Long, Pin> pins = new TreeMap<>();
    int firstOutput = -1;
    for (Binding binding : instance.getBindings()) {
      Pin pin = resolve(model, instance, binding, nets.read(binding.getNet(), instance));
      if (pin == null) {
        continue;
      }
      boolean output = model.port(pin.port()).kind() == PortKind.OUTPUT;
      if (output && ModelTemplate.UNCONNECTED.equals(binding.getNet().getName())) {
        continue;
      }
      if (pins.putIfAbsent((long) pin.port() << Integer.SIZE | pin.bit(), pin) != null) {
        PortProblems.boundTwice(problems, instance, binding);
      } else if (output) {
        nets.drive(binding.getNet(), instance);
        firstOutput = firstOutput < 0 ? pin.net() : firstOutput;
      }
    }
    String name = nameOf(instance, firstOutput >= 0);
    return Optional.of(
        new Atom(model, name, firstOutput, List.copyOf(pins.values()), details.of(instance)));
  }

  private String nameOf(Cell cell, boolean hasOutput) {
    // As in VPR, a cell without outputs takes a number even if .cname then renames it.
    String fallback = hasOutput ? null : "unnamed_subckt" + unnamedCount++;
    return cell.getName() != null ? cell.getName() : fallback;
  }

  /** Returns the pin that {@code port} or {@code port[bit]} means, or null after an error. */
  private Pin resolve(CellModel model, Instance instance, Binding binding, int net) {
    String text = binding.getPort();
    int bracket = text.lastIndexOf('[');
    int bit = bracket > 0 && text.endsWith("]") ? bitIn(text, bracket + 1, text.length() - 1) : -1;
    int port = model.portIndex(bit < 0 ? text : text.substring(0, bracket));
    if (port < 0) {
      List<String> names = model.ports().stream().map(CellModel.Port::name).toList();
      PortProblems.unknown(problems, instance, binding, names);
      return null;
    }
    Pin pin = new Pin(port, Math.max(bit, 0), net);
    if (pin.bit() >= model.port(port).width()) {
      PortProblems.beyondWidth(problems, instance, binding, model.port(port));
      return null;
    }
    return pin;
  }

  private static int bitIn(String text, int start, int end) {
    try {
      return Integer.parseInt(text, start, end, 10);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private void reportMissing(Instance instance) {
    String type = instance.getType();
    if (missingTypes.add(type)) {
      problems.error(
          "netlist.unknown-cell",
          instance.getLine(),
          type,
          "the architecture has no cell \"" + type + "\", and the file does not give its contents",
          MappingAdvice.forCell(type, library.lutSize(), blackBoxes.keySet()));
    }
  }
}
