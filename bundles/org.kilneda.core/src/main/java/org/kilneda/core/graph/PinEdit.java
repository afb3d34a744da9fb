package org.kilneda.core.graph;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kilneda.core.collect.RandomOrder;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.option.Options;

/**
 * The combined effect of a fabric's edits on one pin of one tile.
 *
 * @param turn quarter turns, clockwise
 * @param side takes the place of all its sides
 */
record PinEdit(int turn, Optional<Side> side, Optional<FabricEdit.Taps> taps) {
  /** Returns the edits of the tile with a root, by pin. A pin that they leave alone has none. */
  static Map<Integer, PinEdit> of(Irregularity irregularity, Device device, int x, int y) {
    if (irregularity.edits().isEmpty()) {
      return Map.of();
    }
    TileType tile = device.tileAt(x, y);
    Predicate<FabricEdit> isHere = edit -> edit.isAt(x, y) && edit.isFor(tile);
    Options block = irregularity.settingsOf(FabricEdit.Kind.BLOCK, isHere);
    int turn = block.find(FabricEdit.TURN).orElse(0);
    int inputsLeft = block.find(FabricEdit.INPUTS).orElse(Integer.MAX_VALUE);
    Map<Integer, PinEdit> edits = new TreeMap<>();
    for (int number = 0; number < tile.pins().size(); number++) {
      TileType.Pin pin = tile.pins().get(number);
      if (pin.global() || !pin.meetsWires()) {
        continue;
      }
      Options own =
          irregularity.settingsOf(FabricEdit.Kind.PIN, isHere.and(edit -> edit.isFor(pin)));
      Optional<FabricEdit.Taps> taps =
          !pin.output() && inputsLeft-- <= 0
              ? Optional.of(FabricEdit.Taps.NONE)
              : own.find(FabricEdit.TRACKS);
      if (turn > 0 || taps.isPresent() || own.isSet(FabricEdit.SIDE)) {
        edits.put(number, new PinEdit(turn, own.find(FabricEdit.SIDE), taps));
      }
    }
    return edits;
  }

  /** Returns the side on which the pin comes out instead of a given side. */
  Side moved(Side from) {
    return side.orElse(Side.values()[(from.ordinal() + turn) % 4]);
  }

  /** Returns the sides on which the pin comes out instead of some sides, both as masks. */
  int moved(int sides) {
    return Arrays.stream(Side.values())
        .filter(from -> (sides & from.mask()) != 0)
        .mapToInt(from -> moved(from).mask())
        .reduce(0, (a, b) -> a | b);
  }

  /** Returns which of some candidates the {@link #taps} choose. */
  int[] chosenOf(int count, int pin) {
    int[] all = IntStream.range(0, count).toArray();
    return switch (taps.orElseThrow()) {
      case ALL -> all;
      case EVEN -> Arrays.stream(all).filter(i -> i % 2 == 0).toArray();
      case ODD -> Arrays.stream(all).filter(i -> i % 2 == 1).toArray();
      case RANDOM_HALF ->
          Arrays.copyOf(RandomOrder.of(all, new SplittableRandom(pin)), (count + 1) / 2);
      case NONE -> new int[0];
    };
  }
}
