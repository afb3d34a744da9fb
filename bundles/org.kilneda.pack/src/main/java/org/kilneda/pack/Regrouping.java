package org.kilneda.pack;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Elements;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.parallel.Workers;
import org.kilneda.pack.internal.block.ElementCutter;

/**
 * Moves logic elements between clusters after packing, in blocks with a full crossbar, where
 * legality is only a matter of counting pins.
 */
public final class Regrouping {

  private final ElementCutter cutter;
  private final Elements elements;

  private Regrouping(ElementCutter cutter, Options options, IntPredicate mayTrade) {
    this.cutter = cutter;
    elements =
        cutter.cut(
            options
                .find(PackOptions.INPUT_UTILIZATION)
                .orElse(PackOptions.ROUTABLE_INPUT_UTILIZATION),
            mayTrade);
  }

  /** Returns nothing if a packing has no two blocks that could trade elements. */
  public static Optional<Regrouping> of(Packing packing, Options options) {
    return among(block -> true, packing, options);
  }

  /**
   * Returns a regrouping of some blocks alone, or nothing if no two of them could trade elements.
   */
  public static Optional<Regrouping> among(IntPredicate blocks, Packing packing, Options options) {
    return ElementCutter.of(packing)
        .map(cutter -> new Regrouping(cutter, options, blocks))
        .filter(regrouping -> regrouping.elements.open().cardinality() > 1);
  }

  public Elements elements() {
    return elements;
  }

  /**
   * Returns the packing with the same blocks and its elements in other places, unless some cluster
   * then does not route.
   *
   * @param criticality by sink pin of the circuit
   */
  public Optional<Packing> regrouped(Elements moved, float[] criticality, Workers workers) {
    return cutter.close(moved, criticality, workers);
  }
}
