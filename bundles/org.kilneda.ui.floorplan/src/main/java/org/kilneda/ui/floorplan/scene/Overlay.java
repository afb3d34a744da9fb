package org.kilneda.ui.floorplan.scene;

/** The overlays that can be drawn over the blocks, each switched on by itself. */
public enum Overlay {
  CRITICAL_PATHS("Critical paths", "Show the worst paths"),
  CONNECTIONS("Connections", "Show the connections of the selection"),
  BUNDLES("Bundles", "Show how many nets run between the regions"),
  ROUTES("Routed nets", "Show the wires, and the routes of the selection"),
  CHAINS("Carry chains", "Show carry chains that span several blocks");

  private final String label;
  private final String purpose;

  Overlay(String label, String purpose) {
    this.label = label;
    this.purpose = purpose;
  }

  public String label() {
    return label;
  }

  public String purpose() {
    return purpose;
  }
}
