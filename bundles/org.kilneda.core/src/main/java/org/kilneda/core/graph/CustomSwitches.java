package org.kilneda.core.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.RandomOrder;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BoxSite;
import org.kilneda.core.fabric.CustomSwitchBox;
import org.kilneda.core.fabric.Side;

/**
 * Works out the switches that the {@link CustomSwitchBox}es put in one box after another. Shuffled
 * sets are in an order of Kiln's own, which depends on the box's position alone.
 */
final class CustomSwitches {
  private static final int MAX_COUNT = 1 << 20;
  private static final int FIELD_BITS = 20;
  private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;

  /** Receives a switch, of a type of the fabric or of -1 for the target's own. */
  @FunctionalInterface
  interface Receiver {
    void accept(Side from, int track, Side to, int toTrack, int switchType);
  }

  private final Device device;
  private final Receiver receiver;
  private final IntList tracks = new IntList();

  /** The switches between the two sides in hand: track, track and type. */
  private long[] found = new long[1024];

  private int count;
  private SplittableRandom random;

  CustomSwitches(Device device, Receiver receiver) {
    this.device = device;
    this.receiver = receiver;
  }

  /** Reports each switch of a box once, given the channels on its sides. */
  void connect(int x, int y, Channels.Span[] spans, BoxSite.Crossing crossing) {
    random = new SplittableRandom(device.index(x, y));
    for (Side from : Side.values()) {
      for (Side to : Side.values()) {
        if (spans[from.ordinal()] != null
            && spans[to.ordinal()] != null
            && crossing.joins(from, to)) {
          count = 0;
          for (CustomSwitchBox box : device.fabric().topology().customBoxes()) {
            collect(box, x, y, spans, from, to);
          }
          report(from, to);
        }
      }
    }
  }

  private void collect(
      CustomSwitchBox box, int x, int y, Channels.Span[] spans, Side from, Side to) {
    try {
      CustomSwitchBox.Permutation[] permutations =
          box.permutations().stream()
              .filter(one -> one.from() == from && one.to() == to)
              .toArray(CustomSwitchBox.Permutation[]::new);
      if (permutations.length > 0 && box.area().includes(x, y, device.width(), device.height())) {
        for (CustomSwitchBox.Connection connection : box.connections()) {
          collect(
              connection,
              permutations,
              tracksOf(connection.from(), spans[from.ordinal()], from, false),
              tracksOf(connection.to(), spans[to.ordinal()], to, true));
        }
      }
    } catch (ArithmeticException e) {
      throw new InputException(
          "graph.bad-formula",
          box.location(),
          "a formula of switch block \""
              + box.name()
              + "\" has no value at ("
              + x
              + ","
              + y
              + "): "
              + e.getMessage(),
          "Correct it, or try another channel width.");
    }
  }

  /** When the sources run out they start again, and the targets move on by their number. */
  private void collect(
      CustomSwitchBox.Connection connection,
      CustomSwitchBox.Permutation[] permutations,
      int[] sources,
      int[] targets) {
    int wanted =
        sources.length == 0 || targets.length == 0
            ? 0
            : connection.count().applyAsInt(sources.length, targets.length);
    if (wanted > MAX_COUNT) {
      throw new ArithmeticException("num_conns is over " + MAX_COUNT);
    }
    for (int i = 0; i < wanted; i++) {
      int source = i % sources.length;
      for (CustomSwitchBox.Permutation permutation : permutations) {
        int target =
            Math.floorMod(
                (long) permutation.formula().applyAsInt(source, targets.length) + i - source,
                targets.length);
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] =
            ((long) sources[source] << FIELD_BITS | targets[target]) << FIELD_BITS
                | connection.switchType() + 1;
      }
    }
  }

  /** Returns the tracks of a set that leave the box on a side, or those that arrive there. */
  private int[] tracksOf(
      CustomSwitchBox.WireSet set, Channels.Span span, Side side, boolean leaving) {
    boolean highEnd = side == Side.LEFT || side == Side.BOTTOM;
    int step = span.tracks().setSize();
    int firstOfSet = step == 2 && highEnd == leaving ? 1 : 0;
    tracks.clear();
    for (CustomSwitchBox.SwitchPoint point : set.points()) {
      int first = span.tracks().firstOf(point.segment());
      int end = Math.min(span.width(), first + span.tracks().countOf(point.segment()));
      for (int track = first + firstOfSet; track < end; track += step) {
        if (span.switchPoint(track, highEnd) == point.tiles()) {
          tracks.add(track);
        }
      }
    }
    return set.shuffled() ? RandomOrder.of(tracks.toArray(), random) : tracks.toArray();
  }

  private void report(Side from, Side to) {
    Arrays.sort(found, 0, count);
    for (int i = 0; i < count; i++) {
      if (i == 0 || found[i] != found[i - 1]) {
        receiver.accept(
            from,
            (int) (found[i] >> 2 * FIELD_BITS),
            to,
            (int) (found[i] >> FIELD_BITS) & FIELD_MASK,
            ((int) found[i] & FIELD_MASK) - 1);
      }
    }
  }
}
