package org.kilneda.timing.signoff;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.parallel.Workers;
import org.kilneda.timing.BlockWiring;
import org.kilneda.timing.DelayModel;

/** The delays within a netlist's blocks: the slowest for setup, and the fastest for hold. */
public final class BlockDelays {
  private final BlockNetlist netlist;
  private final boolean mixesCorners;
  private final Map<Check, Supplier<DelayModel>> models = new EnumMap<>(Check.class);

  public BlockDelays(ConstrainedGraph checks, BlockNetlist netlist, Workers workers) {
    this.netlist = netlist;
    mixesCorners = checks.setup().tellsWaysApart();
    for (Check check : Check.values()) {
      models.put(
          check,
          Workers.lazily(() -> DelayModel.afterPacking(checks.graph(), netlist, check, workers)));
    }
  }

  public BlockNetlist netlist() {
    return netlist;
  }

  /** Returns the delays for a check, which are worked out when first asked for. */
  public DelayModel of(Check check) {
    DelayModel own = models.get(check).get();
    Check other = check == Check.SETUP ? Check.HOLD : Check.SETUP;
    return mixesCorners
        ? own.against(new DelayModel.OtherCorner(models.get(other).get(), this::exitSpreadNs))
        : own;
  }

  private double exitSpreadNs(int sinkPin) {
    return BlockWiring.into(netlist, sinkPin, Check.SETUP).driverSideNs()
        - BlockWiring.into(netlist, sinkPin, Check.HOLD).driverSideNs();
  }
}
