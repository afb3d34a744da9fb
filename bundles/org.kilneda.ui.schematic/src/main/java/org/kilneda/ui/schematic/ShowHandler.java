package org.kilneda.ui.schematic;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.kilneda.ui.Failures;
import org.kilneda.ui.schematic.canvas.DiagramView;
import org.kilneda.ui.selection.Element;

/**
 * The handler of the commands that show the selection in a diagram. The text after the colon in
 * {@code plugin.xml} is the view's id.
 */
public final class ShowHandler extends AbstractHandler implements IExecutableExtension {
  private String view;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    view = (String) data;
  }

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    ISelection menuSelection = HandlerUtil.getActiveMenuSelection(event);
    List<Element> elements =
        Element.in(menuSelection == null ? HandlerUtil.getCurrentSelection(event) : menuSelection);
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    Failures.attempt(
        "Show View",
        () -> {
          // It is activated last, since it then tells the other views of its selection.
          IViewPart part = page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
          if (part instanceof DiagramView<?> diagram
              && !elements.isEmpty()
              && !elements.get(0).atoms().isEmpty()) {
            diagram.open(elements);
          }
          page.activate(part);
        });
    return null;
  }
}
