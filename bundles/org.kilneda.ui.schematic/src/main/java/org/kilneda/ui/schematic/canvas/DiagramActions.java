package org.kilneda.ui.schematic.canvas;

import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.ElementActions;

/** The actions that all diagrams have in their toolbars and context menus. */
record DiagramActions(DiagramViewer viewer, IViewSite site) {
  /** Adds them to the view, whose own actions come first in the menu. */
  void install(Consumer<IMenuManager> own) {
    IToolBarManager tools = site.getActionBars().getToolBarManager();
    tools.add(new Separator());
    tools.add(Icons.ZOOM_IN.action("Zoom In (+)", () -> viewer.camera().zoomBy(Camera.ZOOM_STEP)));
    tools.add(
        Icons.ZOOM_OUT.action("Zoom Out (-)", () -> viewer.camera().zoomBy(1 / Camera.ZOOM_STEP)));
    tools.add(Icons.FIT.action("Fit (F)", viewer.camera()::fit));
    tools.add(Icons.ZOOM_SELECTION.action("Zoom to Selection (Z)", viewer::zoomToSelection));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          own.accept(shown);
          shown.add(new Separator());
          ElementActions.fill(shown, site.getPage(), Element.in(viewer.getSelection()));
          shown.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        });
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    site.registerContextMenu(menu, viewer);
  }
}
