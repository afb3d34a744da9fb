package org.kilneda.timing.statistical;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.variation.ElementKind;

/**
 * Block-based statistical timing of one check: first-order canonical forms over principal
 * components, after Chang and Sapatnekar (2003) and Visweswariah and others (2004). Unlike theirs,
 * the forms keep the correlation that local variation causes; see {@link CanonicalForm}.
 */
public final class StatisticalAnalysis {
  private static final int CRITICALITY_SAMPLES = 4096;

  /** An input that is less likely than this to decide its step is left out of the sampling. */
  private static final float NEGLIGIBLE = 1e-4f;

  private final VariedGraph graph;
  private final CanonicalForm worst;
  private final Optional<CanonicalForm> worstBinding;
  private final CanonicalForm failure;
  private final double share;
  private final Gaussian[] slacks;
  private final Tightness tightness;

  /** Makes the forward pass. */
  public StatisticalAnalysis(VariedGraph graph) {
    this.graph = graph;
    ScheduleEvaluator walk = graph.walk();
    ClarkAlgebra algebra = new ClarkAlgebra(graph);
    walk.run(algebra, walk.newValues(algebra));
    WorstChecks.Outcome checks = algebra.checks().finish();
    worst = checks.worst();
    worstBinding = checks.worstBinding();
    failure = checks.failure();
    share = checks.share();
    slacks = algebra.slacks();
    tightness = new Tightness(walk.schedule(), algebra.wins());
  }

  /** Returns the distribution of what {@link VariedGraph} calls the critical delay. */
  public Gaussian criticalDelay() {
    return new Gaussian(
        graph.delayNs(worst.meanNs()), Math.abs(graph.delayNs(1)) * worst.sigmaNs());
  }

  /** Returns the distribution of a chip's least slack, if any path has a requirement. */
  public Optional<Gaussian> worstSlack() {
    return worstBinding.map(form -> new Gaussian(graph.slackNs(form.meanNs()), form.sigmaNs()));
  }

  /**
   * Returns the distribution of the slack at one of the graph's endpoints, if it has a requirement.
   */
  public Optional<Gaussian> slackAt(int endpoint) {
    return Optional.ofNullable(slacks[endpoint]);
  }

  /** Returns the share of chips that meet every requirement of this check. */
  public double share() {
    return share;
  }

  /** Returns the share of chips that pass both this check and another in the same field. */
  public double shareWith(StatisticalAnalysis other) {
    double sigmas = failure.sigmaNs() * other.failure.sigmaNs();
    if (sigmas == 0 || Math.max(share, other.share) == 1) {
      return share() * other.share();
    }
    double correlation = Vectors.dot(failure.shared(), other.failure.shared()) / sigmas;
    return Normal.bothBelow(
        Normal.quantile(share),
        Normal.quantile(other.share),
        Math.max(-1, Math.min(1, correlation)));
  }

  /**
   * Returns, by tile, the relative extra delay of a switch on the likeliest of the chips whose
   * critical delay is some sigmas above the mean.
   */
  IntToDoubleFunction slowdownsOfChipAt(double sigmas) {
    VariationField field = graph.field();
    double[] bySite = new double[field.siteCount()];
    for (int site = 0; worst.sigmaNs() > 0 && site < bySite.length; site++) {
      bySite[site] =
          sigmas * Vectors.dot(field.components().at(site), worst.shared()) / worst.sigmaNs();
    }
    return tile ->
        (1 + field.slowdown(tile)) * (1 + bySite[field.siteOf(ElementKind.SWITCH, tile)]) - 1;
  }

  /** Returns each source's share of the variance of the critical delay, to first order. */
  public List<VarianceShare> varianceShares() {
    return VarianceShare.of(graph, worst, tightness.stretchUse(graph.stretches().count()));
  }

  /**
   * Returns the papers' criticality: the product of the tightness probabilities on the way. It
   * costs one light pass backwards, and takes the decisions along a path as independent, which they
   * are not.
   */
  public Criticality criticalityByTightness() {
    return new Criticality(graph.graph(), tightness.byArc(graph.graph().arcCount(), false), null);
  }

  /**
   * Returns the criticality by tightness probabilities with every endpoint taken as critical, so
   * that a figure counts endpoints.
   */
  public Criticality criticalityToEachEndpoint() {
    return new Criticality(graph.graph(), tightness.byArc(graph.graph().arcCount(), true), null);
  }

  /**
   * Returns criticality with all its correlations, by sampling only the part of the graph that this
   * analysis gives a chance of being critical.
   */
  public Criticality criticalityBySampling(long seed, Workers workers) {
    Schedule whole = graph.walk().schedule();
    BitSet likely = tightness.inputsAbove(NEGLIGIBLE);
    ScheduleEvaluator core = new ScheduleEvaluator(whole.leadingTo(whole.last(), likely::get));
    // The complement keeps these chips apart from those that Monte Carlo draws from the seed.
    return new MonteCarlo(CRITICALITY_SAMPLES, ~seed, MonteCarlo.Draws.GAUSSIAN, workers)
        .criticality(graph, core);
  }
}
