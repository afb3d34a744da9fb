package org.kilneda.reliability;

import java.util.Optional;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.reliability.harden.GateCosts;
import org.kilneda.reliability.harden.Rewirer;
import org.kilneda.reliability.harden.Sizer;

/**
 * The reliability assessment of a netlist: how often it is right, which estimator found that, and
 * the risk of each gate.
 */
public record Assessment(
    ReliabilityOptions.Estimator estimator, Reliability reliability, Observability gates) {
  /**
   * Decision diagrams are tried unasked up to these sizes, within which they take a fraction of a
   * second.
   */
  private static final int SMALL_GATES = 200;

  private static final int SMALL_NODES = 200_000;
  private static final int PATTERN_WORDS = 128;

  /**
   * Assesses a netlist as some {@link ReliabilityOptions} say.
   *
   * @throws InfeasibleException if it is too large for the estimator that they name
   */
  public static Assessment of(GateNetlist netlist, Options options, Progress progress) {
    progress.begin("estimate");
    int seed = options.get(CommonOptions.SEED);
    int nodeLimit = options.get(ReliabilityOptions.NODE_LIMIT);
    Optional<ReliabilityOptions.Estimator> asked = options.find(ReliabilityOptions.ESTIMATOR);
    Optional<Reliability> easy =
        asked.isEmpty()
                && !options.isSet(ReliabilityOptions.SAMPLES)
                && netlist.gates().count() <= SMALL_GATES
            ? Exact.of(netlist, Math.min(nodeLimit, SMALL_NODES), progress)
            : Optional.empty();
    ReliabilityOptions.Estimator estimator =
        asked.orElse(
            easy.isPresent()
                ? ReliabilityOptions.Estimator.EXACT
                : ReliabilityOptions.Estimator.INJECTION);
    Sampling sampling =
        new Sampling(
            options.find(ReliabilityOptions.SAMPLES).stream().mapToLong(count -> count).findFirst(),
            options.get(ReliabilityOptions.PRECISION),
            seed,
            progress);
    Reliability reliability =
        switch (estimator) {
          case EXACT ->
              easy.or(() -> Exact.of(netlist, nodeLimit, progress))
                  .orElseThrow(
                      () ->
                          tooLarge(
                              "the circuit is too large for decision diagrams of "
                                  + nodeLimit
                                  + " nodes",
                              "Use --estimator injection, or raise --node-limit. They seldom reach"
                                  + " beyond a hundred gates."));
          case PAIRWISE ->
              Pairwise.of(netlist, progress)
                  .orElseThrow(
                      () ->
                          tooLarge(
                              "pairwise correlation would have to follow more than "
                                  + Pairwise.MOST_SIGNALS
                                  + " signals at once",
                              "Use --estimator injection."));
          case HYBRID -> Hybrid.of(netlist, sampling);
          case INJECTION -> FaultInjection.of(netlist, sampling);
        };
    return new Assessment(estimator, reliability, Observability.of(netlist, PATTERN_WORDS, seed));
  }

  private static InfeasibleException tooLarge(String cause, String remedy) {
    return new InfeasibleException("reliability.too-large", cause, remedy);
  }

  public GateNetlist netlist() {
    return gates.netlist();
  }

  public GateCosts costs() {
    return GateCosts.of(gates);
  }

  /**
   * Returns the netlist hardened in some way. Sizing may spend the area that rewiring has saved.
   */
  public GateNetlist hardened(
      ReliabilityOptions.Hardening way, Options options, Progress progress) {
    progress.begin("harden");
    int seed = options.get(CommonOptions.SEED);
    GateNetlist rewired =
        way == ReliabilityOptions.Hardening.SIZE
            ? netlist()
            : Rewirer.rewire(netlist(), options.get(ReliabilityOptions.TRIES), seed, progress);
    return way == ReliabilityOptions.Hardening.REWIRE
        ? rewired
        : Sizer.size(
            Observability.of(rewired, PATTERN_WORDS, seed),
            costs().area() * (1 + options.get(ReliabilityOptions.AREA_BUDGET) / 100),
            progress);
  }
}
