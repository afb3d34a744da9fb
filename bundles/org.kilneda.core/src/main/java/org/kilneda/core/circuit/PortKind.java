package org.kilneda.core.circuit;

/** What a port carries. */
public enum PortKind {
  INPUT,
  OUTPUT,
  /** A clock input. */
  CLOCK
}
