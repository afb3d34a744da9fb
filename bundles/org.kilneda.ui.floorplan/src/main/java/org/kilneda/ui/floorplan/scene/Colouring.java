package org.kilneda.ui.floorplan.scene;

/** The colour modes of the floorplan: what the colours of blocks and channels stand for. */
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
