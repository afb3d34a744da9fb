package org.kilneda.ui.floorplan.scene;

/** What the colours of blocks and channels stand for. */
public enum Colouring {
  TYPE("Block type"),
  HIERARCHY("Hierarchy"),
  UTILISATION("Utilisation"),
  CRITICALITY("Criticality"),
  STATISTICAL("Statistical criticality"),
  CONGESTION("Congestion"),
  SPEED_MAP("Speed map"),
  POWER("Power"),
  TEMPERATURE("Temperature");

  private final String label;

  Colouring(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
