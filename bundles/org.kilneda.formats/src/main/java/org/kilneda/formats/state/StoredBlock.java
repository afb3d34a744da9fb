package org.kilneda.formats.state;

import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.packing.Cluster;

/**
 * A block as a state file has it.
 *
 * @param cluster with the nets of the earlier circuit, and with its atoms numbered through the file
 */
record StoredBlock(EarlierRun.Site site, Cluster cluster, List<Atom> atoms) {
  /**
   * An atom of the earlier circuit.
   *
   * @param wiring see {@link Fingerprints#ofWiring}
   * @param pins the pin of the block type that each of its own is on
   */
  record Atom(long name, long wiring, int[] pins) {}

  static StoredBlock read(VarintBuffer in, Fabric fabric, int firstAtom) {
    int[] head = in.nextArray();
    int[] nodes = in.nextArray();
    Cluster cluster =
        new Cluster(
            "",
            fabric.blockTypes().get(head[0]),
            IntStream.range(firstAtom, firstAtom + nodes.length).toArray(),
            nodes,
            in.nextArray(),
            in.nextArray(),
            in.nextArray());
    return new StoredBlock(
        new EarlierRun.Site(head[1], head[2], head[3]),
        cluster,
        IntStream.range(0, nodes.length)
            .mapToObj(i -> new Atom(in.nextLong(), in.nextLong(), in.nextArray()))
            .toList());
  }

  /** Returns its cluster with the atoms and the nets of a circuit. */
  Cluster holding(Circuit circuit, int[] members, int[] pinNets) {
    return new Cluster(
        circuit.atomName(members[0]),
        cluster.type(),
        members,
        cluster.atomNodes(),
        cluster.pins(),
        pinNets,
        cluster.pinEdges());
  }

  /** Returns the model of one of the block's atoms. */
  CellModel modelOf(int index) {
    CellModel model = cluster.type().node(cluster.atomNodes()[index]).type().model();
    if (model == null) {
      throw new IndexOutOfBoundsException("an atom is on no primitive");
    }
    return model;
  }
}
