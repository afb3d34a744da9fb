package org.kilneda.core.graph;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.fabric.BoxSite;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.SwitchType;

/** Adds the switches between wires, where channels cross. */
final class SwitchBoxes {
  private static final Side[] SIDES = Side.values();

  private final Device device;
  private final Fabric fabric;
  private final Irregularity irregularity;
  private final Junctions junctions;
  private final Channels channels;
  private final RoutingGraphBuilder graph;
  private final CustomSwitches custom;

  // The box in hand, by side: its wires, and the tracks that arrive to end, pass through, or start.
  private final Channels.Span[] spans = new Channels.Span[4];
  private final IntList[] ending = lists();
  private final IntList[] passing = lists();
  private final IntList[] starting = lists();
  private BoxSite site;
  private boolean isCustom;
  private Fabric.SwitchBox pattern;

  /**
   * The step between the tracks that a wire meets on another side, whatever the pattern; 0 to
   * follow the pattern.
   */
  private int stride;

  private BitSet hardTracks;

  /** By wire, the largest input capacitance of the buffers that it feeds in this box. */
  private final float[] bufferLoad;

  private final IntList loaded = new IntList();
  private final Set<Long> joined = new HashSet<>();

  SwitchBoxes(
      Device device,
      Irregularity irregularity,
      Channels channels,
      Junctions junctions,
      RoutingGraphBuilder graph) {
    this.device = device;
    this.fabric = device.fabric();
    this.irregularity = irregularity;
    this.junctions = junctions;
    this.channels = channels;
    this.graph = graph;
    custom = new CustomSwitches(device, this::connectCustom);
    bufferLoad = new float[graph.nodeCount()];
  }

  private static IntList[] lists() {
    return new IntList[] {new IntList(), new IntList(), new IntList(), new IntList()};
  }

  void connect() {
    for (int x = 0; x < device.width() - 1; x++) {
      for (int y = 0; y < device.height() - 1; y++) {
        connectBox(x, y);
      }
    }
  }

  private void connectBox(int x, int y) {
    site =
        fabric
            .topology()
            .boxSite(device.tileAt(x, y), x - device.rootX(x, y), y - device.rootY(x, y));
    for (Side side : SIDES) {
      classify(side, channels.besideSwitchBox(x, y, side));
    }
    choosePattern(x, y);
    joined.clear();
    if (site.crossing().isShort()) {
      continueTracks();
    } else if (isCustom) {
      custom.connect(x, y, spans, site.crossing());
    } else {
      connectByPattern();
    }
    while (!loaded.isEmpty()) {
      int wire = loaded.removeLast();
      graph.addCapacitance(wire, bufferLoad[wire]);
      bufferLoad[wire] = 0;
    }
  }

  private void connectByPattern() {
    for (Side to : SIDES) {
      int turn = 0;
      for (Side from : SIDES) {
        if (from == to || !site.crossing().joins(from, to)) {
          continue;
        }
        if (fabric.isUnidirectional()) {
          turn = connectUnidirectional(from, to, turn);
        } else if (spans[from.ordinal()] != null && spans[to.ordinal()] != null) {
          connectBidirectional(from, to);
        }
      }
    }
  }

  /** Joins each wire that ends here to the next on its track, with no delay. */
  private void continueTracks() {
    for (Side from : SIDES) {
      if (site.crossing().joins(from, from.opposite())
          && spans[from.opposite().ordinal()] != null) {
        for (int track : ending[from.ordinal()].toArray()) {
          graph.addEdge(wire(from, track), wire(from.opposite(), track), GraphGenerator.NO_DELAY);
        }
      }
    }
  }

  private void connectCustom(Side from, int track, Side to, int toTrack, int switchType) {
    if (wire(from, track) != wire(to, toTrack)) {
      connect(from, track, to, toTrack, switchType);
      if (!fabric.isUnidirectional()) {
        connect(to, toTrack, from, track, switchType);
      }
    }
  }

  /** Adds a switch of a type, or for -1 of the target's own, unless the site replaces it. */
  private void connect(Side from, int track, Side to, int toTrack, int wanted) {
    int own = tracksOn(to).multiplexerOf(toTrack);
    int type = site.switchType() >= 0 ? site.switchType() : wanted >= 0 ? wanted : own;
    int source = wire(from, track);
    int target = wire(to, toTrack);
    if (!fabric.switches().get(type).isBuffered()) {
      join(source, target, type);
      join(target, source, type);
    } else if (fabric.isUnidirectional()) {
      addSwitch(source, target, type);
    } else {
      join(source, target, type);
    }
  }

  private void choosePattern(int x, int y) {
    isCustom = !fabric.topology().customBoxes().isEmpty();
    hardTracks = junctions.hardTracksAt(x, y);
    pattern = fabric.switchBox();
    stride = 0;
    irregularity
        .settingsOf(FabricEdit.Kind.SWITCH_BOX, edit -> edit.isAt(x, y))
        .find(FabricEdit.PATTERN)
        .ifPresent(
            edited -> {
              isCustom = false;
              switch (edited) {
                case FULL -> stride = 1;
                case ALTERNATE -> stride = 2;
                default -> pattern = Fabric.SwitchBox.valueOf(edited.name());
              }
            });
  }

  private void classify(Side side, Channels.Span span) {
    int at = side.ordinal();
    spans[at] = span;
    ending[at].clear();
    passing[at].clear();
    starting[at].clear();
    boolean highEnd = touchesHighEnd(side);
    Direction outward = highEnd ? Direction.DECREASING : Direction.INCREASING;
    for (int track = 0; span != null && track < span.width(); track++) {
      boolean stops = span.stops(track, highEnd);
      if (span.tracks().direction(track) == outward) {
        if (stops) {
          starting[at].add(track);
        }
      } else if (hasSwitches(side, track)) {
        (stops ? ending : passing)[at].add(track);
      }
    }
  }

  private static boolean touchesHighEnd(Side side) {
    return side == Side.LEFT || side == Side.BOTTOM;
  }

  /** A wire that the rim cuts short has switches at the cut, whatever its pattern. */
  private boolean hasSwitches(Side side, int track) {
    Channels.Span span = spans[side.ordinal()];
    boolean highEnd = touchesHighEnd(side);
    return (highEnd ? span.last() : span.first())
        || span.tracks().meetsSwitchBox(track, span.offsets()[track] + (highEnd ? 1 : 0));
  }

  /**
   * Ending wires follow the box's pattern. Passing wires can only turn, and are dealt out to the
   * multiplexers in turn, so that these stay equal in size.
   */
  private int connectUnidirectional(Side from, Side to, int firstTurn) {
    int multiplexers = starting[to.ordinal()].size();
    int turn = firstTurn;
    if (multiplexers == 0) {
      return turn;
    }
    IntList arriving = ending[from.ordinal()];
    for (int i = 0; i < arriving.size(); i++) {
      int multiplexer = SwitchBoxPattern.map(pattern, from, to, i, multiplexers);
      drive(from, arriving.get(i), to, multiplexer);
    }
    if (from.opposite() != to) {
      arriving = passing[from.ordinal()];
      for (int i = 0; i < arriving.size(); i++) {
        drive(from, arriving.get(i), to, turn++);
      }
    }
    return turn;
  }

  private void drive(Side from, int track, Side to, int firstMultiplexer) {
    IntList multiplexers = starting[to.ordinal()];
    int count =
        stride > 0
            ? Math.max(1, multiplexers.size() / stride)
            : Math.min(multiplexers.size(), switchesPerSide(from, to));
    for (int i = 0; i < count; i++) {
      int toTrack =
          multiplexers.get((firstMultiplexer + i * Math.max(1, stride)) % multiplexers.size());
      connect(from, track, to, toTrack, -1);
    }
  }

  /** What Fs has beyond a multiple of three goes to the next side clockwise, then straight on. */
  private int switchesPerSide(Side from, Side to) {
    int clockwise = Math.floorMod(to.ordinal() - from.ordinal(), 4);
    int flexibility = fabric.switchBoxFlexibility();
    return flexibility / 3 + (clockwise <= flexibility % 3 ? 1 : 0);
  }

  private void connectBidirectional(Side from, Side to) {
    int count = tracksOn(to).count();
    for (int track = 0; track < spans[from.ordinal()].width(); track++) {
      if (stride == 0) {
        connectTracks(from, track, to, SwitchBoxPattern.map(pattern, from, to, track, count));
      }
      for (int toTrack = stride == 0 ? count : track % stride; toTrack < count; toTrack += stride) {
        connectTracks(from, track, to, toTrack);
      }
    }
  }

  private void connectTracks(Side from, int track, Side to, int toTrack) {
    boolean isHard = hardTracks != null && (hardTracks.get(track) || hardTracks.get(toTrack));
    if (toTrack < spans[to.ordinal()].width()
        && wire(from, track) != wire(to, toTrack)
        && !isHard
        && hasSwitches(from, track)
        && hasSwitches(to, toTrack)) {
      connect(from, track, to, toTrack, -1);
    }
  }

  private Tracks tracksOn(Side side) {
    return spans[side.ordinal()].tracks();
  }

  /** A wire that passes through a box is on two of its sides, so a pair can come up twice. */
  private void join(int source, int target, int type) {
    if (joined.add(
        ((long) source * bufferLoad.length + target) * fabric.switches().size() + type)) {
      addSwitch(source, target, type);
      SwitchType added = fabric.switches().get(type);
      if (added.isBuffered()) {
        graph.addCapacitance(target, added.outputCapacitance());
      } else if (source < target) {
        graph.addCapacitance(source, added.inputCapacitance());
        graph.addCapacitance(target, added.outputCapacitance());
      }
    }
  }

  /** All buffered switches that leave a wire in one box share one buffer, and so one load. */
  private void addSwitch(int source, int target, int type) {
    graph.addEdge(source, target, GraphGenerator.graphSwitch(type));
    SwitchType added = fabric.switches().get(type);
    if (added.isBuffered() && added.inputCapacitance() > bufferLoad[source]) {
      bufferLoad[source] = added.inputCapacitance();
      loaded.add(source);
    }
  }

  private int wire(Side side, int track) {
    return spans[side.ordinal()].wires()[track];
  }
}
