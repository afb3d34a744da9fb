package org.kilneda.ui.floorplan;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.ui.ISources;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.services.IServiceLocator;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.ui.Failures;
import org.kilneda.ui.FloorplanInput;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.Theme;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.MarkEdits;
import org.kilneda.ui.floorplan.edit.Parts;
import org.kilneda.ui.floorplan.parts.FloorplanIcons;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.scene.Tint;
import org.kilneda.ui.selection.Element;

/**
 * What the floorplan adds to every context menu whose selection is of elements: highlights and,
 * outside the floorplan, the regions that they can be put in.
 */
public final class ElementMenu extends CompoundContributionItem implements IWorkbenchContribution {
  private static final int SWATCH = 14;

  private IEvaluationService context;

  @Override
  public void initialize(IServiceLocator services) {
    context = services.getService(IEvaluationService.class);
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<Element> elements =
        context.getCurrentState().getVariable(ISources.ACTIVE_MENU_SELECTION_NAME)
                instanceof ISelection selection
            ? Element.in(selection)
            : List.of();
    if (elements.stream().allMatch(element -> element.atoms().isEmpty())) {
      return new IContributionItem[0];
    }
    boolean isInFloorplan =
        context.getCurrentState().getVariable(ISources.ACTIVE_MENU_NAME)
                instanceof Collection<?> menus
            && menus.contains(FloorplanEditor.MENU);
    return isInFloorplan
        ? new IContributionItem[] {highlighting(elements)}
        : new IContributionItem[] {
          confining(elements), assigning(elements), highlighting(elements)
        };
  }

  private static MenuManager confining(List<Element> elements) {
    MenuManager menu = new MenuManager("C&onfine to a", FloorplanIcons.FIXED.descriptor(), null);
    menu.add(enclosing(elements, Kind.FIXED, "&Fixed Region"));
    menu.add(enclosing(elements, Kind.FLOATING, "F&loating Region"));
    menu.add(enclosing(elements, Kind.RESERVED, "Reser&ved Region"));
    return menu;
  }

  private static Action enclosing(List<Element> elements, Kind kind, String label) {
    return FloorplanIcons.of(kind).action(label, () -> FloorplanEditor.confine(elements, kind));
  }

  /** Lists the regions of the open floorplan, which may be unsaved, or else those of the file. */
  private static MenuManager assigning(List<Element> elements) {
    DesignState state = elements.get(0).state();
    List<Directive> directives =
        Optional.ofNullable(Navigation.activePage().findEditor(new FloorplanInput(state.session())))
            .map(editor -> editor.getAdapter(Sheet.class))
            .map(Sheet::draft)
            .filter(Draft::isReady)
            .map(draft -> Parts.directives(draft.floorplan()))
            .orElseGet(() -> DirectiveFile.directivesOf(state));
    return FloorplanMenu.regionChoice(
        directives,
        name ->
            FloorplanEditor.edit(
                elements,
                sheet -> new MarkEdits(sheet.draft()).assign(name, sheet.selectedLogic())));
  }

  private static MenuManager highlighting(List<Element> elements) {
    DesignSession design = elements.get(0).state().session();
    Highlights highlights = new Highlights(design);
    MenuManager menu = new MenuManager("&Highlight", FloorplanIcons.HIGHLIGHT.descriptor(), null);
    for (Tint tint : Tint.values()) {
      Action action =
          FloorplanIcons.HIGHLIGHT.action(
              "&" + tint.label(),
              () -> {
                if (Failures.attempt("Highlight", () -> highlights.add(elements, tint))) {
                  Navigation.openFloorplan(Navigation.activePage(), design, false);
                }
              });
      action.setImageDescriptor(swatchOf(tint));
      menu.add(action);
    }
    if (!highlights.byName().isEmpty()) {
      menu.add(new Separator());
      menu.add(
          Icons.REMOVE.action(
              "&None", () -> Failures.attempt("Highlight", () -> highlights.remove(elements))));
      menu.add(
          Icons.REMOVE.action(
              "Remove &All Highlights", () -> Failures.attempt("Highlight", highlights::clear)));
    }
    return menu;
  }

  private static ImageDescriptor swatchOf(Tint tint) {
    return ImageDescriptor.createFromImageDataProvider(
        zoom ->
            new ImageData(
                SWATCH * zoom / 100,
                SWATCH * zoom / 100,
                1,
                new PaletteData(Theme.colour(tint.colour()).getRGB())));
  }
}
