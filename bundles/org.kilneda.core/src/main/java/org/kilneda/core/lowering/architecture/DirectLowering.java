package org.kilneda.core.lowering.architecture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.kilneda.core.device.DirectWire;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.DirectSpec;

/** Resolves the dedicated connections between tiles. */
final class DirectLowering {
  /** One end of a connection. */
  private record End(TileType tile, int[] pins) {}

  private final NameTable<TileType> tileTypes;
  private final WiringLowering wiring;
  private final ArchitectureDiagnostics problems;

  DirectLowering(
      NameTable<TileType> tileTypes, WiringLowering wiring, ArchitectureDiagnostics problems) {
    this.tileTypes = tileTypes;
    this.wiring = wiring;
    this.problems = problems;
  }

  List<DirectLink> lower(Architecture architecture) {
    NameTable<DirectLink> links = new NameTable<>("direct", problems);
    for (DirectSpec spec : architecture.getDirects()) {
      End from = end(architecture, spec, spec.getFromPins());
      End to = end(architecture, spec, spec.getToPins());
      check(spec, from, true);
      check(spec, to, false);
      if (from.pins().length != to.pins().length) {
        throw problems.error(
            spec,
            "width-mismatch",
            "this joins " + from.pins().length + " pins to " + to.pins().length,
            "Make from_pin and to_pin equally wide.");
      }
      DirectLink link =
          new DirectLink(
              spec.getName(),
              from.tile().index(),
              from.pins(),
              to.tile().index(),
              to.pins(),
              spec.getOffsetX(),
              spec.getOffsetY(),
              spec.getOffsetZ(),
              spec.getSwitchName() == null ? -1 : wiring.switchIndex(spec, spec.getSwitchName()),
              side(spec.getFromSide()),
              side(spec.getToSide()),
              TopologyLowering.isTileable(architecture));
      review(spec, link, from.tile(), to.tile());
      links.define(spec, spec.getName(), link);
    }
    return links.values();
  }

  private static Optional<Side> side(String name) {
    return Optional.ofNullable(name).map(side -> Side.valueOf(side.toUpperCase(Locale.ROOT)));
  }

  /** Warns if the wires that are built are not those that the element seems to ask for. */
  private void review(DirectSpec spec, DirectLink link, TileType from, TileType to) {
    List<DirectWire> wires = DirectWire.of(link, from, to);
    if (wires.isEmpty()) {
      problems.warn(
          spec,
          "idle-direct",
          "the direct connection \"" + link.name() + "\" joins no pins",
          "Check its offsets, and that the pins come out on its from_side and to_side.");
    }
    String fromPort = portOf(from.pins().get(link.fromPins()[0]));
    String toPort = portOf(to.pins().get(link.toPins()[0]));
    for (DirectWire wire : wires) {
      TileType.Pin output = wire.from().tilePin();
      TileType.Pin input = wire.to().tilePin();
      if (!portOf(output).equals(fromPort) || !portOf(input).equals(toPort)) {
        problems.warn(
            spec,
            "stray-direct",
            "the direct connection \""
                + link.name()
                + "\" joins "
                + output.name()
                + " to "
                + input.name()
                + ", since VPR goes by a pin's position in its sub_tile",
            "If that is not meant, reorder the ports of the sub_tiles.");
        return;
      }
    }
  }

  private static String portOf(TileType.Pin pin) {
    return pin.name().substring(pin.name().lastIndexOf('.'), pin.name().lastIndexOf('['));
  }

  private End end(Architecture architecture, DirectSpec spec, String text) {
    PinRange range = PinRange.parse(text, spec, problems);
    TileType tile = tileTypes.resolve(spec, range.block());
    List<TileLowering.Part> parts =
        tile.isEmpty()
            ? List.of()
            : TileLowering.parts(architecture.getTiles().get(tile.index() - 1), problems);
    Set<String> portNames = new LinkedHashSet<>();
    for (TileLowering.Part part : parts) {
      for (PbPort port : part.ports()) {
        portNames.add(port.name());
      }
      if (portNames.contains(range.port())) {
        PinScope scope = new PinScope(problems);
        scope.add(spec, tile.name(), part.ports(), 1, part.firstPin(), 0);
        return new End(tile, scope.sortedNumbers(text, spec));
      }
    }
    throw problems.unknown(spec, "port of " + tile.name() + " named", range.port(), portNames);
  }

  private void check(DirectSpec spec, End end, boolean output) {
    for (int number : end.pins()) {
      TileType.Pin pin = end.tile().pins().get(number);
      if (pin.output() != output) {
        throw problems.error(
            spec,
            "bad-direct",
            pin.name() + (output ? " is not an output" : " is not an input"),
            "Name outputs in from_pin and inputs in to_pin.");
      }
    }
  }
}
