package org.kilneda.pack.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.FloatList;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.core.packing.Grouping;
import org.kilneda.core.packing.Sketch;
import org.kilneda.pack.internal.block.BlockModel;
import org.kilneda.pack.internal.block.Molecule;

/**
 * Makes the netlist that is placed to guide packing. Its groups are the blocks that are packed
 * already, whole chains, and the other molecules.
 */
final class FlatNetlistBuilder {

  /** What a LUT with no input, or a flip-flop, takes of an element that can hold several. */
  private static final float LEAST_SHARE = 0.3f;

  private final Circuit circuit;
  private final MoleculePool pool;
  private final int[] atomGroup;
  private final IntList types = new IntList();
  private final FloatList areas = new FloatList();
  private final float[] shares;
  private final FlatNetlist netlist;

  /** Takes the block model that each molecule is meant for. */
  FlatNetlistBuilder(
      Circuit circuit, MoleculePool pool, List<Cluster> packed, IntFunction<BlockModel> modelOf) {
    this.circuit = circuit;
    this.pool = pool;
    atomGroup = new int[circuit.atomCount()];
    shares = new float[pool.size()];
    for (Cluster cluster : packed) {
      open(cluster.type());
      add(cluster.atoms(), 1);
    }
    for (int id = 0; id < pool.size(); id++) {
      if (!pool.isPacked(id)) {
        BlockModel model = modelOf.apply(id);
        if (!continuesChain(id)) {
          open(model.type());
        }
        shares[id] = areaOf(pool.get(id), model);
        add(pool.get(id).atoms(), shares[id]);
      }
    }
    netlist =
        new FlatNetlist(
            new Grouping(circuit, atomGroup, types.size()), types.toArray(), areas.toArray());
  }

  /** Returns the share of a block that each molecule takes. */
  float[] shares() {
    return shares;
  }

  FlatNetlist netlist() {
    return netlist;
  }

  /** Returns the position of each molecule, given that of each group. */
  Sketch byMolecule(Sketch byGroup) {
    Sketch sketch =
        new Sketch(
            byGroup.width(), byGroup.height(), new float[pool.size()], new float[pool.size()]);
    for (int id = 0; id < pool.size(); id++) {
      sketch.x()[id] = byGroup.x()[atomGroup[pool.get(id).root()]];
      sketch.y()[id] = byGroup.y()[atomGroup[pool.get(id).root()]];
    }
    return sketch;
  }

  /**
   * The pieces of a chain are consecutive molecules, and each one's first atom is fed by the last.
   */
  private boolean continuesChain(int id) {
    if (id == 0
        || !pool.get(id).spansBlocks()
        || !pool.get(id - 1).spansBlocks()
        || pool.isPacked(id - 1)) {
      return false;
    }
    int root = pool.get(id).root();
    return IntStream.range(circuit.firstPin(root), circuit.endPin(root))
        .anyMatch(pin -> pool.moleculeAt(circuit.driver(circuit.netOf(pin))) == id - 1);
  }

  private void open(BlockType type) {
    types.add(type.index());
    areas.add(0);
  }

  private void add(int[] atoms, float area) {
    int group = types.size() - 1;
    areas.set(group, areas.get(group) + area);
    for (int atom : atoms) {
      atomGroup[atom] = group;
    }
  }

  /**
   * Black boxes take their share of the primitives. Where LUTs can pair, pins limit how often they
   * do.
   */
  private float areaOf(Molecule molecule, BlockModel model) {
    CellModel root = circuit.model(molecule.root());
    int elements =
        Math.max(
            1,
            model.type().root().children().length == 0
                ? 1
                : model.type().root().children()[0].length);
    if (root.isHardBlock()) {
      long boxes =
          Arrays.stream(molecule.atoms()).filter(atom -> circuit.model(atom) == root).count();
      return (float) boxes / model.primitives()[root.index()].length;
    }
    boolean pairs = model.primitives()[circuit.library().lut().index()].length > elements;
    int inputs = 0;
    for (int atom : molecule.atoms()) {
      if (circuit.model(atom).kind() == CellModel.Kind.LUT) {
        inputs = Math.max(inputs, circuit.endPin(atom) - circuit.firstPin(atom) - 1);
      }
    }
    float share = LEAST_SHARE + (1 - LEAST_SHARE) * inputs / circuit.library().lutSize();
    return (pairs ? Math.max(0.5f, share) : 1) / elements;
  }
}
