package org.kilneda.ui.floorplan;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Extent;
import org.kilneda.ui.Icons;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.LocationEdits;
import org.kilneda.ui.floorplan.edit.Logic;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.MarkEdits;
import org.kilneda.ui.floorplan.edit.Parts;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.edit.RegionEdits;
import org.kilneda.ui.floorplan.parts.FloorplanIcons;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.ElementActions;

/** The context menu, which offers every directive for the selection, and so needs no mouse. */
final class FloorplanMenu {
  private final Sheet sheet;
  private final Draft draft;
  private final IWorkbenchPage page;

  FloorplanMenu(Sheet sheet, IWorkbenchPage page) {
    this.sheet = sheet;
    this.page = page;
    draft = sheet.draft();
  }

  /** Gives a control the menu, which ends with some further actions, and returns it. */
  MenuManager installOn(Control control, List<IAction> more) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          if (draft.isReady()) {
            fill(shown);
            shown.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
            shown.add(new Separator());
            more.forEach(shown::add);
          }
        });
    control.setMenu(menu.createContextMenu(control));
    return menu;
  }

  private void fill(IMenuManager menu) {
    List<Mark> marks = sheet.selectedMarks();
    if (marks.size() == 1 && marks.get(0).directive().isPresent()) {
      addForDirective(menu, marks.get(0));
    } else if (marks.stream().allMatch(mark -> mark.directive().isEmpty())) {
      addNewDirectives(menu, sheet.selectedLogic());
    }
    menu.add(new Separator());
    sheet
        .selectionBox()
        .ifPresent(
            box ->
                menu.add(
                    Icons.ZOOM_SELECTION.action(
                        "&Zoom to Selection", () -> sheet.picture().zoomTo(box))));
    ElementActions.addSourceAndName(menu, page, Element.in(sheet.getSelection()));
    menu.add(new Separator());
  }

  private void addNewDirectives(IMenuManager menu, Logic logic) {
    RegionEdits regions = new RegionEdits(draft);
    String verb = logic.isEmpty() ? "New " : "Confine to a ";
    offer(
        menu,
        FloorplanIcons.FIXED,
        verb + "&Fixed Region",
        () -> regions.enclose(Kind.FIXED, logic));
    offer(
        menu,
        FloorplanIcons.FLOATING,
        verb + "F&loating Region",
        () -> regions.enclose(Kind.FLOATING, logic));
    offer(
        menu,
        FloorplanIcons.RESERVED,
        verb + "Reser&ved Region",
        () -> regions.enclose(Kind.RESERVED, logic));
    if (logic.isEmpty()) {
      return;
    }
    menu.add(
        regionChoice(
            Parts.directives(draft.floorplan()),
            name -> submit(new MarkEdits(draft).assign(name, logic))));
    LocationEdits locations = new LocationEdits(draft);
    List<Element> elements = sheet.selectedElements();
    if (!elements.isEmpty()) {
      offer(
          menu,
          FloorplanIcons.EXACT,
          draft.scene().isPlaced() ? "Fi&x Where It Is" : "Fi&x on a Free Site",
          () -> locations.pinInPlace(elements));
      offer(
          menu, FloorplanIcons.RELATIVE, "Make a Relative &Group", () -> locations.group(elements));
    }
    sheet
        .selectedChain()
        .ifPresent(
            chain -> {
              offer(
                  menu,
                  FloorplanIcons.CHAIN,
                  "&Pin the Carry Chain",
                  () -> locations.pinInPlace(chain));
              offer(
                  menu,
                  FloorplanIcons.CHAIN,
                  "Confine the &Whole Carry Chain",
                  () ->
                      regions.enclose(
                          Kind.FIXED, Logic.of(chain, Extent.CHAIN, draft.planner().circuit())));
            });
  }

  /**
   * Returns the menu of the regions among some directives, which hands on the chosen one's name.
   */
  static MenuManager regionChoice(List<Directive> directives, Consumer<String> chosen) {
    MenuManager choice = new MenuManager("&Assign to", FloorplanIcons.RECTANGLE.descriptor(), null);
    for (Directive directive : directives) {
      String name = directive.getName();
      if (Kind.of(directive).isRegion() && name != null) {
        // A final @ keeps JFace from taking an @ in the name for the start of a key.
        choice.add(
            FloorplanIcons.of(Kind.of(directive))
                .action(LegacyActionTools.escapeMnemonics(name) + "@", () -> chosen.accept(name)));
      }
    }
    return choice;
  }

  private void addForDirective(IMenuManager menu, Mark mark) {
    if (mark.kind() != Kind.PINNED_CHAIN) {
      menu.add(
          Icons.NETLIST.action(
              "&Assign Logic by Pattern\u2026",
              () ->
                  new PatternDialog(page.getWorkbenchWindow().getShell(), sheet, mark.model())
                      .open()));
    }
    boolean isOneRectangle =
        mark.kind() == Kind.FIXED && Parts.areas(mark.directive().orElseThrow()).size() == 1;
    if (mark.kind() == Kind.FLOATING) {
      offer(
          menu,
          FloorplanIcons.FIXED,
          "Make It a &Fixed Region",
          () -> new RegionEdits(draft).convert(mark));
    } else if (isOneRectangle) {
      offer(
          menu,
          FloorplanIcons.FLOATING,
          "Make It a F&loating Region",
          () -> new RegionEdits(draft).convert(mark));
    }
  }

  private void offer(
      IMenuManager menu, FloorplanIcons icon, String label, Supplier<Proposal> proposal) {
    menu.add(icon.action(label, () -> submit(proposal.get())));
  }

  private void submit(Proposal proposal) {
    sheet.submit(proposal);
    sheet.revealSelection();
  }
}
