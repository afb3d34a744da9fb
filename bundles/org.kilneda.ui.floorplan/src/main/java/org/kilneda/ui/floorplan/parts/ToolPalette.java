package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.LocationEdits;
import org.kilneda.ui.floorplan.edit.Logic;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.edit.RegionEdits;
import org.kilneda.ui.floorplan.edit.Tiles;
import org.kilneda.ui.floorplan.scene.Picker;

/** The palette: the selection tools, and one for each kind of directive. */
public final class ToolPalette {
  private final Sheet sheet;
  private final Draft draft;
  private final PaletteGroup tools = new PaletteGroup("Tools");

  private ToolPalette(Sheet sheet) {
    this.sheet = sheet;
    draft = sheet.draft();
  }

  public static PaletteRoot of(Sheet sheet) {
    ToolPalette palette = new ToolPalette(sheet);
    ToolEntry select =
        new ToolEntry(
            "Select",
            "Click to select; drag a block to fix it; Shift and drag to select many",
            FloorplanIcons.SELECT.descriptor(),
            FloorplanIcons.SELECT.descriptor()) {
          @Override
          public Tool createTool() {
            return new PickTool(sheet);
          }
        };

    palette.tools.add(select);
    palette.addRegionTools();
    palette.addLocationTools();
    PaletteRoot root = new PaletteRoot();
    root.add(palette.tools);
    root.setDefaultEntry(select);
    return root;
  }

  private void addRegionTools() {
    region(Kind.FIXED, "Fixed region", "Drag out a rectangle that the selected logic must lie in");
    region(
        Kind.FLOATING,
        "Floating region",
        "Drag out a size for the selected logic; the placer chooses where it goes");
    region(
        Kind.RESERVED,
        "Reserved region",
        "Drag out a rectangle that all but the selected logic stays out of");
    add(
        "Add rectangle",
        "Drag out another rectangle for the selected fixed or reserved region",
        FloorplanIcons.RECTANGLE,
        "Drag out a rectangle",
        () ->
            (swept, site) ->
                sheet.selectedMarks().stream()
                    .flatMap(mark -> mark.directive().stream())
                    .filter(Partition.class::isInstance)
                    .findFirst()
                    .map(region -> new RegionEdits(draft).extend((Partition) region, swept))
                    .orElse(
                        Proposal.refusal(
                            List.of(swept), "Select a fixed or reserved region first.")));
  }

  private void region(Kind kind, String label, String purpose) {
    add(
        label,
        purpose,
        FloorplanIcons.of(kind),
        "Drag out the " + kind.noun(),
        () -> {
          Logic logic = sheet.selectedLogic();
          return (swept, site) -> new RegionEdits(draft).create(kind, swept, logic);
        });
  }

  private void addLocationTools() {
    LocationEdits edits = new LocationEdits(draft);
    add(
        "Exact location",
        "Click the site for the selected block, pad or atoms",
        FloorplanIcons.EXACT,
        "",
        () -> {
          Logic logic = Logic.of(sheet.selectedElements(), draft.planner());
          return (swept, site) -> edits.pin(logic, site);
        });
    add(
        "Relative group",
        "Drag over blocks that are to keep their offsets, or click to group the selection",
        FloorplanIcons.RELATIVE,
        "Drag over the blocks, or click to group the selection",
        () ->
            (swept, site) ->
                edits.group(
                    Tiles.width(swept) * Tiles.height(swept) > 1
                        ? new Picker(sheet.picture()).blocksIn(swept)
                        : sheet.selectedElements()));
    add(
        "Pin chain",
        "Click the site for the head of the selected carry chain",
        FloorplanIcons.CHAIN,
        "",
        () -> {
          Optional<CarryChain> chain = sheet.selectedChain();
          return (swept, site) ->
              chain
                  .map(one -> edits.pin(one, site.lowX(), site.lowY()))
                  .orElse(
                      Proposal.refusal(
                          List.of(site),
                          "Select a carry chain first, in the floorplan or the\n"
                              + "Outline, or one of its adders in the Netlist view."));
        });
  }

  private void add(
      String label,
      String purpose,
      FloorplanIcons icon,
      String hint,
      Supplier<DirectiveTool.Maker> makers) {
    tools.add(
        new ToolEntry(label, purpose, icon.descriptor(), icon.descriptor()) {
          @Override
          public Tool createTool() {
            return new DirectiveTool(sheet, makers, hint);
          }
        });
  }
}
