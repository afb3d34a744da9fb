package org.kilneda.formats.state;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Sketch;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.formats.internal.InputFile;

/**
 * Reads what a {@link StateWriter} wrote, and matches it against a circuit that may have changed.
 */
public final class StateReader {

  private static final String RUN_AFRESH = "Run without --from, or name the folder of another run.";

  private final VarintBuffer in;
  private final Circuit circuit;
  private final List<StoredBlock> blocks = new ArrayList<>();
  private final Counterparts now;

  /** Of today's circuit, under the names that its nets had. */
  private final Fingerprints prints;

  private final Sketch atoms;
  private final List<Optional<EarlierRun.Seat>> seats;
  private final int[] primitivePins;
  private final Map<Cluster, EarlierRun.Site> intact = new LinkedHashMap<>();

  /** By atom: the last cluster that it was read in, counted from 1. */
  private final int[] seenIn;

  private StateReader(VarintBuffer in, Circuit circuit, Fabric fabric) {
    this.in = in;
    this.circuit = circuit;
    atoms =
        new Sketch(
            in.next(), in.next(), new float[circuit.atomCount()], new float[circuit.atomCount()]);
    Arrays.fill(atoms.x(), -1);
    seats = new ArrayList<>(Collections.nCopies(circuit.atomCount(), Optional.empty()));
    primitivePins = new int[circuit.pinCount()];
    seenIn = new int[circuit.atomCount()];
    long[] netNames = new long[in.nextLength()];
    Arrays.setAll(netNames, net -> in.nextLong());
    for (int left = in.next(), firstAtom = 0; left > 0; left--) {
      StoredBlock block = StoredBlock.read(in, fabric, firstAtom);
      blocks.add(block);
      firstAtom += block.atoms().size();
    }
    now = Counterparts.of(blocks, netNames.length, circuit);
    long[] formerNames = new long[circuit.netCount()];
    IntStream.range(0, netNames.length)
        .filter(net -> now.nets()[net] >= 0)
        .forEach(net -> formerNames[now.nets()[net]] = netNames[net]);
    prints = new Fingerprints(circuit, formerNames);
  }

  /**
   * Returns what of an earlier run still applies.
   *
   * @throws InputException if the file is damaged, from a newer Kiln, or for another architecture
   */
  public static EarlierRun read(Path file, Circuit circuit, Fabric fabric) {
    VarintBuffer in = open(file);
    try {
      if (in.nextLong() != Fingerprints.of(fabric.source().sha256())) {
        throw new InputException(
            "state.other-architecture",
            Location.of(file),
            "the earlier run was on another architecture",
            RUN_AFRESH);
      }
      return new StateReader(in, circuit, fabric).readRest();
    } catch (IndexOutOfBoundsException despiteItsChecksum) {
      throw damaged(file);
    }
  }

  static InputException damaged(Path file) {
    return new InputException(
        "state.damaged",
        Location.of(file),
        "this file is damaged, or was not written by Kiln",
        RUN_AFRESH);
  }

  static VarintBuffer open(Path file) {
    byte[] bytes = InputFile.open(file).bytes();
    String line =
        new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1)
            .split("\n", -1)[0];
    if (line.matches(StateWriter.HEADER + "[0-9]+")
        && !line.equals(StateWriter.HEADER + StateWriter.VERSION)) {
      throw new InputException(
          "state.version",
          Location.of(file),
          "this file has format version "
              + line.substring(StateWriter.HEADER.length())
              + ", and this Kiln reads "
              + StateWriter.VERSION,
          RUN_AFRESH);
    }
    int end = bytes.length - Integer.BYTES;
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, Math.max(0, end));
    if (!line.startsWith(StateWriter.HEADER)
        || ByteBuffer.wrap(bytes).getInt(end) != (int) sum.getValue()) {
      throw damaged(file);
    }
    return new VarintBuffer(bytes, line.length() + 1);
  }

  private EarlierRun readRest() {
    for (int block = 1; block <= blocks.size(); block++) {
      keep(blocks.get(block - 1), block);
    }
    int channelWidth = in.next();
    RouteTree[] routes = new RouteTree[circuit.netCount()];
    Arrays.fill(routes, RouteTree.EMPTY);
    for (int left = in.next(); left > 0; left--) {
      int net = now.nets()[in.next()];
      RouteTree tree = treeFrom(in);
      if (net >= 0) {
        routes[net] = tree;
      }
    }
    return new EarlierRun(
        atoms,
        Collections.unmodifiableMap(intact),
        primitivePins,
        channelWidth,
        List.of(routes),
        List.copyOf(seats));
  }

  static RouteTree treeFrom(VarintBuffer in) {
    return new RouteTree(in.nextArray(), in.nextArray(), in.nextArray(), in.nextArray());
  }

  private void keep(StoredBlock stored, int block) {
    Cluster old = stored.cluster();
    EarlierRun.Site site = stored.site();
    int[] members = Arrays.stream(old.atoms()).map(atom -> now.atoms()[atom]).toArray();
    boolean isSame = true;
    for (int i = 0; i < members.length; i++) {
      int atom = members[i];
      int[] onPins = stored.atoms().get(i).pins();
      boolean isWiredAsBefore =
          atom >= 0 && stored.atoms().get(i).wiring() == prints.ofWiring(atom);
      isSame &= isWiredAsBefore;
      if (atom >= 0) {
        seenIn[atom] = block;
        atoms.x()[atom] = site.x();
        atoms.y()[atom] = site.y();
        seats.set(
            atom,
            Optional.of(
                new EarlierRun.Seat(site, old.type(), old.atomNodes()[i], !isWiredAsBefore)));
      }
      if (isSame) {
        System.arraycopy(onPins, 0, primitivePins, circuit.firstPin(atom), onPins.length);
      }
    }
    if (isSame) {
      Cluster cluster =
          stored.holding(
              circuit, members, Arrays.stream(old.pinNets()).map(net -> now.nets()[net]).toArray());
      if (Arrays.stream(members).allMatch(atom -> hasRightOutputs(cluster, atom, block))) {
        intact.put(cluster, site);
      }
    }
  }

  /**
   * An edit elsewhere may have given one of an atom's nets its first sink outside, or taken its
   * last.
   */
  private boolean hasRightOutputs(Cluster cluster, int atom, int block) {
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      if (circuit.isDriver(pin)) {
        int net = circuit.netOf(pin);
        boolean isWanted = carries(cluster, net, false);
        for (int i = 0; !isWanted && i < circuit.sinkCount(net); i++) {
          isWanted = seenIn[circuit.atomOf(circuit.sink(net, i))] != block;
        }
        if (isWanted != carries(cluster, net, true)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean carries(Cluster cluster, int net, boolean outwards) {
    for (int i = 0;
        i < cluster.pins().length && cluster.type().isExternal(cluster.pins()[i]);
        i++) {
      if (cluster.pinNets()[i] == net && cluster.type().isOutput(cluster.pins()[i]) == outwards) {
        return true;
      }
    }
    return false;
  }
}
