package org.kilneda.ui.floorplan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Preparation;
import org.kilneda.ui.floorplan.parts.FloorplanIcons;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.parts.Steering;
import org.kilneda.ui.floorplan.scene.Colouring;
import org.kilneda.ui.floorplan.scene.Overlay;
import org.kilneda.ui.floorplan.scene.Picture;
import org.kilneda.ui.selection.NameSearch;

/** The toolbar above the canvas: find, zoom, colours, overlays and export. */
final class FloorplanBar {
  private static final int MAX_FOUND = 1000;

  private final Sheet sheet;
  private final Picture picture;
  private final Text find;
  private final Label count;
  private final Preparation searching;
  private int next;

  FloorplanBar(Composite row, Sheet sheet) {
    this.sheet = sheet;
    picture = sheet.picture();
    searching = new Preparation(row, "Searching the floorplan");

    RowLayoutFactory.fillDefaults().center(true).margins(3, 2).spacing(6).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(row);
    addTools(row, zoomActions());
    addColouring(row);
    addTools(
        row,
        Stream.concat(
                Arrays.stream(Overlay.values()).map(this::toggle),
                Stream.of(
                    FloorplanIcons.EXPORT.action(
                        "Export as an Image\u2026", () -> ImageExport.ask(sheet))))
            .toList());
    find = new Text(row, SWT.SEARCH | SWT.ICON_SEARCH);
    find.setMessage("Find by name");
    find.setToolTipText("Enter shows the next match, and * matches anything");
    find.setLayoutData(new RowData(170, SWT.DEFAULT));
    find.addListener(SWT.DefaultSelection, event -> findNext());
    sheet.deselectOnEscape(find);
    count = new Label(row, SWT.NONE);
    // A label that grew could wrap the row, and move the canvas.
    count.setLayoutData(new RowData(100, SWT.DEFAULT));
    find.addModifyListener(
        event -> {
          searching.cancel();
          next = 0;
          count.setText("");
        });
  }

  private static void addTools(Composite row, List<Action> actions) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    actions.forEach(tools::add);
    tools.createControl(row).addListener(SWT.Dispose, event -> tools.dispose());
  }

  private List<Action> zoomActions() {
    return List.of(
        Icons.ZOOM_IN.action("Zoom In (+, or the wheel)", () -> picture.zoom(Steering.ZOOM_STEP)),
        Icons.ZOOM_OUT.action("Zoom Out (-)", () -> picture.zoom(1 / Steering.ZOOM_STEP)),
        Icons.FIT.action("Fit the Device (F)", picture::fit),
        Icons.ZOOM_SELECTION.action(
            "Zoom to Selection (Z)", () -> sheet.selectionBox().ifPresent(picture::zoomTo)));
  }

  private void addColouring(Composite row) {
    new Label(row, SWT.NONE).setText("Colour:");
    Combo choice = new Combo(row, SWT.READ_ONLY);
    choice.setItems(Arrays.stream(Colouring.values()).map(Colouring::label).toArray(String[]::new));
    choice.select(picture.colouring().ordinal());
    choice.addListener(
        SWT.Selection,
        event -> picture.setColouring(Colouring.values()[choice.getSelectionIndex()]));
  }

  private Action toggle(Overlay overlay) {
    Action toggle =
        new Action(overlay.label(), IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            picture.setShown(overlay, isChecked());
          }
        };
    toggle.setToolTipText(overlay.purpose());
    toggle.setChecked(picture.shows(overlay));
    toggle.setImageDescriptor(
        switch (overlay) {
          case CRITICAL_PATHS -> Icons.PATH.descriptor();
          case CONNECTIONS -> FloorplanIcons.CONNECTIONS.descriptor();
          case BUNDLES -> FloorplanIcons.BUNDLES.descriptor();
          case ROUTES -> Icons.WIRE.descriptor();
          case CHAINS -> FloorplanIcons.CHAIN.descriptor();
        });
    return toggle;
  }

  void startFinding() {
    find.setFocus();
    find.selectAll();
  }

  private void findNext() {
    if (!sheet.draft().isReady() || find.getText().isBlank()) {
      return;
    }
    DesignState state = sheet.draft().scene().state();
    String text = find.getText();
    searching.request(state, () -> NameSearch.of(state, text, MAX_FOUND), this::showNext);
  }

  private void showNext(NameSearch search) {
    if (search.found().isEmpty()) {
      count.setText("no match");
    } else {
      next %= search.found().size();
      sheet.setSelection(new StructuredSelection(search.found().get(next++)));
      sheet.revealSelection();
      count.setText(next + " of " + search.total());
    }
  }
}
