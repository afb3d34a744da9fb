package org.kilneda.pack.internal.block;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbType;

/**
 * The packer's precomputed view of a block type.
 *
 * @param primitives by cell model, the nodes that implement it, those with the fewest pins first
 * @param captive the primitives whose outputs cannot leave the node around them, such as a LUT that
 *     only feeds an adder
 */
public record BlockModel(
    BlockType type,
    PinReach reach,
    PatternLinks links,
    PbNode[][] primitives,
    BitSet captive,
    PinAccess access,
    FanIns fanIns) {

  public static BlockModel of(BlockType type, Fabric fabric) {
    CellLibrary library = fabric.library();
    PinReach reach = new PinReach(type);
    List<List<PbNode>> byModel = new ArrayList<>();
    for (int model = 0; model < library.models().size(); model++) {
      byModel.add(new ArrayList<>());
    }
    BitSet captive = new BitSet();
    int[] groupSizes = reach.groupSizes();
    for (int id = 0; id < type.nodeCount(); id++) {
      PbNode node = type.node(id);
      if (node.type().isPrimitive()) {
        byModel.get(node.type().model().index()).add(node);
        captive.set(id, isCaptive(type, node, reach, groupSizes));
      }
    }
    PbNode[][] primitives = new PbNode[byModel.size()][];
    for (int model = 0; model < primitives.length; model++) {
      byModel.get(model).sort(Comparator.comparingInt(node -> node.type().pinCount()));
      primitives[model] = byModel.get(model).toArray(new PbNode[0]);
    }
    return new BlockModel(
        type,
        reach,
        new PatternLinks(type),
        primitives,
        captive,
        new PinAccess(type, fabric),
        FanIns.of(type));
  }

  /** Returns the block types that can hold anything of a circuit, the roomiest in LUTs first. */
  public static List<BlockModel> usefulFor(Circuit circuit, Fabric fabric) {
    BitSet used = new BitSet();
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      used.set(circuit.model(atom).index());
    }
    List<BlockModel> models = new ArrayList<>();
    for (BlockType type : fabric.blockTypes()) {
      for (int node = 0; node < type.nodeCount(); node++) {
        PbType primitive = type.node(node).type();
        if (primitive.isPrimitive() && used.get(primitive.model().index())) {
          models.add(of(type, fabric));
          break;
        }
      }
    }
    int lut = circuit.library().lut().index();
    models.sort(Comparator.comparingInt(model -> -model.primitives()[lut].length));
    return models;
  }

  private static boolean isCaptive(BlockType type, PbNode node, PinReach reach, int[] groupSizes) {
    int depth = enclosing(type, node).depth();
    boolean hasOutputs = false;
    for (int pin = node.firstPin(); pin < node.endPin(); pin++) {
      if (type.isOutput(pin)) {
        hasOutputs = true;
        if (groupSizes[reach.groupOf(depth, pin)] > 0) {
          return false;
        }
      }
    }
    return hasOutputs;
  }

  /** Returns the node around a primitive, looking past the one that wraps a LUT. */
  static PbNode enclosing(BlockType type, PbNode primitive) {
    PbNode parent = type.node(Math.max(0, primitive.parent()));
    boolean wraps = parent.type().role() == PbType.Role.LUT && parent.parent() >= 0;
    return wraps ? type.node(parent.parent()) : parent;
  }

  /** Returns the largest node around a primitive that is at most a quarter of the block. */
  PbNode elementAround(PbNode primitive) {
    PbNode element = primitive;
    for (int id = primitive.parent();
        id >= 0 && 4 * (type.node(id).end() - id) <= type.nodeCount();
        id = type.node(id).parent()) {
      element = type.node(id);
    }
    return element;
  }

  /** Returns whether the block is for black boxes alone, as a memory or a multiplier is. */
  public boolean isHard(CellLibrary library) {
    return !type.holdsPads() && !canHold(library.lut());
  }

  public boolean canHold(CellModel model) {
    return primitives[model.index()].length > 0;
  }
}
