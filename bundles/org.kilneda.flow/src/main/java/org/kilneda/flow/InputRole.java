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
  ROUTING_GRAPH
}
