package org.kilneda.ui.floorplan.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.EditDomain;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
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

/**
 * The palette: the selection tool, and one for each kind of directive. It is a table, since GEF's
 * own palette keeps the colours that the display had when Draw2d was loaded.
 */
public final class ToolPalette {
  private final Sheet sheet;
  private final Draft draft;
  private final Table tools;

  private record Entry(String purpose, Runnable take) {}

  private ToolPalette(Composite parent, Sheet sheet) {
    tools = new Table(parent, SWT.SINGLE | SWT.NO_SCROLL);
    tools.addListener(SWT.Selection, event -> ((Entry) event.item.getData()).take.run());
    tools.addListener(
        SWT.MouseMove,
        event -> {
          TableItem row = tools.getItem(new Point(event.x, event.y));
          tools.setToolTipText(row == null ? null : ((Entry) row.getData()).purpose);
        });
    this.sheet = sheet;
    draft = sheet.draft();
  }

  public static Control create(Composite parent, Sheet sheet) {
    ToolPalette palette = new ToolPalette(parent, sheet);
    EditDomain domain = sheet.viewer().getEditDomain();

    palette.item(
        "Select",
        "Click to select; drag a block to fix it; Shift and drag to select many",
        FloorplanIcons.SELECT,
        domain::loadDefaultTool);
    palette.addRegionTools();
    palette.addLocationTools();
    domain.setDefaultTool(new PickTool(sheet, () -> palette.tools.setSelection(0)));
    domain.loadDefaultTool();
    return palette.tools;
  }

  private void item(String label, String purpose, FloorplanIcons icon, Runnable take) {
    TableItem row = new TableItem(tools, SWT.NONE);
    row.setText(label);
    row.setImage(JFaceResources.getResources().get(icon.descriptor()));
    row.setData(new Entry(purpose, take));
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
    item(
        label,
        purpose,
        icon,
        () -> sheet.viewer().getEditDomain().setActiveTool(new DirectiveTool(sheet, makers, hint)));
  }
}
