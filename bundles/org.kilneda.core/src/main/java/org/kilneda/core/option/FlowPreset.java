package org.kilneda.core.option;

import java.util.Map;

/**
 * What each value of {@link CommonOptions#FLOW} stands for: values of other options, which hold
 * unless those are set. No stage asks which flow it is in.
 */
public final class FlowPreset {
  private static final Map<String, String> TEXTBOOK =
      Map.of(
          "pack.method", "textbook",
          "pack.attraction", "tvpack",
          "pack.guided", "off",
          "pack.element-moves", "off",
          "placer", "anneal",
          "place.method", "textbook",
          "route.method", "textbook");

  private static final Map<String, String> STOCHASTIC =
      Map.of(
          "place.weights", "statistical",
          "place.tradeoff-factor", "1.25",
          "route.weights", "statistical",
          "ssta", "on");

  private FlowPreset() {}

  /** Returns the values that a flow gives to options, as users write them, by key. */
  public static Map<String, String> of(CommonOptions.Flow flow) {
    return switch (flow) {
      case DEFAULT -> Map.of();
      case TEXTBOOK -> TEXTBOOK;
      case STOCHASTIC -> STOCHASTIC;
    };
  }
}
