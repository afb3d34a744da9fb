package org.kilneda.flow.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.classic.ClassicOptions;

/** Warns of what a request has in vain for a Bookshelf design, which has a use for little. */
final class BookshelfOptions {
  /** The options that have an effect on a Bookshelf design. */
  private static final List<Option<?>> OBEYED =
      List.of(
          PlaceOptions.PLACER,
          PlaceOptions.INNER_NUM,
          PlaceOptions.MULTILEVEL,
          CommonOptions.EFFORT,
          CommonOptions.SEED,
          CommonOptions.THREADS,
          FlowOptions.STOP_AFTER,
          ClassicOptions.PART_SIZE,
          ClassicOptions.SMALL_NETS_FIRST);

  private BookshelfOptions() {}

  static List<Diagnostic> warningsOf(RequestPlan plan) {
    List<String> idle = new ArrayList<>();
    FlowOptions.all().stream()
        .filter(option -> plan.options().isSet(option) && !OBEYED.contains(option))
        .forEach(option -> idle.add(option.key()));
    Stream.of(InputRole.values()).filter(plan::has).forEach(role -> idle.add(role.key()));
    if (!plan.request().architecture().equals(BuiltInArchitectures.DEFAULT)) {
      idle.add("arch");
    }
    List<Diagnostic> warnings = new ArrayList<>(plan.idleAmong(OBEYED));
    if (!idle.isEmpty()) {
      warnings.add(
          Diagnostic.warning(
              "option.idle",
              Location.NONE,
              "a Bookshelf design has no use for " + String.join(", ", idle),
              "Its own files say what the device is and which cells are fixed."));
    }
    return warnings;
  }
}
