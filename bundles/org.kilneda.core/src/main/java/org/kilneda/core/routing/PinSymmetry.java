package org.kilneda.core.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PrimitiveTiming;

/**
 * Tells whether two external pins of a block type can trade nets at no change in function or delay.
 * They can if a symmetry of the block's wiring exchanges them and leaves its other external pins
 * alone: a full crossbar, the inputs of a LUT that are equally fast, or elements that are alike.
 *
 * <p>Symmetries are found by colour refinement (Weisfeiler and Leman, 1968). The two pins start
 * with one colour and every other external pin with its own. Each pin and node then takes in the
 * colours of its neighbours, until the two differ or no more colours arise.
 */
final class PinSymmetry {
  private static final long ODD_MULTIPLIER = 0x9e3779b97f4a7c15L;

  private final BlockType type;

  /** By pin and then by node, as are all colourings. */
  private final long[] initial;

  PinSymmetry(BlockType type) {
    this.type = type;
    initial = new long[type.pinCount() + type.nodeCount()];
    for (int pin = 0; pin < type.pinCount(); pin++) {
      boolean isPrimitive = type.nodeOf(pin).type().isPrimitive();
      initial[pin] = isPrimitive ? roleOf(pin) : 0;
    }
  }

  /** Returns a number for what a primitive does with a pin, and how fast. */
  private long roleOf(int pin) {
    PbNode node = type.nodeOf(pin);
    CellModel model = node.type().model();
    PrimitiveTiming timing = node.type().timing();
    int at = pin - node.firstPin();
    float[] checksNs = {
      timing.setupNs()[at],
      timing.holdNs()[at],
      timing.maxClockToOutputNs()[at],
      timing.minClockToOutputNs()[at]
    };
    return IntStream.of(
            model.index(),
            type.portOf(pin).modelPort(),
            model.kind() == CellModel.Kind.LUT ? 0 : type.bitOf(pin),
            Arrays.hashCode(timing.maxDelayNs()[at]),
            Arrays.hashCode(timing.minDelayNs()[at]),
            Arrays.hashCode(checksNs))
        .asLongStream()
        .reduce(1, PinSymmetry::mix);
  }

  /** Returns, for each external pin, the first of its port that it can trade nets with. */
  int[] leaders() {
    int[] leaders = IntStream.range(0, type.externalPinCount()).toArray();
    for (int pin = 0; pin < leaders.length; pin++) {
      PbPort port = type.portOf(pin);
      for (int other = port.offset(); port.isEquivalent() && other < pin; other++) {
        if (leaders[other] == other && (areTwins(other, pin) || areSymmetric(other, pin))) {
          leaders[pin] = other;
          break;
        }
      }
    }
    return leaders;
  }

  /** The quick test for a crossbar: two inputs drive the same pins, equally fast. */
  private boolean areTwins(int one, int other) {
    int[] edges = type.edgesFrom().row(one);
    int[] others = type.edgesFrom().row(other);
    return edges.length > 0
        && edges.length == others.length
        && IntStream.range(0, edges.length)
            .allMatch(i -> leadAlike(type.edge(edges[i]), type.edge(others[i])));
  }

  private static boolean leadAlike(PbEdge one, PbEdge other) {
    return one.to() == other.to() && labelOf(one) == labelOf(other);
  }

  private boolean areSymmetric(int one, int other) {
    long[] colours = initial.clone();
    for (int pin = 0; pin < type.externalPinCount(); pin++) {
      colours[pin] = mix(colours[pin], 1 + (pin == other ? one : pin));
    }
    for (long known = 0; colours[one] == colours[other]; colours = refined(colours)) {
      long count = Arrays.stream(colours).distinct().count();
      if (count == known) {
        return true;
      }
      known = count;
    }
    return false;
  }

  /**
   * Returns a symmetry that exchanges two pins which can trade nets: by pin and then by node, what
   * it becomes. Two colourings, with the pins marked either way round, are refined side by side.
   * Where a colour still leaves a choice, one pair is made and marked in turn.
   */
  int[] exchange(int one, int other) {
    long[] before = initial.clone();
    for (int pin = 0; pin < type.externalPinCount(); pin++) {
      before[pin] = mix(before[pin], 1 + pin);
    }
    long[] after = before.clone();
    after[one] = before[other];
    after[other] = before[one];
    while (true) {
      for (long known = 0, count;
          (count = Arrays.stream(before).distinct().count()) > known;
          known = count) {
        before = refined(before);
        after = refined(after);
      }
      int[] image = IntStream.range(0, before.length).toArray();
      int undecided = pair(before, after, image);
      if (undecided < 0) {
        return image;
      }
      before[undecided] = mix(before[undecided], undecided);
      after[image[undecided]] = before[undecided];
    }
  }

  /**
   * Pairs the vertices that change colour by their colours, and returns one that had a choice, or
   * -1.
   */
  private static int pair(long[] before, long[] after, int[] image) {
    Map<Long, List<Integer>> candidates =
        IntStream.range(0, after.length)
            .boxed()
            .collect(Collectors.groupingBy(vertex -> after[vertex]));
    for (int vertex = 0; vertex < image.length; vertex++) {
      if (before[vertex] != after[vertex]) {
        List<Integer> alike = candidates.get(before[vertex]);
        image[vertex] =
            alike.stream().filter(other -> before[other] != after[other]).findFirst().orElseThrow();
        if (alike.size() > 1) {
          return vertex;
        }
      }
    }
    return -1;
  }

  private long[] refined(long[] colours) {
    int firstNode = type.pinCount();
    long[] next = new long[colours.length];
    Arrays.setAll(next, vertex -> mix(colours[vertex], 0));
    for (int number = 0; number < type.edgeCount(); number++) {
      PbEdge edge = type.edge(number);
      long label = mix(labelOf(edge), colours[firstNode + edge.owner()]);
      share(edge.from(), edge.to(), label, colours, next);
    }
    for (int pin = 0; pin < type.pinCount(); pin++) {
      share(firstNode + type.nodeOf(pin).id(), pin, -1, colours, next);
    }
    for (int id = 1; id < type.nodeCount(); id++) {
      PbNode node = type.node(id);
      share(firstNode + node.parent(), firstNode + id, node.parentMode(), colours, next);
    }
    return next;
  }

  /**
   * Adds each end's colour to the other's. A sum does not depend on the order of the neighbours.
   */
  private static void share(int from, int to, long label, long[] colours, long[] next) {
    next[to] += mix(mix(label, 1), colours[from]);
    next[from] += mix(mix(label, 2), colours[to]);
  }

  private static long labelOf(PbEdge edge) {
    long delays = mix(Float.hashCode(edge.maxDelayNs()), Float.hashCode(edge.minDelayNs()));
    return mix(delays, edge.mode());
  }

  private static long mix(long hash, long value) {
    long mixed = (Long.rotateLeft(hash * ODD_MULTIPLIER, 29) + value + 1) * ODD_MULTIPLIER;
    return mixed ^ mixed >>> 32;
  }
}
