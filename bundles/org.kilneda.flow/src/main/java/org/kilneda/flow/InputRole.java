package org.kilneda.flow;

/** The files that a run may read besides its circuit and its architecture. */
public enum InputRole {
  /** A {@code .net} file, taken instead of packing. */
  PACKING,
  /** A {@code .place} file, taken instead of placing. */
  PLACEMENT,
  /** A {@code .route} file, taken instead of routing. */
  ROUTING,
  /** A routing graph in VPR's XML, taken instead of generating one. */
  ROUTING_GRAPH,
  /** Timing constraints in SDC. */
  SDC,
  /** Placement directives in VPR's constraints XML. */
  CONSTRAINTS,
  /** Sites for some blocks, in the form of a {@code .place} file. */
  FIXED_CLUSTERS;

  /** Returns the input that takes the place of a stage. */
  public static InputRole replacing(Stage stage) {
    return switch (stage) {
      case PACK -> PACKING;
      case PLACE -> PLACEMENT;
      case ROUTE -> ROUTING;
    };
  }
}
