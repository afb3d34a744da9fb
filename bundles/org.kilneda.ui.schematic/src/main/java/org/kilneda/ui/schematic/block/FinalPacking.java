package org.kilneda.ui.schematic.block;

import java.util.Map;
import java.util.WeakHashMap;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.routing.RoutedPacking;
import org.kilneda.flow.RunResult;

/**
 * The packing of a result as a chip would have it: the router may have exchanged equivalent pins,
 * and slots with them. It is kept, since working it out takes the whole design.
 */
final class FinalPacking {
  /** Weak, so that a packing goes with its result. */
  private static final Map<RunResult, Packing> KNOWN = new WeakHashMap<>();

  private FinalPacking() {}

  static synchronized Packing of(RunResult result) {
    return KNOWN.computeIfAbsent(result, FinalPacking::rewire);
  }

  private static Packing rewire(RunResult result) {
    try {
      return result.routing().map(RoutedPacking::of).orElse(result.packing());
    } catch (InputException impossibleExchange) {
      // Another tool's routing may exchange pins that no wiring inside the block can.
      return result.packing();
    }
  }
}
