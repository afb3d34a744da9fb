package org.kilneda.core.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.fabric.Tiling;

/**
 * Adds the switches to a tileable graph, one <em>general switch box</em> at a time: the switch box
 * at a tile's upper right, the outputs around it, and the inputs beside its left and lower
 * channels.
 *
 * <p>A fabric's layout is generated from this pattern, so it is VPR's switch for switch. That
 * includes its rounding of Fc, that switches add no capacitance to the wires, and that a kind of
 * wire without tracks passes its Fc on to the next.
 */
final class TileableSwitches {
  private static final Side[] SIDES = Side.values();

  /** One side of a cell, counted from the tile left below the box. */
  private record Face(int dx, int dy, Side side) {}

  /**
   * By side of the box: the two faces along the channel there, in the order in which their outputs
   * choose wires.
   */
  private static final Face[][] FACES = {
    {new Face(0, 1, Side.RIGHT), new Face(1, 1, Side.LEFT)},
    {new Face(1, 1, Side.BOTTOM), new Face(1, 0, Side.TOP)},
    {new Face(1, 0, Side.LEFT), new Face(0, 0, Side.RIGHT)},
    {new Face(0, 1, Side.BOTTOM), new Face(0, 0, Side.TOP)}
  };

  private final Device device;
  private final Fabric fabric;
  private final Tiling tiling;
  private final TileablePins pins;
  private final TileableChannels channels;
  private final RoutingGraphBuilder graph;

  /** Fc in tracks, by type of tile, pin and segment. */
  private final int[][][] fc;

  // The box in hand, by side: its channel, and the tracks on which wires start.
  private final TileableChannels.Stretch[] stretches = new TileableChannels.Stretch[4];
  private final int[][] starting = new int[4][];

  TileableSwitches(
      Device device,
      Tiling tiling,
      Tracks fcBasis,
      TileablePins pins,
      TileableChannels channels,
      RoutingGraphBuilder graph) {
    this.device = device;
    this.tiling = tiling;
    this.pins = pins;
    this.channels = channels;
    this.graph = graph;
    fabric = device.fabric();
    fc = fabric.tileTypes().stream().map(tile -> fcOf(tile, fcBasis)).toArray(int[][][]::new);
  }

  private int[][] fcOf(TileType tile, Tracks basis) {
    int[][] byPin = new int[tile.pins().size()][fabric.segments().size()];
    for (int segment = 0; segment < fabric.segments().size(); segment++) {
      int[] inputs = FcCounts.of(tile, segment, basis, false);
      int[] outputs = FcCounts.of(tile, segment, basis, true);
      for (int pin = 0; pin < byPin.length; pin++) {
        byPin[pin][segment] = inputs[pin] + outputs[pin];
      }
    }
    return byPin;
  }

  void connect() {
    for (int x = 0; x < device.width(); x++) {
      for (int y = 0; y < device.height(); y++) {
        connectBox(x, y);
      }
    }
  }

  private void connectBox(int x, int y) {
    for (Side side : SIDES) {
      TileableChannels.Stretch stretch = channels.besideSwitchBox(x, y, side);
      stretches[side.ordinal()] = stretch;
      starting[side.ordinal()] = tracks(side, true, track -> stretch.behind()[track] == 0);
    }
    for (Side side : SIDES) {
      TileableChannels.Stretch stretch = stretches[side.ordinal()];
      if (stretch == null) {
        continue;
      }
      connectWires(
          side, tracks(side, false, track -> stretch.ahead()[track] == 0), tiling.ending());
      connectWires(
          side, tracks(side, false, track -> stretch.ahead()[track] > 0), tiling.passing());
      if (x < device.width() - 1 && y < device.height() - 1) {
        forEachPin(x, y, side, true, (pin, counts, turn) -> connectOutput(side, pin, counts, turn));
      }
      if (side == Side.LEFT || side == Side.BOTTOM) {
        forEachPin(
            x, y, side, false, (pin, counts, turn) -> connectInput(stretch, pin, counts, turn));
      }
    }
  }

  /**
   * Returns some of the tracks on a side that have switches here, and that leave the box or arrive.
   */
  private int[] tracks(Side side, boolean leaving, IntPredicate wanted) {
    TileableChannels.Stretch stretch = stretches[side.ordinal()];
    IntList found = new IntList();
    boolean falls = leaving == (side == Side.LEFT || side == Side.BOTTOM);
    for (int track = falls ? 1 : 0; stretch != null && track < stretch.width(); track += 2) {
      if (stretch.meetsBoxes(track) && wanted.test(track)) {
        found.add(track);
      }
    }
    return found.toArray();
  }

  private void connectWires(Side from, int[] arriving, Tiling.Turns turns) {
    for (Side to : SIDES) {
      int[] targets = starting[to.ordinal()];
      if (to == from || targets.length == 0 || to == from.opposite() && !turns.goesStraight()) {
        continue;
      }
      for (int i = 0; i < arriving.length; i++) {
        int first = SwitchBoxPattern.map(turns.pattern(), from, to, i, targets.length);
        for (int shift = 0;
            shift < turns.flexibility() && (shift == 0 || shift % targets.length != 0);
            shift += 3) {
          drive(
              stretches[from.ordinal()].wires()[arriving[i]],
              to,
              targets[(first + shift) % targets.length]);
        }
      }
    }
  }

  private void drive(int source, Side side, int track) {
    TileableChannels.Stretch stretch = stretches[side.ordinal()];
    graph.addEdge(
        source,
        stretch.wires()[track],
        GraphGenerator.graphSwitch(stretch.tracks().multiplexerOf(track)));
  }

  /** Takes a pin's node, its Fc by segment, and how many pins came before it at this channel. */
  @FunctionalInterface
  private interface PinVisitor {
    void visit(int pin, int[] counts, int turn);
  }

  private void forEachPin(int x, int y, Side side, boolean outputs, PinVisitor visitor) {
    int turn = 0;
    for (Face face : FACES[side.ordinal()]) {
      for (int pin : pins.at(x + face.dx(), y + face.dy(), face.side(), outputs)) {
        int[] counts = fc[device.tileAt(x + face.dx(), y + face.dy()).index()][graph.number[pin]];
        if (Arrays.stream(counts).anyMatch(count -> count > 0)) {
          visitor.visit(pin, counts, turn++);
        }
      }
    }
  }

  private void connectOutput(Side own, int pin, int[] counts, int turn) {
    for (Side side : SIDES) {
      TileableChannels.Stretch stretch = stretches[side.ordinal()];
      int[] tracks = starting[side.ordinal()];
      for (int first = 0, end;
          first < tracks.length && (side == own || tiling.outputsToAllSides());
          first = end) {
        int segment = stretch.tracks().segmentOf(tracks[first]);
        end = first;
        while (end < tracks.length && stretch.tracks().segmentOf(tracks[end]) == segment) {
          end++;
        }
        int choices = end - first;
        Tracks beside = stretches[own.ordinal()].tracks();
        int step =
            beside.countOf(segment) == 0
                ? 0
                : step(counts[beside.rankOf(segment)], choices, stretch);
        for (int i = 0; step > 0 && i < choices; i += step) {
          drive(pin, side, tracks[first + (i + turn) % choices]);
        }
      }
    }
  }

  private void connectInput(TileableChannels.Stretch stretch, int pin, int[] counts, int turn) {
    BitSet chosen = new BitSet();
    IntList choices = new IntList();
    for (int segment = 0; segment < counts.length; segment++) {
      choices.clear();
      int first = stretch.tracks().firstOf(segment);
      for (int track = first; track < first + stretch.tracks().countOf(segment); track++) {
        if (stretch.meetsPins(track)) {
          choices.add(track);
        }
      }
      int step = step(counts[stretch.tracks().rankOf(segment)], choices.size(), stretch);
      for (int i = 0; i < choices.size(); i += 2 * step) {
        int track = choices.get((i + 2 * turn) % choices.size());
        chosen.set(track);
        chosen.set((track + 1) % stretch.width());
      }
    }
    for (int track = chosen.nextSetBit(0); track >= 0; track = chosen.nextSetBit(track + 1)) {
      graph.addEdge(stretch.wires()[track], pin, GraphGenerator.graphSwitch(fabric.inputSwitch()));
    }
  }

  /**
   * Returns the distance between the choices that a pin takes. Its Fc shrinks to their share of the
   * channel.
   */
  private static int step(int fc, int choices, TileableChannels.Stretch stretch) {
    int wanted = Math.max(1, (fc * choices + stretch.width() - 1) / stretch.width());
    return Math.max(1, choices / wanted);
  }
}
