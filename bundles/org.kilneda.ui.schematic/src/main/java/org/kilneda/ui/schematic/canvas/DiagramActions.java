package org.kilneda.ui.schematic.canvas;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.selection.Element;

/** The actions that all diagrams have in their toolbars and context menus. */
record DiagramActions(DiagramViewer viewer, IViewSite site) {
  /** Adds them to the view, whose own actions come first in the menu. */
  void install(Consumer<IMenuManager> own) {
    IToolBarManager tools = site.getActionBars().getToolBarManager();
    tools.add(new Separator());
    tools.add(
        DiagramIcons.ZOOM_IN.action("Zoom In (+)", () -> viewer.camera().zoomBy(Camera.ZOOM_STEP)));
    tools.add(
        DiagramIcons.ZOOM_OUT.action(
            "Zoom Out (-)", () -> viewer.camera().zoomBy(1 / Camera.ZOOM_STEP)));
    tools.add(DiagramIcons.FIT.action("Fit (F)", viewer.camera()::fit));
    tools.add(DiagramIcons.ZOOM_SELECTION.action("Zoom to Selection (Z)", viewer::zoomToSelection));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          own.accept(shown);
          shown.add(new Separator());
          addForSelection(shown);
          shown.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    site.registerContextMenu(menu, viewer);
  }

  private void addForSelection(IMenuManager menu) {
    IWorkbenchPage page = site.getPage();
    List<Element> elements = Element.in(viewer.getSelection());
    if (elements.isEmpty()) {
      return;
    }
    menu.add(
        Icons.FLOORPLAN.action(
            "Show in &Floorplan", () -> Navigation.showInFloorplan(page, elements)));
    elements
        .get(0)
        .source()
        .ifPresent(
            place ->
                menu.add(
                    Icons.SOURCE.action(
                        "Go to &Source", () -> Navigation.openSource(page, place))));
    menu.add(
        Icons.COPY.action(
            "Copy &Name",
            () ->
                DesignActions.copy(
                    elements.stream()
                        .map(Element::name)
                        .distinct()
                        .collect(Collectors.joining("\n")))));
  }
}
