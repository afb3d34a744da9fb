package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbType;

/**
 * A {@code pb_type} whose wiring is resolved once for all its instances. Pins are numbered in
 * preorder, so the pins below an instance lie at fixed distances from its first; the edges here
 * hold those distances.
 *
 * @param count its number of instances in one parent
 * @param pinsBelow the pins of one instance and of all its descendants, in all modes
 */
record PbTemplate(PbType type, int count, List<Mode> modes, int pinsBelow) {

  /** What one mode holds. The edges' owner and mode are not yet set. */
  record Mode(List<PbTemplate> children, List<PbEdge> edges) {
    static final Mode EMPTY = new Mode(List.of(), List.of());

    int pinCount() {
      int pins = 0;
      for (PbTemplate child : children) {
        pins += child.count() * child.pinsBelow();
      }
      return pins;
    }
  }

  static PbTemplate of(PbType type, int count, List<Mode> modes) {
    int pins = type.pinCount();
    for (Mode mode : modes) {
      pins += mode.pinCount();
    }
    return new PbTemplate(type, count, modes, pins);
  }

  /** Returns the edges of one instance and of all its descendants. */
  long edgesBelow() {
    long edges = 0;
    for (Mode mode : modes) {
      edges += mode.edges().size();
      for (PbTemplate child : mode.children()) {
        edges += child.count() * child.edgesBelow();
      }
    }
    return edges;
  }

  /** Makes a block type that has this template at its root. */
  BlockType unroll(int index) {
    Unrolling unrolling = new Unrolling();
    unrolling.instance(this, 0, -1, 0, 0);
    return new BlockType(index, unrolling.nodes, unrolling.edges);
  }

  /** The nodes and edges made so far. */
  private static final class Unrolling {
    private final List<PbNode> nodes = new ArrayList<>();
    private final List<PbEdge> edges = new ArrayList<>();
    private int nextPin;

    int instance(PbTemplate template, int index, int parent, int parentMode, int depth) {
      int id = nodes.size();
      int firstPin = nextPin;
      nodes.add(null);
      nextPin += template.type().pinCount();
      int[][] children = new int[template.modes().size()][];
      for (int mode = 0; mode < children.length; mode++) {
        for (PbEdge edge : template.modes().get(mode).edges()) {
          edges.add(stamp(edge, firstPin, id, mode));
        }
        IntList ids = new IntList();
        for (PbTemplate child : template.modes().get(mode).children()) {
          for (int i = 0; i < child.count(); i++) {
            ids.add(instance(child, i, id, mode, depth + 1));
          }
        }
        children[mode] = ids.toArray();
      }
      PbType type = template.type();
      int end = nodes.size();
      nodes.set(
          id, new PbNode(id, type, index, parent, parentMode, depth, end, firstPin, children));
      return id;
    }

    private static PbEdge stamp(PbEdge edge, int firstPin, int owner, int mode) {
      return new PbEdge(
          firstPin + edge.from(),
          firstPin + edge.to(),
          owner,
          mode,
          edge.interconnect(),
          edge.maxDelayNs(),
          edge.minDelayNs(),
          edge.patterns());
    }
  }
}
