package org.kilneda.flow;

import java.util.List;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.pack.PackOptions;
import org.kilneda.place.PlaceOptions;
import org.kilneda.place.compose.Chain;

/** What a request has computed, as against read from a file or left out. */
record RunShape(RunRequest request) {
  Options options() {
    return request.options();
  }

  boolean has(InputRole role) {
    return request.input(role).isPresent();
  }

  boolean reaches(Stage stage) {
    return stage.compareTo(options().get(FlowOptions.STOP_AFTER)) <= 0;
  }

  boolean computes(Stage stage) {
    return reaches(stage) && !has(InputRole.replacing(stage));
  }

  boolean isIncremental() {
    return has(InputRole.EARLIER_RUN) && computes(Stage.PACK);
  }

  boolean isTextbook() {
    return options().get(CommonOptions.FLOW) == CommonOptions.Flow.TEXTBOOK;
  }

  boolean isTimingDriven() {
    return options().get(CommonOptions.OBJECTIVE) == CommonOptions.Objective.TIMING;
  }

  /** Returns whether packing starts with a placement of the unpacked circuit. */
  boolean guidesPacking() {
    return computes(Stage.PACK) && (isIncremental() || PlacedPacker.isGuided(options()));
  }

  /** Returns whether packing ends with a placement of its clusters, which trade elements. */
  boolean movesElements() {
    boolean isFast = options().get(CommonOptions.EFFORT) == CommonOptions.Effort.FAST;
    return computes(Stage.PACK)
        && options().find(PackOptions.ELEMENT_MOVES).orElse(!isTextbook() && !isFast);
  }

  /** Returns the placer and the steps that are chosen; none if no choice applies. */
  List<String> placerChain() {
    return computes(Stage.PLACE) && !isIncremental()
        ? Chain.namesIn(
            options().find(PlaceOptions.PLACER).orElse(isTextbook() ? "anneal" : "analytic"))
        : List.of();
  }

  /** Returns whether a placer runs that is not made only of some placers. */
  boolean placesWithOtherThan(List<String> placers) {
    return computes(Stage.PLACE) && (isIncremental() || !placers.containsAll(placerChain()));
  }
}
