package org.kilneda.core.graph;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.option.Options;
import org.kilneda.core.option.Shares;

/** Adds the wires to a graph, and knows which wire runs where. */
final class Channels {
  private final Device device;
  private final Irregularity irregularity;
  private final ChannelWidths widths;
  private final Tracks regular;
  private final Map<NodeKind, Tracks> byAxis = new EnumMap<>(NodeKind.class);

  /** By the width and the mix that edits ask for. */
  private final Map<List<Object>, Tracks> edited = new LinkedHashMap<>();

  private final RoutingGraphBuilder graph;
  private final Span[] horizontal;
  private final Span[] vertical;

  /**
   * The stretch of a channel beside one tile, with an entry for each track.
   *
   * @param offsets as {@link Tracks#offset}
   * @param position counted from 1 along the channel
   * @param end the channel's last position
   */
  record Span(Tracks tracks, int[] wires, int[] offsets, int position, int end) {
    int width() {
      return wires.length;
    }

    boolean first() {
      return position == 1;
    }

    boolean last() {
      return position == end;
    }

    /**
     * Returns how far the box at one end of this stretch is from where a wire is driven, or 0 if
     * the wire stops there. A bidirectional wire counts from its low end.
     */
    int switchPoint(int track, boolean highEnd) {
      int box = highEnd ? position : position - 1;
      int low = position - offsets[track] - 1;
      if (stops(track, highEnd)) {
        return 0;
      }
      return tracks.direction(track) == Direction.DECREASING
          ? Math.min(end, low + tracks.length(track)) - box
          : box - Math.max(0, low);
    }

    /** Returns whether a track's wire stops at the high or at the low end. */
    boolean stops(int track, boolean highEnd) {
      return highEnd
          ? last() || offsets[track] == tracks.length(track) - 1
          : first() || offsets[track] == 0;
    }

    boolean meetsPins(int track) {
      return track < width() && tracks.meetsPins(track, offsets[track]);
    }
  }

  Channels(Device device, Irregularity irregularity, RoutingGraphBuilder graph) {
    this.device = device;
    this.irregularity = irregularity;
    widths = new ChannelWidths(device, graph.channelWidth);
    regular = widths.fcBasis();
    for (NodeKind axis : List.of(NodeKind.CHANX, NodeKind.CHANY)) {
      Tracks tracks = widths.tracksAlong(axis);
      byAxis.put(axis, tracks.isLike(regular) ? regular : tracks);
    }
    this.graph = graph;
    horizontal = new Span[device.width() * device.height()];
    vertical = new Span[horizontal.length];
    for (int y = 0; y < device.height() - 1; y++) {
      Span before = null;
      for (int x = 1; x < device.width() - 1; x++) {
        before = addSpan(NodeKind.CHANX, y, x, device.width() - 2, before);
        horizontal[device.index(x, y)] = before;
      }
    }
    for (int x = 0; x < device.width() - 1; x++) {
      Span before = null;
      for (int y = 1; y < device.height() - 1; y++) {
        before = addSpan(NodeKind.CHANY, x, y, device.height() - 2, before);
        vertical[device.index(x, y)] = before;
      }
    }
  }

  private Tracks tracksOf(NodeKind kind, int channel) {
    FabricEdit.Axis axis =
        kind == NodeKind.CHANX ? FabricEdit.Axis.HORIZONTAL : FabricEdit.Axis.VERTICAL;
    Options edits =
        irregularity.settingsOf(FabricEdit.Kind.CHANNEL, edit -> edit.isAlong(axis, channel));
    int sets = widths.of(kind, channel) / regular.setSize();
    int width =
        regular.setSize()
            * (int) Math.max(1, Math.round(sets * edits.find(FabricEdit.WIDTH).orElse(1.0)));
    Optional<Shares> mix = edits.find(FabricEdit.MIX);
    if (width == widths.of(kind, channel) && mix.isEmpty()) {
      return byAxis.get(kind);
    }
    ToDoubleFunction<SegmentType> share =
        type ->
            mix.isPresent()
                ? mix.get().of(type.name())
                : type.frequencyAlong(kind == NodeKind.CHANX);
    return edited.computeIfAbsent(
        List.of(width, device.fabric().segments().stream().map(share::applyAsDouble).toList()),
        any -> new Tracks(device, width, share));
  }

  /** Returns the tracks that a fractional Fc is a share of, in a channel with some tracks. */
  Tracks fcBasisOf(Tracks tracks) {
    return byAxis.containsValue(tracks) ? regular : tracks;
  }

  Tracks regularTracks() {
    return regular;
  }

  /** Returns each set of tracks that some channel may have. */
  List<Tracks> allTracks() {
    return Stream.concat(byAxis.values().stream(), edited.values().stream()).distinct().toList();
  }

  private Span addSpan(NodeKind kind, int channel, int position, int lastPosition, Span before) {
    Tracks tracks = before == null ? tracksOf(kind, channel) : before.tracks();
    int[] wires = new int[byAxis.get(kind) == tracks ? widths.of(kind, channel) : tracks.count()];
    int[] offsets = new int[wires.length];
    for (int track = 0; track < wires.length; track++) {
      offsets[track] = tracks.offset(track, channel, position);
      if (before != null && offsets[track] > 0) {
        wires[track] = before.wires()[track];
      } else {
        int end = Math.min(position + tracks.length(track) - 1 - offsets[track], lastPosition);
        wires[track] = addWire(tracks, kind, channel, position, end, track);
      }
    }
    return new Span(tracks, wires, offsets, position, lastPosition);
  }

  private int addWire(Tracks tracks, NodeKind kind, int channel, int low, int high, int track) {
    int wire = tracks.addWire(graph, kind, channel, low, high, track);
    SegmentType type = tracks.typeOf(track);
    if (type.unidirectional()) {
      SwitchType multiplexer = device.fabric().switches().get(tracks.multiplexerOf(track));
      graph.addCapacitance(wire, multiplexer.outputCapacitance());
    }
    return wire;
  }

  /** Returns the stretch on one side of a tile, or {@code null} at the rim. */
  Span besideTile(int x, int y, Side side) {
    return switch (side) {
      case TOP -> at(horizontal, x, y);
      case RIGHT -> at(vertical, x, y);
      case BOTTOM -> at(horizontal, x, y - 1);
      case LEFT -> at(vertical, x - 1, y);
    };
  }

  /** Returns the stretch on one side of the box at a tile's upper right, or {@code null}. */
  Span besideSwitchBox(int x, int y, Side side) {
    return switch (side) {
      case TOP -> at(vertical, x, y + 1);
      case RIGHT -> at(horizontal, x + 1, y);
      case BOTTOM -> at(vertical, x, y);
      case LEFT -> at(horizontal, x, y);
    };
  }

  private Span at(Span[] spans, int x, int y) {
    return device.contains(x, y) ? spans[device.index(x, y)] : null;
  }
}
