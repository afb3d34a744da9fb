package org.kilneda.pack;

import java.util.Optional;
import org.kilneda.core.option.Options;
import org.kilneda.core.packing.Elements;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.parallel.Workers;
import org.kilneda.pack.internal.ElementCutter;

/**
 * Lets logic elements change clusters after packing, where a full crossbar makes that a matter of
 * counting.
 */
public final class Regrouping {

  private final ElementCutter cutter;
  private final Elements elements;

  private Regrouping(ElementCutter cutter, Options options) {
    this.cutter = cutter;
    elements =
        cutter.cut(
            options
                .find(PackOptions.INPUT_UTILIZATION)
                .orElse(PackOptions.ROUTABLE_INPUT_UTILIZATION));
  }

  /** Returns nothing if a packing has no two blocks that could trade elements. */
  public static Optional<Regrouping> of(Packing packing, Options options) {
    return ElementCutter.of(packing).map(cutter -> new Regrouping(cutter, options));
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
