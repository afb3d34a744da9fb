package org.kilneda.core.graph;

/** What a node of a {@link RoutingGraph} stands for. The names are those in VPR's files. */
public enum NodeKind {
  /** Where a net starts: a class of output pins. */
  SOURCE,
  /** Where a connection ends: a class of input pins. */
  SINK,
  OPIN,
  IPIN,
  /** A horizontal wire, in the channel above its row of tiles. */
  CHANX,
  /** A vertical wire, in the channel to the right of its column of tiles. */
  CHANY;

  public boolean isWire() {
    return this == CHANX || this == CHANY;
  }
}
