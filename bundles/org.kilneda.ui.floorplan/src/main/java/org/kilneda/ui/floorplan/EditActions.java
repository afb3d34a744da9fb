package org.kilneda.ui.floorplan;

import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.kilneda.ui.Icons;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.floorplan.edit.MarkEdits;
import org.kilneda.ui.floorplan.parts.Sheet;

/**
 * Undo, Redo, Delete and Find, which the workbench's menus and keys reach while an editor is
 * active.
 */
final class EditActions {
  private final Action undo;
  private final Action redo;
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
    action(site, ActionFactory.FIND, ISharedImages.IMG_OBJ_ELEMENT, find);
    Control canvas = sheet.viewer().getControl();
    Runnable update =
        () -> {
          undo.setEnabled(commands.canUndo());
          undo.setText("&Undo " + (commands.canUndo() ? commands.getUndoCommand().getLabel() : ""));
          redo.setEnabled(commands.canRedo());
          redo.setText("&Redo " + (commands.canRedo() ? commands.getRedoCommand().getLabel() : ""));
          // In the search field, the key must delete a letter.
          delete.setEnabled(
              !(canvas.getDisplay().getFocusControl() instanceof Text)
                  && sheet.selectedMarks().stream().anyMatch(mark -> mark.directive().isPresent()));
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

  Action undo() {
    return undo;
  }

  Action redo() {
    return redo;
  }

  Action delete() {
    return delete;
  }
}
