package org.kilneda.core.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.Topology;
import org.kilneda.core.fabric.WidthProfile;

/** The tracks of each channel of a device at a nominal width, before any edit. */
public final class ChannelWidths {
  private final Device device;
  private final int[] rows;
  private final int[] columns;

  public ChannelWidths(Device device, int nominal) {
    this.device = device;
    Topology topology = device.fabric().topology();
    rows = widths(topology.horizontalWidths(), nominal, device.height());
    columns = widths(topology.verticalWidths(), nominal, device.width());
  }

  private int[] widths(WidthProfile profile, int nominal, int count) {
    int step = device.fabric().channelWidthStep();
    return IntStream.range(0, count)
        .map(channel -> profile.tracks(nominal, step, channel, Math.max(1, count - 1)))
        .toArray();
  }

  /** Returns the width of the channel above a row, or to the right of a column. */
  public int of(NodeKind axis, int channel) {
    return (axis == NodeKind.CHANX ? rows : columns)[channel];
  }

  public int widest(NodeKind axis) {
    return Arrays.stream(axis == NodeKind.CHANX ? rows : columns).max().orElseThrow();
  }

  public int widest() {
    return Math.max(widest(NodeKind.CHANX), widest(NodeKind.CHANY));
  }

  /** Returns the tracks of an axis's widest channel. A narrower one lacks the last of them. */
  Tracks tracksAlong(NodeKind axis) {
    return new Tracks(device, widest(axis), type -> type.frequencyAlong(axis == NodeKind.CHANX));
  }

  /**
   * Returns the tracks that Fc is a share of: as in VPR, all kinds of wire in the widest channel.
   */
  Tracks fcBasis() {
    return new Tracks(device, widest(), SegmentType::frequency);
  }
}
