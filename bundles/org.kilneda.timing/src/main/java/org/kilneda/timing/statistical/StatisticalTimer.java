package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.function.Function;
import org.kilneda.core.constraint.Check;
import org.kilneda.timing.CheckPlan;
import org.kilneda.timing.ConnectionWeights;

/**
 * Connection weights from statistical timing, for any optimiser that takes those of the static
 * timer. A weight is a power of the criticality by tightness; powers below 1, as Lin and He (2007)
 * use them, keep in view the many connections that are seldom critical.
 */
public final class StatisticalTimer implements ConnectionWeights {
  private final Function<float[], DelayElements> elements;
  private final CheckPlan plan;
  private final VariationField field;
  private final double exponent;
  private final double targetYield;

  /**
   * Prepares for a setup check.
   *
   * @param elements gives those of the design as it stands, for the delays of its connections
   */
  public StatisticalTimer(
      Function<float[], DelayElements> elements,
      CheckPlan plan,
      VariationField field,
      double exponent,
      double targetYield) {
    if (plan.check() != Check.SETUP) {
      throw new IllegalArgumentException("criticalities come from setup checks");
    }
    this.elements = elements;
    this.plan = plan;
    this.field = field;
    this.exponent = exponent;
    this.targetYield = targetYield;
  }

  /** Returns the period at the target yield. */
  @Override
  public double update(float[] delayNs, float[] criticality) {
    return analyse(delayNs, criticality).criticalDelay().quantileNs(targetYield);
  }

  StatisticalAnalysis analyse(float[] delayNs, float[] criticality) {
    VariedGraph graph = new VariedGraph(elements.apply(delayNs), plan, field);
    StatisticalAnalysis analysis = new StatisticalAnalysis(graph);
    Criticality byArc = analysis.criticalityByTightness();
    int[] connections = graph.elements().delays().arcConnection();
    Arrays.fill(criticality, 0);
    for (int arc = 0; arc < connections.length; arc++) {
      if (connections[arc] >= 0) {
        criticality[connections[arc]] += byArc.ofArc(arc);
      }
    }
    for (int connection = 0; connection < criticality.length; connection++) {
      if (criticality[connection] > 0) {
        criticality[connection] =
            (float) StrictMath.pow(Math.min(1, criticality[connection]), exponent);
      }
    }
    return analysis;
  }
}
