package org.kilneda.core.graph;

import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.Tiling;

/**
 * Adds the wires to a tileable graph, and knows which runs where.
 *
 * <p>The tracks of one direction form groups as wide as their wires are long. At every tile a wire
 * starts on a group's first track, and the others move over by one, so that all tiles look alike. A
 * last group that is too narrow has shorter wires.
 */
final class TileableChannels {
  /**
   * The stretch of a channel beside one tile, with an entry for each track.
   *
   * @param behind the tiles that the wire has covered before this one
   * @param ahead the tiles that it has still to cover
   */
  record Stretch(Tracks tracks, int[] wires, int[] behind, int[] ahead) {
    int width() {
      return wires.length;
    }

    /** As in VPR, a pattern counts from where the wire really starts. */
    boolean meetsPins(int track) {
      SegmentType type = tracks.typeOf(track);
      return type.length() == SegmentType.LONG_LINE || type.pinPattern()[behind[track]];
    }

    /** As in VPR, the boxes at both ends of a stretch go by the entry for the one before it. */
    boolean meetsBoxes(int track) {
      SegmentType type = tracks.typeOf(track);
      return type.length() == SegmentType.LONG_LINE || type.switchBoxPattern()[behind[track]];
    }
  }

  private final Device device;
  private final Tiling tiling;
  private final RoutingGraphBuilder graph;
  private final Stretch[] horizontal;
  private final Stretch[] vertical;

  TileableChannels(Device device, Tiling tiling, ChannelWidths widths, RoutingGraphBuilder graph) {
    this.device = device;
    this.tiling = tiling;
    this.graph = graph;
    horizontal =
        addAxis(
            NodeKind.CHANX, widths.tracksAlong(NodeKind.CHANX), device.height(), device.width());
    vertical =
        addAxis(
            NodeKind.CHANY, widths.tracksAlong(NodeKind.CHANY), device.width(), device.height());
  }

  private Stretch[] addAxis(NodeKind axis, Tracks tracks, int across, int along) {
    Stretch[] stretches = new Stretch[across * along];
    int margin = tiling.perimeterChannels() ? 0 : 1;
    for (int channel = 0; channel < across - 1; channel++) {
      for (int first = margin, end; first < along - margin; first = end + 1) {
        end = first;
        while (end < along - margin && exists(axis, channel, end)) {
          end++;
        }
        Stretch[] run = addRun(axis, tracks, channel, first, end - first, along - 2 * margin);
        for (int i = 0; i < run.length; i++) {
          stretches[
                  axis == NodeKind.CHANX
                      ? device.index(first + i, channel)
                      : device.index(channel, first + i)] =
              run[i];
        }
      }
    }
    return stretches;
  }

  private boolean exists(NodeKind axis, int channel, int position) {
    boolean isHorizontal = axis == NodeKind.CHANX;
    int x = isHorizontal ? position : channel;
    int y = isHorizontal ? channel : position;
    boolean isInsideTile = isHorizontal ? device.rootY(x, y + 1) <= y : device.rootX(x + 1, y) <= x;
    boolean isIdle = device.tileAt(x, isHorizontal ? y + 1 : y).isEmpty();
    return (tiling.throughChannel() || !isInsideTile) && !(tiling.shrinkBoundary() && isIdle);
  }

  /** Adds the wires of an unbroken part of a channel, each when its low end is reached. */
  private Stretch[] addRun(
      NodeKind axis, Tracks tracks, int channel, int first, int tiles, int longLine) {
    Stretch[] run = new Stretch[tiles];
    for (int i = 0; i < tiles; i++) {
      run[i] =
          new Stretch(
              tracks, new int[tracks.count()], new int[tracks.count()], new int[tracks.count()]);
    }
    for (int at = 0; at < tiles; at++) {
      for (int track = 0; track < tracks.count(); track++) {
        boolean rises = tracks.direction(track) == Direction.INCREASING;
        int segment = tracks.segmentOf(track);
        int nominal =
            tracks.typeOf(track).length() == SegmentType.LONG_LINE
                ? longLine
                : tracks.length(track);
        int pair = (track - tracks.firstOf(segment)) / 2;
        int slot = pair % nominal;
        int group = Math.min(nominal, tracks.countOf(segment) / 2 - (pair - slot));
        int reach = rises ? group - slot : slot + 1;
        if (at == 0 || reach == group) {
          int length = Math.min(reach, tiles - at);
          int wire =
              tracks.addWire(graph, axis, channel, first + at, first + at + length - 1, track);
          lay(wire, run, at, length, track, rises);
        }
      }
    }
    return run;
  }

  private void lay(int wire, Stretch[] run, int low, int length, int lowTrack, boolean rises) {
    int twist = rises ? 2 : -2;
    graph.twist(wire, twist);
    for (int i = 0; i < length; i++) {
      Stretch stretch = run[low + i];
      int track = lowTrack + i * twist;
      stretch.wires()[track] = wire;
      stretch.behind()[track] = rises ? i : length - 1 - i;
      stretch.ahead()[track] = rises ? length - 1 - i : i;
    }
  }

  /** Returns the stretch on one side of the box at a tile's upper right, or {@code null}. */
  Stretch besideSwitchBox(int x, int y, Side side) {
    int atX = side == Side.RIGHT ? x + 1 : x;
    int atY = side == Side.TOP ? y + 1 : y;
    Stretch[] stretches = side == Side.LEFT || side == Side.RIGHT ? horizontal : vertical;
    return device.contains(atX, atY) ? stretches[device.index(atX, atY)] : null;
  }
}
