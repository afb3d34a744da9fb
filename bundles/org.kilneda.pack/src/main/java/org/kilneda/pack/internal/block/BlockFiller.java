package org.kilneda.pack.internal.block;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.floorplan.Seats;
import org.kilneda.core.packing.Cluster;

/** Fills blocks of one type, one at a time. */
public final class BlockFiller {
  private final OpenCluster cluster;
  private final MoleculeFitter fitter;
  private final ClusterRouter router;

  public BlockFiller(
      Circuit circuit,
      BlockModel model,
      LinkPlan plan,
      double inputUtilization,
      float[] criticality,
      int[] primitivePins) {
    cluster = new OpenCluster(circuit, model);
    fitter = new MoleculeFitter(cluster, inputUtilization);
    router = new ClusterRouter(cluster, plan, criticality, primitivePins);
  }

  public BlockModel model() {
    return cluster.model();
  }

  /**
   * Adds a molecule if it fits.
   *
   * @param routed whether the cluster must route with it, rather than just have enough pins
   */
  public boolean tryAdd(Molecule molecule, boolean routed) {
    if (!routed) {
      return fitter.tryAdd(molecule, () -> true);
    }
    // Only a seed has nowhere else to go, so only it is worth a second search.
    int earlier = cluster.size();
    return fitter.tryAdd(molecule, earlier == 0 ? router::route : () -> router.admits(earlier));
  }

  /**
   * Adds a molecule if it has enough pins with each atom on a given primitive, or on any for -1.
   */
  public boolean tryAdd(Molecule molecule, IntUnaryOperator nodeOf) {
    return fitter.tryAddOn(molecule, nodeOf);
  }

  /** Starts from some atoms of a cluster, each on the primitive that it has there. */
  public void reopen(Cluster closed, IntPredicate stays) {
    for (int i = 0; i < closed.atoms().length; i++) {
      if (stays.test(closed.atoms()[i])) {
        cluster.add(closed.atoms()[i], closed.type().node(closed.atomNodes()[i]));
      }
    }
  }

  /** Keeps atoms to the primitives that directives allow them. */
  public BlockFiller obeying(Seats seats) {
    fitter.obey(seats);
    return this;
  }

  /** Sets whether the inputs that are normally left free may be used. */
  public void useAllInputs(boolean value) {
    fitter.spareInputs(!value);
  }

  /** Returns whether any primitive is left. */
  public boolean hasRoom() {
    for (PbNode[] primitives : model().primitives()) {
      for (PbNode primitive : primitives) {
        if (cluster.isAvailable(primitive)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Puts atoms on given primitives without any test, in the order in which a file lists them. */
  void putAll(int[] atoms, IntUnaryOperator nodeOf) {
    Arrays.stream(atoms)
        .mapToLong(atom -> (long) nodeOf.applyAsInt(atom) << 32 | atom)
        .sorted()
        .forEach(entry -> cluster.add((int) entry, model().type().node((int) (entry >>> 32))));
  }

  public void discard() {
    cluster.truncate(0);
  }

  /** Routes the cluster and returns it, unless it does not route. The block is empty afterwards. */
  public Optional<Cluster> close() {
    Optional<Cluster> result = router.route() ? Optional.of(freeze()) : Optional.empty();
    discard();
    return result;
  }

  private Cluster freeze() {
    int[] atoms = new int[cluster.size()];
    int[] nodes = new int[atoms.length];
    for (int i = 0; i < atoms.length; i++) {
      atoms[i] = cluster.atom(i);
      nodes[i] = cluster.nodeOf(atoms[i]);
    }
    IntList nets = new IntList();
    IntList edges = new IntList();
    int total = 0;
    for (ClusterNet net : router.nets()) {
      total += net.pins.size();
    }
    long[] byPin = new long[total];
    for (ClusterNet net : router.nets()) {
      for (int i = 0; i < net.pins.size(); i++) {
        byPin[nets.size()] = (long) net.pins.get(i) << 32 | nets.size();
        nets.add(net.net);
        edges.add(net.edges.get(i));
      }
    }
    Arrays.sort(byPin);
    int[] pins = new int[total];
    int[] pinNets = new int[total];
    int[] pinEdges = new int[total];
    for (int i = 0; i < total; i++) {
      pins[i] = (int) (byPin[i] >>> 32);
      pinNets[i] = nets.get((int) byPin[i]);
      pinEdges[i] = edges.get((int) byPin[i]);
    }
    String name = cluster.circuit().atomName(atoms[0]);
    return new Cluster(name, model().type(), atoms, nodes, pins, pinNets, pinEdges);
  }
}
