package org.kilneda.ui.selection;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IWorkbenchPage;
import org.kilneda.ui.DesignActions;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;

/** The entries that every context menu has for selected elements. */
public final class ElementActions {
  private ElementActions() {}

  public static void fill(IMenuManager menu, IWorkbenchPage page, List<Element> elements) {
    if (elements.stream().anyMatch(element -> !element.atoms().isEmpty())) {
      menu.add(
          Icons.FLOORPLAN.action(
              "Show in &Floorplan", () -> Navigation.showInFloorplan(page, elements)));
    }
    addSourceAndName(menu, page, elements);
  }

  /** Adds those that the floorplan has too. */
  public static void addSourceAndName(
      IMenuManager menu, IWorkbenchPage page, List<Element> elements) {
    if (!elements.isEmpty()) {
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
}
