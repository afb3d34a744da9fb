package org.kilneda.explore.power;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.progress.Progress;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;
import org.kilneda.timing.ConnectionWeights;
import org.kilneda.timing.WireDelays;

/**
 * The programmable drive strength of each buffer of a routing, after Lee (National University of
 * Singapore, 2007). A buffer has a cell that is always on, and two that a bit each adds. Mode 3 is
 * the architecture's own buffer, and a lower mode has more resistance and the same capacitance.
 */
public final class Buffers {
  public static final int MODES = 4;

  private static final int STRONGEST = MODES - 1;

  private final Routing routing;
  private final RoutingGraph weakened;

  /** By net and step. */
  private final int[][] modes;

  /** Leaves all buffers of a routing at full strength. */
  public Buffers(Routing routing) {
    this.routing = routing;
    List<SwitchType> weaker = new ArrayList<>();
    for (int mode = STRONGEST - 1; mode >= 0; mode--) {
      for (SwitchType full : routing.graph().switches()) {
        weaker.add(
            new SwitchType(
                full.name(),
                full.kind(),
                (float) (full.resistance() / driveOf(mode)),
                full.inputCapacitance(),
                full.outputCapacitance(),
                full.internalCapacitance(),
                full.delayNs(),
                full.muxTransistorSize(),
                full.bufferSize()));
      }
    }
    weakened = routing.graph().withSwitches(weaker);
    modes =
        routing.trees().stream()
            .map(tree -> IntStream.range(0, tree.size()).map(step -> STRONGEST).toArray())
            .toArray(int[][]::new);
  }

  /**
   * Starts with all buffers at their weakest, and raises those on the worst paths by a mode at a
   * time until the critical path is within a budget.
   *
   * @throws InfeasibleException if it is not even at full strength
   */
  public static Buffers tuned(
      Routing routing, ConnectionWeights timer, double budgetNs, Progress progress) {
    Buffers buffers = new Buffers(routing);
    float[] criticality = new float[routing.placement().netlist().terminalCount()];
    double fastestNs = timer.update(WireDelays.of(routing), criticality);
    if (fastestNs > budgetNs) {
      throw new InfeasibleException(
          "power.budget",
          "the critical path is "
              + String.format(Locale.ROOT, "%.3f", fastestNs)
              + " ns with every buffer at full strength, which misses the budget of "
              + budgetNs
              + " ns",
          "Raise power.budget, or try --effort high or another seed.");
    }
    buffers.forEachBuffer((net, step) -> buffers.modes[net][step] = 0);
    while (true) {
      progress.checkpoint(1, "buffers");
      double delayNs = timer.update(WireDelays.of(buffers.timed()), criticality);
      if (delayNs <= budgetNs) {
        return buffers;
      }
      float worst = 0;
      for (float one : criticality) {
        worst = Math.max(worst, one);
      }
      // The worse half of the violations comes first, since mending those mends many others.
      double reach = (1 - budgetNs / delayNs) / 2;
      while (!buffers.raise(criticality, worst - reach)) {
        reach = 2 * reach + 1e-6;
      }
    }
  }

  /** Gives each buffer the mode that a function finds from the wire that it drives. */
  public static Buffers withModes(Routing routing, IntUnaryOperator modeOfWire) {
    Buffers buffers = new Buffers(routing);
    buffers.forEachBuffer(
        (net, step) ->
            buffers.modes[net][step] =
                modeOfWire.applyAsInt(routing.trees().get(net).nodes()[step]));
    return buffers;
  }

  private static double driveOf(int mode) {
    return (mode + 1.0) / MODES;
  }

  private boolean isBuffer(RouteTree tree, int step) {
    RoutingGraph graph = routing.graph();
    return graph.isWire(tree.nodes()[step])
        && graph.switches().get(tree.switches()[step]).isBuffered()
        && !graph.joints().isJoint(tree.switches()[step]);
  }

  private void forEachBuffer(BiConsumer<Integer, Integer> action) {
    for (int net = 0; net < modes.length; net++) {
      for (int step = 1; step < modes[net].length; step++) {
        if (isBuffer(routing.trees().get(net), step)) {
          action.accept(net, step);
        }
      }
    }
  }

  /** Returns whether any buffer on the way to a sink of some criticality could be raised. */
  private boolean raise(float[] criticality, double least) {
    boolean raised = false;
    for (int net = 0; net < modes.length; net++) {
      RouteTree tree = routing.trees().get(net);
      int driver = routing.placement().netlist().driver(net);
      BitSet needed = new BitSet();
      for (int step = tree.size() - 1; step > 0; step--) {
        if (needed.get(step)
            || tree.sinkIndices()[step] > 0
                && criticality[driver + tree.sinkIndices()[step]] >= least) {
          needed.set(tree.parents()[step]);
          raised |= modes[net][step] < STRONGEST;
          modes[net][step] = Math.min(STRONGEST, modes[net][step] + 1);
        }
      }
    }
    return raised;
  }

  /** Returns the routes as they were made. */
  public Routing routing() {
    return routing;
  }

  /** Returns the routes over switches that have the resistance of their modes. */
  public Routing timed() {
    int types = routing.graph().switches().size();
    List<RouteTree> trees = new ArrayList<>();
    for (int[] own : modes) {
      RouteTree tree = routing.trees().get(trees.size());
      int[] switches =
          IntStream.range(0, own.length)
              .map(step -> tree.switches()[step] + types * (STRONGEST - own[step]))
              .toArray();
      trees.add(new RouteTree(tree.nodes(), tree.parents(), switches, tree.sinkIndices()));
    }
    return new Routing(routing.placement(), weakened, trees);
  }

  /** Returns the strength of the switch into a step of a net, from a quarter to 1. */
  double drive(int net, int step) {
    return driveOf(modes[net][step]);
  }

  /** Returns the mode of each buffer in use, by the wire that it drives. */
  public SortedMap<Integer, Integer> modesByWire() {
    SortedMap<Integer, Integer> byWire = new TreeMap<>();
    forEachBuffer(
        (net, step) -> byWire.put(routing.trees().get(net).nodes()[step], modes[net][step]));
    return byWire;
  }
}
