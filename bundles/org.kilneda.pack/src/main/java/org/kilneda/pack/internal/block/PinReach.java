package org.kilneda.pack.internal.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.collect.DisjointSets;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbType;

/**
 * Reachability inside a block type: which pins the wiring can connect to the pins of its
 * primitives. All modes count at once, so the answers are optimistic: what they forbid is
 * impossible, and the rest is for the router.
 */
public final class PinReach {
  /** The depth at which a connection is made if it has to leave the block. */
  static final int OUTSIDE = -1;

  private final BlockType type;

  /** By depth and pin of a primitive: its group in its ancestor at that depth. */
  private final List<int[]> groups = new ArrayList<>();

  private final IntList groupSizes = new IntList();

  /** By output, filled in on demand by any thread. */
  private final AtomicReferenceArray<byte[]> meetingDepths;

  PinReach(BlockType type) {
    this.type = type;
    meetingDepths = new AtomicReferenceArray<>(type.pinCount());
    for (int depth = 0; hasInnerNodeAt(depth); depth++) {
      groups.add(groupAt(depth));
    }
  }

  private boolean hasInnerNodeAt(int depth) {
    for (int node = 0; node < type.nodeCount(); node++) {
      if (type.node(node).depth() == depth && !type.node(node).type().isPrimitive()) {
        return true;
      }
    }
    return false;
  }

  private int[] groupAt(int depth) {
    DisjointSets wired = new DisjointSets(type.pinCount());
    for (int edge = 0; edge < type.edgeCount(); edge++) {
      if (type.node(type.edge(edge).owner()).depth() >= depth) {
        wired.union(type.edge(edge).from(), type.edge(edge).to());
      }
    }
    for (int pin = 0; pin < type.pinCount(); pin++) {
      if (isLutInput(pin)) {
        wired.union(pin, pin - type.bitOf(pin));
      }
    }
    int[] numbers = new int[2 * type.pinCount()];
    Arrays.fill(numbers, -1);
    int[] group = new int[type.pinCount()];
    for (int pin = 0; pin < group.length; pin++) {
      int key = 2 * wired.find(pin) + (type.isOutput(pin) ? 1 : 0);
      if (numbers[key] < 0) {
        numbers[key] = groupSizes.size();
        groupSizes.add(0);
      }
      group[pin] = numbers[key];
      if (type.nodeOf(pin).depth() == depth) {
        groupSizes.set(group[pin], groupSizes.get(group[pin]) + 1);
      }
    }
    return group;
  }

  /** Returns whether a pin is one of a LUT's inputs, which may be used in any order. */
  boolean isLutInput(int pin) {
    PbType owner = type.nodeOf(pin).type();
    return owner.isPrimitive() && owner.model().kind() == CellModel.Kind.LUT && !type.isOutput(pin);
  }

  /**
   * Returns the <em>group</em> through which a primitive's pin passes the boundary of its ancestor
   * at a depth: the ancestor's pins of the same direction that are wired to it.
   */
  public int groupOf(int depth, int pin) {
    return groups.get(depth)[pin];
  }

  /** Returns how many pins each group has, which may be none. */
  int[] groupSizes() {
    return groupSizes.toArray();
  }

  /** Returns the depth of the smallest node inside which an output can reach a pin. */
  int meetingDepth(int output, int pin) {
    return meetingDepths(output)[pin];
  }

  /** Returns an output's {@link #meetingDepth} with every pin, which must not be written to. */
  byte[] meetingDepths(int output) {
    byte[] depths = meetingDepths.get(output);
    if (depths == null) {
      depths = explore(output);
      meetingDepths.set(output, depths);
    }
    return depths;
  }

  private byte[] explore(int output) {
    byte[] depths = new byte[type.pinCount()];
    Arrays.fill(depths, (byte) OUTSIDE);
    IntList reached = new IntList();
    reached.add(output);
    Rows leaving = type.edgesFrom();
    for (int depth = type.nodeOf(output).depth() - 1; depth >= 0; depth--) {
      for (int i = 0; i < reached.size(); i++) {
        for (int at = leaving.start(reached.get(i)); at < leaving.end(reached.get(i)); at++) {
          PbEdge edge = type.edge(leaving.item(at));
          if (depths[edge.to()] == OUTSIDE && type.node(edge.owner()).depth() >= depth) {
            depths[edge.to()] = (byte) depth;
            reached.add(edge.to());
          }
        }
      }
    }
    for (int i = 0; i < reached.size(); i++) {
      int pin = reached.get(i);
      int first = pin - type.bitOf(pin);
      for (int bit = 0; isLutInput(pin) && bit < type.portOf(pin).width(); bit++) {
        depths[first + bit] = (byte) Math.max(depths[first + bit], depths[pin]);
      }
    }
    return depths;
  }
}
