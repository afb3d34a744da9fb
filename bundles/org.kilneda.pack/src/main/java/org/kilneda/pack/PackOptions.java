package org.kilneda.pack;

import java.util.List;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;

/** The options of packing. */
public final class PackOptions {
  public static final Option<Double> INPUT_UTILIZATION =
      Option.optional(
          "pack.input-utilization",
          new OptionType.Real(0.1, 1),
          "The share of a logic block's inputs that may be used. Fewer ease routing and need more"
              + " blocks. Unless set, it is 0.8, or 1 if the device would be too small.");

  public static final List<Option<?>> ALL = List.of(INPUT_UTILIZATION);

  private PackOptions() {}
}
