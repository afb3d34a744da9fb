package org.kilneda.timing.signoff;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
import org.kilneda.timing.DelayModel;
import org.kilneda.timing.TimingGraph;

/** The delays within a netlist's blocks: the slowest for setup, and the fastest for hold. */
public final class BlockDelays {
  private final BlockNetlist netlist;
  private final Map<Check, Supplier<DelayModel>> models = new EnumMap<>(Check.class);

  public BlockDelays(TimingGraph graph, BlockNetlist netlist, Workers workers) {
    this.netlist = netlist;
    for (Check check : Check.values()) {
      models.put(
          check, Workers.lazily(() -> DelayModel.afterPacking(graph, netlist, check, workers)));
    }
  }

  public BlockNetlist netlist() {
    return netlist;
  }

  /** Returns the delays for a check, which are worked out when first asked for. */
  public DelayModel of(Check check) {
    return models.get(check).get();
  }
}
