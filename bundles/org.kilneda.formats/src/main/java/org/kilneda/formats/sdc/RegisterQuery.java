package org.kilneda.formats.sdc;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.AsynchronousPins;
import org.kilneda.core.constraint.ClockSense;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/**
 * {@code all_registers}: the flip-flops and the hard blocks with registers, or some of their pins.
 */
final class RegisterQuery {
  private static final String PIN_SWITCHES =
      "-data_pins -clock_pins -output_pins -async_pins -slave_clock_pins";

  private final Design design;
  private final Circuit circuit;
  private final SdcCommand command;

  RegisterQuery(Design design, SdcCommand command) {
    this.design = design;
    this.command = command;
    circuit = design.circuit();
  }

  static boolean isRegister(Circuit circuit, int atom) {
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom))
        .anyMatch(pin -> circuit.modelPort(pin).isRegistered());
  }

  TclValue run() {
    command.parse(
        PIN_SWITCHES + " -cells -edge_triggered -level_sensitive",
        "-clock -rise_clock -fall_clock");
    command.requireNoOperands();
    design.budget().scan(circuit.pinCount());
    // Every register is triggered by an edge.
    if (command.has("-level_sensitive") && !command.has("-edge_triggered")) {
      return design.valueOf(List.of());
    }
    IntPredicate isTriggered = triggeredPins();
    boolean wantsCells = command.has("-cells") || command.uses(PIN_SWITCHES.split(" ")).isEmpty();
    Set<String> wanted =
        command.uses(PIN_SWITCHES.split(" ")).stream()
            .map(SdcCommand.Option::name)
            .collect(Collectors.toSet());
    Set<DesignObject> found = new LinkedHashSet<>();
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      int atom = circuit.atomOf(pin);
      boolean isClock = circuit.kindOf(pin) == PortKind.CLOCK;
      CellModel.Port port = circuit.modelPort(pin);
      if ((isClock ? isRegister(circuit, atom) : port.isRegistered())
          && isTriggered.test(isClock ? pin : circuit.findPin(atom, port.clockPort(), 0))) {
        if (wantsCells) {
          found.add(new DesignObject(Kind.CELL, atom));
        }
        if (wanted.contains(switchOf(pin))) {
          found.add(new DesignObject(Kind.PIN, pin));
        }
      }
    }
    return design.valueOf(found);
  }

  private String switchOf(int pin) {
    return switch (circuit.kindOf(pin)) {
      case CLOCK -> "-clock_pins";
      case OUTPUT -> "-output_pins";
      default -> AsynchronousPins.includes(circuit, pin) ? "-async_pins" : "-data_pins";
    };
  }

  /** Returns the test of whether a clock pin, or -1 for an open one, is on the clocks asked for. */
  private IntPredicate triggeredPins() {
    Optional<String> option = command.oneOf("-clock", "-rise_clock", "-fall_clock");
    if (option.isEmpty()) {
      return pin -> true;
    }
    List<Integer> clocks = design.ids(command, command.all(option.get()), Kind.CLOCK);
    Map<Integer, ClockSense> byNet = new HashMap<>();
    return pin -> {
      if (pin < 0 || design.network().isHeld(pin)) {
        return false;
      }
      ClockSense sense = byNet.computeIfAbsent(circuit.netOf(pin), net -> senseOf(clocks, pin));
      boolean falls = circuit.details(circuit.atomOf(pin)).fallingEdge();
      return sense.keeps() && !option.get().equals(falls ? "-rise_clock" : "-fall_clock")
          || sense.inverts() && !option.get().equals(falls ? "-fall_clock" : "-rise_clock");
    };
  }

  private ClockSense senseOf(List<Integer> clocks, int pin) {
    Map<Integer, ClockSense> arriving = design.clocksReaching(pin);
    arriving.keySet().retainAll(clocks);
    return arriving.values().stream().reduce(ClockSense.NONE, ClockSense::or);
  }
}
