package org.kilneda.flow.partition;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.hypergraph.Hypergraph;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.formats.variation.Variations;
import org.kilneda.partition.Partition;
import org.kilneda.partition.Partitioner;
import org.kilneda.partition.Subgraph;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.StaticTimer;
import org.kilneda.timing.TimingGraph;
import org.kilneda.timing.statistical.Criticality;
import org.kilneda.timing.statistical.DelayElements;
import org.kilneda.timing.statistical.Gaussian;
import org.kilneda.timing.statistical.StatisticalAnalysis;
import org.kilneda.timing.statistical.VariationField;
import org.kilneda.timing.statistical.VariedGraph;

/**
 * The timing-driven partitioning of Ababei and Bazargan. A net gets a delay when it is first cut,
 * from the size of the region in which that happens, and the nets are weighed afresh before each
 * bisection.
 *
 * <p>The paper gives the wire's resistance and capacitance and a gate's sigma. The delay and the
 * input capacitance of a gate are ours.
 */
final class GateTiming implements Partitioner.Steering {
  private static final float GATE_NS = 0.1f;
  private static final double OHMS_PER_MM = 115;
  private static final double NANOFARADS_PER_MM = 0.00015;
  private static final double NANOFARADS_PER_SINK = 0.000005;

  /** A larger net would be buffered. Bare, one reset line would outweigh all other delays. */
  private static final int MOST_SINKS = 10;

  private static final String VARIATION = "0,0,0.15";
  private static final float HEAT = 1.15f;
  private static final int HOT_SPOT_DRAWS = 16;

  private final AtomGraph atoms;
  private final Circuit circuit;
  private final Options options;
  private final TimingGraph graph;
  private final CheckPlan plan;
  private final DelayModel gates;
  private final VariationField field =
      VariationField.beforePlacement(Variations.builtIn(VARIATION));

  /** By sink pin. */
  private final float[] delayNs;

  GateTiming(AtomGraph atoms, Options options, DiagnosticSink diagnostics) {
    this.atoms = atoms;
    this.options = options;
    circuit = atoms.circuit();
    graph = TimingGraph.of(circuit, diagnostics);
    plan = new CheckPlan(graph, TimingConstraints.defaults(circuit), Check.SETUP);
    gates = gatesWith(atom -> false);
    delayNs = new float[circuit.pinCount()];
  }

  private DelayModel gatesWith(IntPredicate isHot) {
    float[] arcNs = new float[graph.arcCount()];
    int[] connections = new int[arcNs.length];
    for (int arc = 0; arc < arcNs.length; arc++) {
      int pin = graph.pinOf(graph.to(arc));
      connections[arc] = graph.isConnection(arc) ? pin : -1;
      arcNs[arc] =
          graph.isConnection(arc) ? 0 : GATE_NS * (isHot.test(circuit.atomOf(pin)) ? HEAT : 1);
    }
    return new DelayModel(
        graph,
        arcNs,
        connections,
        new float[graph.startpoints().size()],
        new float[graph.endpoints().size()]);
  }

  private StatisticalAnalysis analyse() {
    return new StatisticalAnalysis(
        new VariedGraph(DelayElements.lumped(gates, delayNs), plan, field));
  }

  @Override
  public Hypergraph weigh(Subgraph piece, int parts) {
    double[] byNet =
        switch (options.get(PartitionOptions.WEIGHTS)) {
          case NONE -> new double[circuit.netCount()];
          case SLACK -> inverseSlacks();
          case STATISTICAL -> criticalities();
        };
    double greatest = Math.max(Double.MIN_NORMAL, Arrays.stream(byNet).max().orElse(0));
    int span = options.get(PartitionOptions.MAX_WEIGHT) - 1;
    return piece
        .graph()
        .withNetWeights(
            Arrays.stream(piece.nets())
                .map(net -> 1 + (int) Math.round(span * byNet[atoms.circuitNets()[net]] / greatest))
                .toArray());
  }

  /** As in the paper, every output starts at 1. */
  private double[] criticalities() {
    Criticality criticality = analyse().criticalityToEachEndpoint();
    return IntStream.range(0, circuit.netCount())
        .mapToDouble(net -> criticality.ofPin(circuit.driver(net)))
        .toArray();
  }

  /** One gate's delay is added to each slack, so that none is zero. */
  private double[] inverseSlacks() {
    float[] criticality = new float[delayNs.length];
    double pathNs = new StaticTimer(gates, plan).update(delayNs, criticality);
    double[] byNet = new double[circuit.netCount()];
    for (int pin = 0; pin < criticality.length; pin++) {
      byNet[circuit.netOf(pin)] =
          Math.max(byNet[circuit.netOf(pin)], 1 / (GATE_NS + pathNs * (1 - criticality[pin])));
    }
    return byNet;
  }

  @Override
  public void bisected(Subgraph piece, int parts, byte[] sides) {
    int[] partOf = IntStream.range(0, sides.length).map(vertex -> sides[vertex]).toArray();
    Partition halves = new Partition(piece.graph(), 2, partOf);
    for (int own = 0; own < piece.nets().length; own++) {
      if (halves.span(own) > 1) {
        cut(atoms.circuitNets()[piece.nets()[own]], parts);
      }
    }
  }

  /** Takes each net as cut by the first bisection that lies between two of its parts. */
  @Override
  public void repaired(Partition partition) {
    Arrays.fill(delayNs, 0);
    Hypergraph whole = partition.graph();
    for (int net = 0; net < whole.netCount(); net++) {
      IntSummaryStatistics reached =
          IntStream.range(whole.firstPin(net), whole.endPin(net))
              .map(pin -> partition.partOf()[whole.vertexOf(pin)])
              .summaryStatistics();
      int first = 0;
      for (int parts = partition.parts(); parts > 1; ) {
        int middle = first + parts / 2;
        if (reached.getMin() < middle && reached.getMax() >= middle) {
          cut(atoms.circuitNets()[net], parts);
          break;
        }
        boolean isAbove = reached.getMin() >= middle;
        first = isAbove ? middle : first;
        parts = (parts + (isAbove ? 1 : 0)) / 2;
      }
    }
  }

  /** Gives a net that has no delay yet that of the region which is to become some parts. */
  private void cut(int net, int parts) {
    // The chip is square, and each cut halves the longer side.
    int level =
        (int)
            Math.round(
                StrictMath.log((double) options.get(PartitionOptions.PARTS) / parts)
                    / StrictMath.log(2));
    double widthMm = options.get(PartitionOptions.DIE) / (1 << (level + 1) / 2);
    double heightMm = options.get(PartitionOptions.DIE) / (1 << level / 2);
    if (delayNs[circuit.sink(net, 0)] == 0) {
      float ns = elmoreNs(Math.min(MOST_SINKS, circuit.sinkCount(net)), widthMm, heightMm);
      IntStream.range(0, circuit.sinkCount(net))
          .forEach(index -> delayNs[circuit.sink(net, index)] = ns);
    }
  }

  private static float elmoreNs(int sinks, double widthMm, double heightMm) {
    double lengthMm =
        (1.1 * Math.sqrt(sinks + 1) - 2) * widthMm * heightMm / (widthMm + heightMm)
            + widthMm
            + heightMm;
    return (float)
        (OHMS_PER_MM * lengthMm * (NANOFARADS_PER_MM * lengthMm / 2 + NANOFARADS_PER_SINK * sinks));
  }

  PartitionResult.Delays delaysOf(Partition partition) {
    Gaussian delay = analyse().criticalDelay();
    SplittableRandom random = new SplittableRandom(options.get(CommonOptions.SEED));
    double spots =
        Stream.generate(() -> random.ints(circuit.atomCount(), 0, 2).toArray())
            .limit(HOT_SPOT_DRAWS)
            .mapToDouble(isHot -> growthWith(atom -> isHot[atom] == 1))
            .average()
            .orElseThrow();
    return new PartitionResult.Delays(
        delay.meanNs(),
        delay.sigmaNs(),
        growthWith(atom -> partition.partOf()[atom] < partition.parts() / 2),
        spots);
  }

  private double growthWith(IntPredicate isHot) {
    float[] hotNs = new float[delayNs.length];
    for (int pin = 0; pin < hotNs.length; pin++) {
      hotNs[pin] =
          delayNs[pin]
              * (isHot.test(circuit.atomOf(circuit.driver(circuit.netOf(pin)))) ? HEAT : 1);
    }
    float[] unused = new float[delayNs.length];
    double coolNs = new StaticTimer(gates, plan).update(delayNs, unused);
    return coolNs == 0
        ? 0
        : new StaticTimer(gatesWith(isHot), plan).update(hotNs, unused) / coolNs - 1;
  }
}
