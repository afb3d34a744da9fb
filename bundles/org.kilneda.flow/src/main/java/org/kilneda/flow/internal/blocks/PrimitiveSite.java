package org.kilneda.flow.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;

/**
 * A place in a block that holds cells of a model.
 *
 * @param type the primitive, or the memory around its one-bit slices
 */
record PrimitiveSite(CellModel model, PbType type) {
  /** Returns all that a fabric has. */
  static List<PrimitiveSite> allOf(Fabric fabric) {
    List<PrimitiveSite> sites = new ArrayList<>();
    for (BlockType block : fabric.blockTypes()) {
      for (int node = 0; node < block.nodeCount(); node++) {
        PbType type = block.node(node).type();
        if (type.isPrimitive()) {
          PbType parent = block.node(Math.max(0, block.node(node).parent())).type();
          sites.add(
              new PrimitiveSite(type.model(), parent.role() == PbType.Role.MEMORY ? parent : type));
        }
      }
    }
    return sites;
  }

  boolean isSliced() {
    return type.role() == PbType.Role.MEMORY;
  }

  /** Returns how many pins it has for a port of the model, over all slices. */
  int width(int port) {
    String name = model.port(port).name();
    return type.ports().stream()
        .filter(own -> own.name().equals(name))
        .mapToInt(PbPort::width)
        .sum();
  }
}
