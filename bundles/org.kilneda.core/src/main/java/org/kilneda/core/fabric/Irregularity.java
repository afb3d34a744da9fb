package org.kilneda.core.fabric;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kilneda.core.option.Options;

/**
 * The edits and the hard wiring that make a fabric's routing differ from place to place, which
 * VTR's XML cannot express.
 */
public record Irregularity(List<FabricEdit> edits, Optional<HardWiring> hardWiring) {
  public static final Irregularity NONE = new Irregularity(List.of(), Optional.empty());

  public boolean isNone() {
    return edits.isEmpty() && hardWiring.isEmpty();
  }

  /** Returns the settings of those edits of a kind that pass a test, the later over the earlier. */
  public Options settingsOf(FabricEdit.Kind kind, Predicate<FabricEdit> applies) {
    Options settings = Options.DEFAULTS;
    for (FabricEdit edit : edits) {
      if (edit.kind() == kind && applies.test(edit)) {
        settings = settings.overriddenBy(edit.settings());
      }
    }
    return settings;
  }
}
