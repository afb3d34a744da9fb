package org.kilneda.ui.floorplan;

import java.util.List;
import java.util.function.Function;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.ui.Icons;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.MarkEdits;
import org.kilneda.ui.floorplan.edit.Proposal;
import org.kilneda.ui.floorplan.parts.Sheet;

/**
 * Undo, Redo, Rename, Delete and Find, which the workbench's menus and keys reach while an editor
 * is active.
 */
final class EditActions {
  private final Action undo;
  private final Action redo;
  private final Action rename;
  private final Action delete;

  EditActions(Sheet sheet, IEditorSite site, Runnable find) {
    CommandStack commands = sheet.viewer().getEditDomain().getCommandStack();
    undo = action(site, ActionFactory.UNDO, ISharedImages.IMG_TOOL_UNDO, commands::undo);
    redo = action(site, ActionFactory.REDO, ISharedImages.IMG_TOOL_REDO, commands::redo);
    delete =
        action(
            site,
            ActionFactory.DELETE,
            ISharedImages.IMG_TOOL_DELETE,
            () -> sheet.submit(new MarkEdits(sheet.draft()).delete(sheet.selectedMarks())));
    delete.setText("&Delete");
    rename =
        action(site, ActionFactory.RENAME, ISharedImages.IMG_OBJ_ELEMENT, () -> askForName(sheet));
    rename.setText("Re&name\u2026");
    rename.setImageDescriptor(null);
    action(site, ActionFactory.FIND, ISharedImages.IMG_OBJ_ELEMENT, find);
    Control canvas = sheet.viewer().getControl();
    Runnable update =
        () -> {
          undo.setEnabled(commands.canUndo());
          undo.setText("&Undo " + (commands.canUndo() ? commands.getUndoCommand().getLabel() : ""));
          redo.setEnabled(commands.canRedo());
          redo.setText("&Redo " + (commands.canRedo() ? commands.getRedoCommand().getLabel() : ""));
          rename.setEnabled(selectedDirectives(sheet).size() == 1);
          // In the search field, the key must delete a letter.
          delete.setEnabled(
              !(canvas.getDisplay().getFocusControl() instanceof Text)
                  && !selectedDirectives(sheet).isEmpty());
        };
    sheet.addSelectionChangedListener(event -> update.run());
    canvas.addListener(SWT.FocusIn, event -> update.run());
    canvas.addListener(SWT.FocusOut, event -> new UiTask(canvas, update).request());
    update.run();
  }

  private static Action action(IEditorSite site, ActionFactory kind, String image, Runnable work) {
    Action action = Icons.FLOORPLAN.action(kind.getId(), work);
    action.setImageDescriptor(
        PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(image));
    action.setId(kind.getId());
    action.setActionDefinitionId(kind.getCommandId());
    site.getService(IHandlerService.class)
        .activateHandler(kind.getCommandId(), new ActionHandler(action));
    return action;
  }

  private static List<Directive> selectedDirectives(Sheet sheet) {
    return sheet.selectedMarks().stream()
        .flatMap(mark -> mark.directive().stream())
        .distinct()
        .toList();
  }

  private static void askForName(Sheet sheet) {
    Directive directive = selectedDirectives(sheet).get(0);
    Function<String, Proposal> renaming =
        name -> new MarkEdits(sheet.draft()).rename(directive, name);
    InputDialog dialog =
        new InputDialog(
            sheet.viewer().getControl().getShell(),
            "Rename",
            "&Name of the " + Kind.of(directive).noun() + ":",
            directive.getName(),
            name -> renaming.apply(name).isLegal() ? null : renaming.apply(name).line());
    if (dialog.open() == Window.OK && !dialog.getValue().equals(directive.getName())) {
      sheet.submit(renaming.apply(dialog.getValue()));
    }
  }

  /** Returns those that menus list. */
  List<IAction> all() {
    return List.of(undo, redo, rename, delete);
  }
}
