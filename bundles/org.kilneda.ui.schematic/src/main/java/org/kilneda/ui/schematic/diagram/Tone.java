package org.kilneda.ui.schematic.diagram;

/** What a part of a diagram is, as far as that decides its look. */
public enum Tone {
  LUT,
  REGISTER,
  RAM,
  MULTIPLIER,
  HARD_BLOCK,
  PAD,
  /** A slot around other slots. */
  GROUP,
  /** A slot that holds nothing. */
  FREE,
  /** A wire, or a pin. */
  PLAIN,
  /** A pin with connections that the diagram leaves out. */
  EXPANDABLE
}
