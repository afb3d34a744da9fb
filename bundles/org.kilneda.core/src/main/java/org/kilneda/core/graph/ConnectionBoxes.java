package org.kilneda.core.graph;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.TileType;

/** Adds the switches between the tiles' pins and the wires beside them. */
final class ConnectionBoxes {
  private final Device device;
  private final Tracks tracks;
  private final Channels channels;
  private final TilePins pins;
  private final RoutingGraphBuilder graph;

  /** For each stretch of channel and kind of wire, how many multiplexer inputs pins have taken. */
  private final Map<Channels.Span, int[]> taken = new IdentityHashMap<>();

  private final IntList starting = new IntList();

  ConnectionBoxes(
      Device device, Tracks tracks, Channels channels, TilePins pins, RoutingGraphBuilder graph) {
    this.device = device;
    this.tracks = tracks;
    this.channels = channels;
    this.pins = pins;
    this.graph = graph;
  }

  void connect() {
    for (TileType tile : device.fabric().tileTypes()) {
      PinTaps taps = new PinTaps(device.fabric(), tracks, tile);
      List<PinTaps.Tap> inputs = taps.of(false);
      List<PinTaps.Tap> outputs = taps.of(true);
      for (int x = 0; x < device.width(); x++) {
        for (int y = 0; y < device.height(); y++) {
          if (device.tileAt(x, y) == tile && device.isRoot(x, y)) {
            connectTile(x, y, inputs, false);
            connectTile(x, y, outputs, true);
          }
        }
      }
    }
  }

  private void connectTile(int x, int y, List<PinTaps.Tap> taps, boolean outputs) {
    for (PinTaps.Tap tap : taps) {
      Channels.Span span = channels.besideTile(x + tap.dx(), y + tap.dy(), tap.side());
      if (span == null) {
        continue;
      }
      int pin = pins.node(x, y, tap.pin(), tap.location());
      if (!outputs) {
        connectInput(pin, tap, span);
      } else if (device.fabric().isUnidirectional()) {
        connectToMultiplexers(pin, tap, span);
      } else {
        connectToTracks(pin, tap, span);
      }
    }
  }

  private void connectInput(int pin, PinTaps.Tap tap, Channels.Span span) {
    int type = device.fabric().inputSwitch();
    float load = device.fabric().switches().get(type).inputCapacitance();
    for (int track : tap.tracks()) {
      if (tracks.meetsPins(track, span.offsets()[track])) {
        graph.addEdge(span.wires()[track], pin, GraphGenerator.graphSwitch(type));
        graph.addCapacitance(span.wires()[track], load);
      }
    }
  }

  private void connectToTracks(int pin, PinTaps.Tap tap, Channels.Span span) {
    int type = device.fabric().segments().get(tap.segment()).pinSwitch();
    float load = device.fabric().switches().get(type).outputCapacitance();
    for (int track : tap.tracks()) {
      if (tracks.meetsPins(track, span.offsets()[track])) {
        graph.addEdge(pin, span.wires()[track], GraphGenerator.graphSwitch(type));
        graph.addCapacitance(span.wires()[track], load);
      }
    }
  }

  /** A pin can drive only the wires that start beside it. Pins take turns, to load them evenly. */
  private void connectToMultiplexers(int pin, PinTaps.Tap tap, Channels.Span span) {
    int segment = tap.segment();
    int[] turns = taken.computeIfAbsent(span, key -> new int[device.fabric().segments().size()]);
    int wanted = tap.tracks().length / 2;
    int end = tracks.firstOf(segment) + tracks.countOf(segment);
    for (int decreasing = 0; decreasing < 2; decreasing++) {
      int type =
          GraphGenerator.graphSwitch(tracks.multiplexerOf(tracks.firstOf(segment) + decreasing));
      starting.clear();
      for (int track = tracks.firstOf(segment) + decreasing; track < end; track += 2) {
        if (channels.stops(span, track, decreasing == 1)
            && tracks.meetsPins(track, span.offsets()[track])) {
          starting.add(span.wires()[track]);
        }
      }
      for (int i = 0; i < Math.min(wanted, starting.size()); i++) {
        graph.addEdge(pin, starting.get((turns[segment] + i) % starting.size()), type);
      }
    }
    turns[segment] += wanted;
  }
}
