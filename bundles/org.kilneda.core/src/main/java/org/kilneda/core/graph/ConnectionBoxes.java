package org.kilneda.core.graph;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;

/** Adds the switches between the tiles' pins and the wires beside them. */
final class ConnectionBoxes {
  private final Device device;
  private final Fabric fabric;
  private final Channels channels;
  private final TilePins pins;
  private final RoutingGraphBuilder graph;

  /** For each stretch of channel and kind of wire, how many multiplexer inputs pins have taken. */
  private final Map<Channels.Span, int[]> taken = new IdentityHashMap<>();

  private final IntList starting = new IntList();

  ConnectionBoxes(Device device, Channels channels, TilePins pins, RoutingGraphBuilder graph) {
    this.device = device;
    this.fabric = device.fabric();
    this.channels = channels;
    this.pins = pins;
    this.graph = graph;
  }

  /** Adds the switches. Each input meets a run of neighbouring tracks, or else spread ones. */
  void connect(boolean inputRuns) {
    for (Tracks tracks : channels.allTracks()) {
      for (TileType tile : fabric.tileTypes()) {
        PinTaps taps = new PinTaps(fabric, tracks, channels.fcBasisOf(tracks), tile, inputRuns);
        List<PinTaps.Tap> inputs = taps.of(false);
        List<PinTaps.Tap> outputs = taps.of(true);
        for (int x = 0; x < device.width(); x++) {
          for (int y = 0; y < device.height(); y++) {
            if (device.tileAt(x, y) == tile && device.isRoot(x, y)) {
              connectTile(x, y, tracks, inputs, false);
              connectTile(x, y, tracks, outputs, true);
              connectByPattern(x, y, tracks);
            }
          }
        }
      }
    }
  }

  /** Makes the switches that Fc asks for, to those channels that have some tracks. */
  private void connectTile(int x, int y, Tracks tracks, List<PinTaps.Tap> taps, boolean outputs) {
    Map<Integer, PinEdit> edits = pins.editsAt(x, y);
    boolean drivesMultiplexers = outputs && fabric.isUnidirectional();
    for (PinTaps.Tap tap : taps) {
      Channels.Span span = channels.besideTile(x + tap.dx(), y + tap.dy(), tap.side());
      // An edited pin still takes its turn, so that the others keep their multiplexers.
      int turn =
          drivesMultiplexers && span != null && span.tracks() == tracks ? takeTurn(tap, span) : 0;
      PinEdit edit = edits.isEmpty() ? null : edits.get(tap.pin());
      if (edit != null) {
        turn = tap.pin();
        int sides =
            device.tileAt(x, y).pins().get(tap.pin()).locations().get(tap.location()).sides();
        boolean isRepeated =
            edit.side().isPresent() && tap.side().mask() != Integer.lowestOneBit(sides);
        span =
            edit.taps().isPresent() || isRepeated
                ? null
                : channels.besideTile(x + tap.dx(), y + tap.dy(), edit.moved(tap.side()));
      }
      if (span == null || span.tracks() != tracks) {
        continue;
      }
      int pin = pins.node(x, y, tap.pin(), tap.location());
      if (drivesMultiplexers) {
        connectToMultiplexers(pin, tap, span, turn);
      } else {
        for (int track : tap.tracks()) {
          connect(pin, outputs, span, track);
        }
      }
    }
  }

  /** Pins take turns at the multiplexers, to load them evenly. */
  private int takeTurn(PinTaps.Tap tap, Channels.Span span) {
    int[] turns = taken.computeIfAbsent(span, key -> new int[fabric.segments().size()]);
    int turn = turns[tap.segment()];
    turns[tap.segment()] += tap.tracks().length / 2;
    return turn;
  }

  private void connectToMultiplexers(int pin, PinTaps.Tap tap, Channels.Span span, int turn) {
    int first = span.tracks().firstOf(tap.segment());
    for (int decreasing = 0; decreasing < 2; decreasing++) {
      listStarting(span, first + decreasing, first + span.tracks().countOf(tap.segment()));
      for (int i = 0; i < Math.min(tap.tracks().length / 2, starting.size()); i++) {
        connect(pin, true, span, starting.get((turn + i) % starting.size()));
      }
    }
  }

  /** A pin can drive only the unidirectional wires that start beside it. */
  private void listStarting(Channels.Span span, int firstTrack, int endTrack) {
    starting.clear();
    for (int track = firstTrack; track < endTrack; track += 2) {
      if (span.meetsPins(track) && span.stops(track, track % 2 == 1)) {
        starting.add(track);
      }
    }
  }

  /** Connects the pins whose tracks an edit chooses. */
  private void connectByPattern(int x, int y, Tracks tracks) {
    pins.editsAt(x, y)
        .forEach(
            (number, edit) -> {
              TileType.Pin pin = device.tileAt(x, y).pins().get(number);
              for (int location = 0;
                  edit.taps().isPresent() && location < pin.locations().size();
                  location++) {
                TileType.PinLocation at = pin.locations().get(location);
                for (Side side : Side.values()) {
                  Channels.Span span = channels.besideTile(x + at.dx(), y + at.dy(), side);
                  if ((edit.moved(at.sides()) & side.mask()) != 0
                      && span != null
                      && span.tracks() == tracks) {
                    connectChosen(
                        pins.node(x, y, number, location),
                        pin.output(),
                        span,
                        count -> edit.chosenOf(count, number));
                  }
                }
              }
            });
  }

  private void connectChosen(
      int pin, boolean isOutput, Channels.Span span, IntFunction<int[]> choice) {
    int step = span.tracks().setSize();
    for (int first = 0; first < step; first++) {
      if (isOutput && fabric.isUnidirectional()) {
        listStarting(span, first, span.tracks().count());
        Arrays.stream(choice.apply(starting.size()))
            .forEach(i -> connect(pin, true, span, starting.get(i)));
      } else {
        for (int set : choice.apply(span.tracks().count() / step)) {
          connect(pin, isOutput, span, set * step + first);
        }
      }
    }
  }

  private void connect(int pin, boolean isOutput, Channels.Span span, int track) {
    if (!span.meetsPins(track)) {
      return;
    }
    int wire = span.wires()[track];
    if (!isOutput) {
      graph.addEdge(wire, pin, GraphGenerator.graphSwitch(fabric.inputSwitch()));
      graph.addCapacitance(wire, fabric.switches().get(fabric.inputSwitch()).inputCapacitance());
    } else if (span.tracks().setSize() == 2) {
      graph.addEdge(pin, wire, GraphGenerator.graphSwitch(span.tracks().multiplexerOf(track)));
    } else {
      // VPR passes over a segment's opin_switch, and results must compare with its own.
      int type = span.tracks().typeOf(track).wireSwitch();
      graph.addEdge(pin, wire, GraphGenerator.graphSwitch(type));
      graph.addCapacitance(wire, fabric.switches().get(type).outputCapacitance());
    }
  }
}
