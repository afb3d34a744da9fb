package org.kilneda.core.graph;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;

/** Works out, once for each tile type, how many tracks each pin meets and which. */
final class PinTaps {

  /**
   * The switches between one pin and one kind of wire, on one side of one location.
   *
   * @param tracks spread evenly, and shifted against those of the other pins
   */
  record Tap(int pin, int location, int dx, int dy, Side side, int segment, int[] tracks) {}

  private final Fabric fabric;
  private final Tracks tracks;
  private final Tracks basis;
  private final TileType tile;

  /** Whether an input meets a run of neighbouring tracks, and not a comb as an output does. */
  private final boolean inputRuns;

  /** Takes the tracks that the pins meet, and those that a fractional Fc is a share of. */
  PinTaps(Fabric fabric, Tracks tracks, Tracks basis, TileType tile, boolean inputRuns) {
    this.basis = basis;
    this.inputRuns = inputRuns;
    this.fabric = fabric;
    this.tracks = tracks;
    this.tile = tile;
  }

  List<Tap> of(boolean outputs) {
    List<Tap> taps = new ArrayList<>();
    for (int segment = 0; segment < fabric.segments().size(); segment++) {
      int[] switches = FcCounts.of(tile, segment, basis, outputs);
      for (int pin = 0; pin < switches.length; pin++) {
        switches[pin] = Math.min(switches[pin], tracks.countOf(segment));
      }
      for (int dx = 0; dx < tile.width(); dx++) {
        for (int dy = 0; dy < tile.height(); dy++) {
          for (Side side : Side.values()) {
            addSide(taps, dx, dy, side, segment, switches);
          }
        }
      }
    }
    return taps;
  }

  private void addSide(List<Tap> taps, int dx, int dy, Side side, int segment, int[] switches) {
    IntList pins = new IntList();
    IntList locations = new IntList();
    for (int pin = 0; pin < switches.length; pin++) {
      List<TileType.PinLocation> all = tile.pins().get(pin).locations();
      for (int location = 0; switches[pin] > 0 && location < all.size(); location++) {
        TileType.PinLocation at = all.get(location);
        if (at.dx() == dx && at.dy() == dy && (at.sides() & side.mask()) != 0) {
          pins.add(pin);
          locations.add(location);
        }
      }
    }
    for (int i = 0; i < pins.size(); i++) {
      int pin = pins.get(i);
      double phase = (i + side.ordinal() / 4.0) / pins.size();
      int[] chosen = choose(segment, switches[pin], phase, tile.pins().get(pin).output());
      taps.add(new Tap(pin, locations.get(i), dx, dy, side, segment, chosen));
    }
  }

  private int[] choose(int segment, int count, double phase, boolean output) {
    int step = tracks.setSize();
    int sets = tracks.countOf(segment) / step;
    int wanted = count / step;
    boolean run = inputRuns && !output;
    int[] chosen = new int[count];
    for (int i = 0; i < count; i++) {
      int nth = i / step;
      int set = run ? (int) (phase * sets) + nth : (int) ((nth + phase) * sets / wanted + 1e-9);
      chosen[i] = tracks.firstOf(segment) + set % sets * step + i % step;
    }
    if (output && step == 1) {
      varyStagger(chosen, segment);
    }
    return chosen;
  }

  /**
   * A comb whose pitch shares a factor with the wire length meets only wires that end in the same
   * places. This nudges each tooth, short of the next, to the stagger that the pin has least of.
   */
  private void varyStagger(int[] chosen, int segment) {
    int length = Math.max(1, fabric.segments().get(segment).length());
    int first = tracks.firstOf(segment);
    int available = tracks.countOf(segment);
    int[] met = new int[length];
    for (int i = 0; i < chosen.length; i++) {
      int best = chosen[i];
      for (int nudge = 1; nudge < available / chosen.length; nudge++) {
        int track = first + (chosen[i] - first + nudge) % available;
        best = met[track % length] < met[best % length] ? track : best;
      }
      chosen[i] = best;
      met[best % length]++;
    }
  }
}
