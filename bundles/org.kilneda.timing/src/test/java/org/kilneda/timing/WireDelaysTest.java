package org.kilneda.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.graph.Direction;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.graph.RoutingGraphBuilder;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/** The two passes over a route tree equal Elmore's sum over capacitors. */
class WireDelaysTest {
  private static final int STEPS = 25;
  private static final List<SwitchType> SWITCHES =
      List.of(
          new SwitchType("pass", SwitchType.Kind.PASS_GATE, 300, 0, 0, 0, 0, 0, 0),
          new SwitchType("buffer", SwitchType.Kind.TRISTATE, 700, 0, 0, 0, 0.2f, 0, 0),
          new SwitchType("mux", SwitchType.Kind.MUX, 500, 0, 0, 9e-15f, 0.05f, 0, 0));

  private final Random random = new Random(1);
  private final RoutingGraph graph = randomWires();

  @Test
  void randomTreesOfPassGatesAndBuffers() {
    WireDelays delays = new WireDelays(graph);
    for (int trial = 0; trial < 200; trial++) {
      int size = 2 + random.nextInt(STEPS - 1);
      int[] steps = IntStream.range(0, size).toArray();
      int[] parents =
          Arrays.stream(steps)
              .map(step -> step == 0 ? -1 : Math.max(0, step - 1 - random.nextInt(3)))
              .toArray();
      RouteTree tree = new RouteTree(steps, parents, random.ints(size, 0, 3).toArray(), steps);
      float[] measuredNs = new float[size];
      delays.measure(tree, measuredNs, 0);
      for (int sink = 1; sink < size; sink++) {
        assertThat((double) measuredNs[sink]).isCloseTo(elmoreNs(tree, sink), within(1e-4));
      }
    }
  }

  private double elmoreNs(RouteTree tree, int sink) {
    BitSet path = new BitSet();
    double delayNs = 0;
    for (int step = sink; step > 0; step = tree.parents()[step]) {
      path.set(step);
      delayNs += via(tree, step).delayNs();
    }
    for (int step = 1; step < tree.size(); step++) {
      delayNs += 1e9 * graph.capacitance(step) * sharedOhms(tree, step, path);
      delayNs +=
          1e9
              * via(tree, step).internalCapacitance()
              * sharedOhms(tree, tree.parents()[step], path);
    }
    return delayNs;
  }

  /**
   * Returns the resistance on a path through which a step is charged, back to its buffer. As in
   * VPR, a wire counts half for all that it charges, not only for its own capacitance.
   */
  private double sharedOhms(RouteTree tree, int from, BitSet path) {
    double ohms = 0;
    for (int step = from; step > 0; step = tree.parents()[step]) {
      ohms += path.get(step) ? via(tree, step).resistance() + graph.resistance(step) / 2 : 0;
      if (via(tree, step).kind() != SwitchType.Kind.PASS_GATE) {
        break;
      }
    }
    return ohms;
  }

  private static SwitchType via(RouteTree tree, int step) {
    return SWITCHES.get(tree.switches()[step]);
  }

  private RoutingGraph randomWires() {
    Fabric fabric =
        ArchitectureLowering.lower(
            BuiltInArchitectures.load("classic").orElseThrow(), DiagnosticSink.IGNORE);
    RoutingGraphBuilder builder =
        new RoutingGraphBuilder(DeviceLayouts.of(fabric, 3, 3), STEPS, SWITCHES);
    for (int track = 0; track < STEPS; track++) {
      int wire = builder.addWire(NodeKind.CHANX, 1, 1, 1, 1, track);
      builder.describeWire(wire, Direction.BOTH, 0, 400 * random.nextFloat());
      builder.addCapacitance(wire, 1e-13f * random.nextFloat());
    }
    return builder.build();
  }
}
