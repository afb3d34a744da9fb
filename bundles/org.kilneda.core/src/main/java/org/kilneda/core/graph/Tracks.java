package org.kilneda.core.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.SegmentType;

/**
 * The tracks of a channel: the kind of wire on each, its direction, and where its wires break.
 *
 * <p>Tracks come in <em>sets</em>: a pair of opposite directions, or one bidirectional track.
 * Neighbouring sets and neighbouring channels are staggered by one tile.
 */
final class Tracks {
  private final List<SegmentType> types;
  private final int setSize;
  private final int longestChannel;
  private final int[] firstTrack;
  private final int[] segmentOf;

  /** Takes the frequency of each kind of wire. */
  Tracks(Device device, int channelWidth, ToDoubleFunction<SegmentType> frequency) {
    types = device.fabric().segments();
    setSize = device.fabric().channelWidthStep();
    longestChannel = Math.max(device.width(), device.height());
    int[] sets = apportion(types, channelWidth / setSize, frequency);
    firstTrack = new int[types.size() + 1];
    segmentOf = new int[channelWidth];
    for (int segment = 0; segment < types.size(); segment++) {
      firstTrack[segment + 1] = firstTrack[segment] + sets[segment] * setSize;
      Arrays.fill(segmentOf, firstTrack[segment], firstTrack[segment + 1], segment);
    }
  }

  /** Gives each set in turn to the kind of wire that is furthest below its share. */
  static int[] apportion(
      List<SegmentType> types, int total, ToDoubleFunction<SegmentType> frequency) {
    double frequencies = 0;
    for (SegmentType type : types) {
      frequencies += frequency.applyAsDouble(type);
    }
    int[] sets = new int[types.size()];
    for (int given = 0; given < total; given++) {
      int neediest = 0;
      double largestNeed = Double.NEGATIVE_INFINITY;
      for (int segment = 0; segment < sets.length; segment++) {
        double need =
            total * frequency.applyAsDouble(types.get(segment)) / frequencies - sets[segment];
        if (need > largestNeed + 1e-9) {
          largestNeed = need;
          neediest = segment;
        }
      }
      sets[neediest]++;
    }
    return sets;
  }

  int count() {
    return segmentOf.length;
  }

  int setSize() {
    return setSize;
  }

  int firstOf(int segment) {
    return firstTrack[segment];
  }

  int countOf(int segment) {
    return firstTrack[segment + 1] - firstTrack[segment];
  }

  /** Returns how many of the kinds of wire before one have tracks. */
  int rankOf(int segment) {
    return (int) IntStream.range(0, segment).filter(earlier -> countOf(earlier) > 0).count();
  }

  int segmentOf(int track) {
    return segmentOf[track];
  }

  SegmentType typeOf(int track) {
    return types.get(segmentOf[track]);
  }

  Direction direction(int track) {
    if (setSize == 1) {
      return Direction.BOTH;
    }
    return track % 2 == 0 ? Direction.INCREASING : Direction.DECREASING;
  }

  /** Returns the fabric's switch that drives the wires of a track. */
  int multiplexerOf(int track) {
    SegmentType type = typeOf(track);
    return direction(track) == Direction.DECREASING ? type.decreasingSwitch() : type.wireSwitch();
  }

  /** Returns the length of a track's wires where the edge of the device does not cut them. */
  int length(int track) {
    int length = typeOf(track).length();
    return length == SegmentType.LONG_LINE ? longestChannel : length;
  }

  /** Returns how far a position lies from the low end of its wire, were that wire not cut. */
  int offset(int track, int channel, int position) {
    int length = typeOf(track).length();
    if (length == SegmentType.LONG_LINE) {
      return position - 1;
    }
    return Math.floorMod(position + channel - 1 - track / setSize, length);
  }

  /** Returns whether the wire at an {@link #offset} may connect to pins there. */
  boolean meetsPins(int track, int offset) {
    SegmentType type = typeOf(track);
    return type.length() == SegmentType.LONG_LINE || along(track, type.pinPattern(), offset);
  }

  /** Returns whether a wire has switches in the box that is {@code boxes} from its low end. */
  boolean meetsSwitchBox(int track, int boxes) {
    SegmentType type = typeOf(track);
    return type.length() == SegmentType.LONG_LINE || along(track, type.switchBoxPattern(), boxes);
  }

  /** Patterns are written in the direction of travel. */
  private boolean along(int track, boolean[] pattern, int fromLowEnd) {
    boolean reversed = direction(track) == Direction.DECREASING;
    return pattern[reversed ? pattern.length - 1 - fromLowEnd : fromLowEnd];
  }

  /** Returns whether another channel has the same kind of wire on every track. */
  boolean isLike(Tracks other) {
    return Arrays.equals(firstTrack, other.firstTrack);
  }

  /** Adds the bare metal of a wire on a track, from one position of a channel to another. */
  int addWire(RoutingGraphBuilder graph, NodeKind axis, int channel, int low, int high, int track) {
    return graph.addMetal(axis, channel, low, high, track, direction(track), segmentOf(track));
  }
}
