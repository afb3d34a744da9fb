package org.kilneda.flow;

import org.kilneda.core.option.Condition;
import org.kilneda.core.option.Work;
import org.kilneda.explore.power.PowerOptions;
import org.kilneda.place.classic.ClassicOptions;

/** The files that a run may read besides its circuit and its architecture. */
public enum InputRole {
  /** A {@code .net} file, taken instead of packing. */
  PACKING("net"),
  /** A {@code .place} file, taken instead of placing. */
  PLACEMENT("place"),
  /** A {@code .route} file, taken instead of routing. */
  ROUTING("route"),
  /** A routing graph in VPR's XML, taken instead of generating one. */
  ROUTING_GRAPH("read-rr-graph"),
  /** Timing constraints in SDC. */
  SDC("sdc"),
  /** Placement directives in VPR's constraints XML. */
  CONSTRAINTS("constraints"),
  /** Sites for some blocks, in the form of a {@code .place} file. */
  FIXED_CLUSTERS("fix-clusters"),
  /** A model of process variation, taken instead of {@link YieldOptions#MODEL}. */
  VARIATION("variation"),
  /** The folder of an earlier run, of which as much is kept as the edits since allow. */
  EARLIER_RUN("from"),
  /** A {@code .skew} file, taken instead of assigning clock skews. */
  SKEW("skew"),
  /** A {@code .macros} file, with layouts for the macro placer to use again. */
  MACROS("macros"),
  /** An {@code .act} file, with the switching activity of some nets. */
  ACTIVITY("activity"),
  /** A {@code buffers.csv} file, taken instead of tuning the routing's buffers. */
  BUFFERS("buffers"),
  /** A {@code .mapping} file, which says what the hard blocks of the architecture do. */
  MAPPING("mapping");

  private final String key;

  InputRole(String key) {
    this.key = key;
  }

  /** Returns the name of the flag that gives this input, without its dashes. */
  public String key() {
    return key;
  }

  /** Returns what must hold of a run for it to read this input. */
  public Condition condition() {
    return switch (this) {
      case PLACEMENT -> Work.HAS_PLACEMENT;
      case ROUTING, SKEW -> Work.HAS_ROUTING;
      case VARIATION -> YieldOptions.USES_VARIATION;
      case EARLIER_RUN -> Work.PACKING;
      case MACROS -> ClassicOptions.HARD_MACROS.condition();
      case ACTIVITY -> PowerOptions.INPUT_ACTIVITY.condition();
      case BUFFERS -> Work.POWER_ANALYSIS;
      case MAPPING -> Work.HARD_BLOCK_BEHAVIOUR.or(ACTIVITY.condition());
      case PACKING, ROUTING_GRAPH, SDC, CONSTRAINTS, FIXED_CLUSTERS -> Condition.ALWAYS;
    };
  }

  /** Returns the input that takes the place of a stage. */
  public static InputRole replacing(Stage stage) {
    return switch (stage) {
      case PACK -> PACKING;
      case PLACE -> PLACEMENT;
      case ROUTE -> ROUTING;
    };
  }
}
