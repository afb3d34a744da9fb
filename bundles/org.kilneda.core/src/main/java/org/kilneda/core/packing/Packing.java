package org.kilneda.core.packing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbPort;

/** A circuit divided into {@link Cluster}s. A cluster's position is its <em>block</em> number. */
public final class Packing {
  private final Circuit circuit;
  private final Fabric fabric;
  private final List<Cluster> clusters;
  private final int[] primitivePins;
  private final int[] atomBlock;
  private final Sketch sketch;

  /**
   * Makes a packing, which need not be legal.
   *
   * @param primitivePins for each pin of the circuit, the pin of its cluster's type that it is on.
   *     A LUT's inputs may be in any order.
   */
  public Packing(Circuit circuit, Fabric fabric, List<Cluster> clusters, int[] primitivePins) {
    this(circuit, fabric, clusters, primitivePins, null);
  }

  private Packing(
      Circuit circuit, Fabric fabric, List<Cluster> clusters, int[] primitivePins, Sketch sketch) {
    this.sketch = sketch;
    this.circuit = circuit;
    this.fabric = fabric;
    this.clusters = List.copyOf(clusters);
    this.primitivePins = primitivePins.clone();
    atomBlock = new int[circuit.atomCount()];
    Arrays.fill(atomBlock, -1);
    for (int block = 0; block < clusters.size(); block++) {
      for (int atom : clusters.get(block).atoms()) {
        atomBlock[atom] = block;
      }
    }
  }

  /** Returns this packing with a position for each block. */
  public Packing sketched(Sketch positions) {
    return new Packing(circuit, fabric, clusters, primitivePins, positions);
  }

  /** Returns the positions that the blocks were packed for, if there were any. */
  public Optional<Sketch> sketch() {
    return Optional.ofNullable(sketch);
  }

  public Circuit circuit() {
    return circuit;
  }

  public Fabric fabric() {
    return fabric;
  }

  public List<Cluster> clusters() {
    return clusters;
  }

  public int blockCount() {
    return clusters.size();
  }

  public Cluster cluster(int block) {
    return clusters.get(block);
  }

  /** Returns the block that holds an atom, or -1. */
  public int blockOf(int atom) {
    return atomBlock[atom];
  }

  /** Returns the pin of its block's type that a pin of the circuit is on. */
  public int primitivePin(int circuitPin) {
    return primitivePins[circuitPin];
  }

  /** Returns the number of blocks of each of the fabric's block types. */
  public int[] blocksByType() {
    int[] counts = new int[fabric.blockTypes().size()];
    for (Cluster cluster : clusters) {
      counts[cluster.type().index()]++;
    }
    return counts;
  }

  /** Returns how a net of the circuit gets to an input of a block. */
  public ClockModel clockModelAt(int net, PbPort input) {
    return fabric.clocking().modelOf(circuit, net, input);
  }
}
