package org.kilneda.formats.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.graph.GraphGenerator;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.formats.vpr.DeviceSource;

/**
 * Reads what a {@link StateWriter} wrote for the very circuit at hand. {@link StateReader} is for
 * one that may have been edited.
 */
public final class SavedRouting {
  private final VarintBuffer in;
  private final Circuit circuit;
  private final Fingerprints prints;
  private final List<Cluster> clusters = new ArrayList<>();
  private final List<EarlierRun.Site> sites = new ArrayList<>();
  private final int[] primitivePins;

  /** The atoms that no block has had so far, by the hashes of their names. */
  private final Map<Long, Integer> unseen = new HashMap<>();

  private SavedRouting(VarintBuffer in, Circuit circuit) {
    this.in = in;
    this.circuit = circuit;
    prints = new Fingerprints(circuit);
    primitivePins = new int[circuit.pinCount()];
    IntStream.range(0, circuit.atomCount()).forEach(atom -> unseen.put(prints.ofAtom(atom), atom));
  }

  /**
   * Returns the routing in a file, with its placement and packing. There is none if the file has no
   * routes, or is for another circuit, architecture or routing graph.
   *
   * @throws InputException if the file is damaged or from a newer Kiln, or its device cannot be
   */
  public static Optional<Routing> read(
      Path file, Circuit circuit, Fabric fabric, DeviceSource devices, Workers workers) {
    VarintBuffer in = StateReader.open(file);
    try {
      if (in.nextLong() != Fingerprints.of(fabric.source().sha256())) {
        return Optional.empty();
      }
      Device device = devices.at(in.next(), in.next(), Location.of(file));
      SavedRouting reader = new SavedRouting(in, circuit);
      return reader.hasSameNets() && reader.readBlocks(fabric)
          ? reader.readRoutes(device, workers)
          : Optional.empty();
    } catch (IndexOutOfBoundsException | IllegalArgumentException despiteItsChecksum) {
      throw StateReader.damaged(file);
    }
  }

  private boolean hasSameNets() {
    return in.next() == circuit.netCount()
        && IntStream.range(0, circuit.netCount())
            .allMatch(net -> in.nextLong() == prints.ofNet(net));
  }

  /** Returns whether the blocks hold the circuit's atoms, wired as they are today. */
  private boolean readBlocks(Fabric fabric) {
    for (int left = in.next(); left > 0; left--) {
      StoredBlock block = StoredBlock.read(in, fabric, 0);
      int[] members = new int[block.atoms().size()];
      for (int i = 0; i < members.length; i++) {
        StoredBlock.Atom stored = block.atoms().get(i);
        Integer atom = unseen.remove(stored.name());
        if (atom == null || stored.wiring() != prints.ofWiring(atom)) {
          return false;
        }
        members[i] = atom;
        System.arraycopy(
            stored.pins(), 0, primitivePins, circuit.firstPin(atom), stored.pins().length);
      }
      clusters.add(block.holding(circuit, members, block.cluster().pinNets()));
      sites.add(block.site());
    }
    return unseen.isEmpty();
  }

  private Optional<Routing> readRoutes(Device device, Workers workers) {
    int channelWidth = in.next();
    if (channelWidth == 0) {
      return Optional.empty();
    }
    Supplier<RoutingGraph> graph =
        workers.ahead(() -> GraphGenerator.generate(device, channelWidth));
    BlockNetlist netlist =
        new BlockNetlist(new Packing(circuit, device.fabric(), clusters, primitivePins));
    Placement placement =
        new Placement(
            netlist,
            device,
            sites.stream().mapToInt(EarlierRun.Site::x).toArray(),
            sites.stream().mapToInt(EarlierRun.Site::y).toArray(),
            sites.stream().mapToInt(EarlierRun.Site::slot).toArray());
    List<RouteTree> trees = new ArrayList<>();
    boolean suits = in.next() == netlist.netCount();
    while (suits && trees.size() < netlist.netCount()) {
      suits = in.next() == netlist.circuitNet(trees.size());
      trees.add(StateReader.treeFrom(in));
    }
    return suits && trees.stream().allMatch(tree -> tree.isIn(graph.get()))
        ? Optional.of(new Routing(placement, graph.get(), trees))
        : Optional.empty();
  }
}
