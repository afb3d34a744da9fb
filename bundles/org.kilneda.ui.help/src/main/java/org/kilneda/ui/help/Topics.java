package org.kilneda.ui.help;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which page of the manual explains each view and editor. */
public final class Topics {
  static final Address WORKBENCH = Address.of("ide.md");
  static final Address LAUNCHING = Address.of("launching.md#the-launch-dialog");
  static final Address WIZARDS = Address.of("editors.md#a-new-design");

  private static final String PREFIX = "org.kilneda.ui.";

  /** By the parts' ids, after the prefix. */
  private static final Map<String, String> LINKS =
      Map.ofEntries(
          Map.entry("netlist", "ide.md#views"),
          Map.entry("architecture", "ide.md#views"),
          Map.entry("utilisation", "ide.md#views"),
          Map.entry("figures", "ide.md#views"),
          Map.entry("timing", "timing-browser.md"),
          Map.entry("runs", "runs.md"),
          Map.entry("comparison", "runs.md#comparing-two-runs"),
          Map.entry("schematic.logic", "schematics.md#the-schematic-view"),
          Map.entry("schematic.block", "schematics.md#the-block-view"),
          Map.entry("yield", "statistical-timing.md#in-the-ide"),
          Map.entry("sweep", "sweeps.md#in-the-ide"),
          Map.entry("weakGates", "reliability.md#in-the-ide"),
          Map.entry("designEditor", "editors.md#the-form"),
          Map.entry("variationEditor", "variation.md#the-file"),
          Map.entry("sourceEditor", "editors.md#content-assist-hovers-and-the-outline"),
          Map.entry("floorplan.editor", "floorplan.md"),
          Map.entry("floorplan.fabricEditor", "fabrics.md#the-fabric-editor"),
          Map.entry("help.manual", "help.md"));

  private Topics() {}

  /** Returns the place for a part of Kiln, and nothing for any other. */
  public static Optional<Address> of(String partId) {
    return Optional.of(partId)
        .filter(id -> id.startsWith(PREFIX))
        .map(id -> LINKS.get(id.substring(PREFIX.length())))
        .map(Address::of);
  }

  /** Returns the places for what is no part: dialogs, and the workbench as a whole. */
  public static List<Address> others() {
    return List.of(WORKBENCH, LAUNCHING, WIZARDS);
  }
}
