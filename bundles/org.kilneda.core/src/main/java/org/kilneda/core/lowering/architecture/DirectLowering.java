package org.kilneda.core.lowering.architecture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.TileType;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.DirectSpec;

/** Resolves the dedicated connections between tiles. */
final class DirectLowering {
  /** One end of a connection. */
  private record End(TileType tile, int[] pins) {}

  private final NameTable<TileType> tileTypes;
  private final WiringLowering wiring;
  private final Problems problems;

  DirectLowering(NameTable<TileType> tileTypes, WiringLowering wiring, Problems problems) {
    this.tileTypes = tileTypes;
    this.wiring = wiring;
    this.problems = problems;
  }

  List<DirectLink> lower(Architecture architecture) {
    NameTable<DirectLink> links = new NameTable<>("direct", problems);
    for (DirectSpec spec : architecture.getDirects()) {
      End from = end(architecture, spec, spec.getFromPins());
      End to = end(architecture, spec, spec.getToPins());
      check(spec, from, true, spec.getFromSide());
      check(spec, to, false, spec.getToSide());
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
              spec.getSwitchName() == null ? -1 : wiring.switchIndex(spec, spec.getSwitchName()));
      links.define(spec, spec.getName(), link);
    }
    return links.values();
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

  private void check(DirectSpec spec, End end, boolean output, String side) {
    for (int number : end.pins()) {
      TileType.Pin pin = end.tile().pins().get(number);
      if (pin.output() != output) {
        throw problems.error(
            spec,
            "bad-direct",
            pin.name() + (output ? " is not an output" : " is not an input"),
            "Name outputs in from_pin and inputs in to_pin.");
      }
      // A side picks among the cells in which a pin comes out, so with one cell it is idle.
      if (side != null && pin.locations().size() > 1) {
        throw problems.unsupported(
            spec,
            "from_side or to_side for a pin in several cells of its tile",
            "Give " + pin.name() + " one location.");
      }
    }
  }
}
