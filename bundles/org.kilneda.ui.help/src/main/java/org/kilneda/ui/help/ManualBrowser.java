package org.kilneda.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Preparation;

/** A page of the manual under a bar with Back, Forward, Contents and a search field. */
final class ManualBrowser {
  private static final int AT_ANCHOR = -1;
  private static final int WIDTH_IN_A_DIALOG = 460;

  private final Composite control;
  private final Text search;
  private final PageViewer viewer;
  private final Preparation loading;
  private final Deque<Visit> earlier = new ArrayDeque<>();
  private final Deque<Visit> later = new ArrayDeque<>();
  private final Action back =
      action("Back", ISharedImages.IMG_TOOL_BACK, () -> step(earlier, later));
  private final Action forward =
      action("Forward", ISharedImages.IMG_TOOL_FORWARD, () -> step(later, earlier));
  private Address address;

  /** An address, and how far its page was scrolled when it was left. */
  private record Visit(Address address, int position) {}

  ManualBrowser(Composite parent) {
    control = new Composite(parent, SWT.NONE);
    loading = new Preparation(control, "Opening the manual");
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 4).applyTo(control);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.add(back);
    tools.add(forward);
    tools.add(action("Contents", ISharedImages.IMG_ETOOL_HOME_NAV, () -> open(Address.CONTENTS)));
    tools.createControl(control);
    control.addListener(SWT.Dispose, event -> tools.dispose());
    search = new Text(control, SWT.SEARCH | SWT.ICON_SEARCH);
    search.setMessage("Search the manual");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addListener(
        SWT.DefaultSelection,
        event -> {
          if (!search.getText().isBlank()) {
            open(Address.search(search.getText().strip()));
          }
        });
    // In a dialog, Enter would also press the default button.
    search.addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
    viewer = new PageViewer(control, link -> open(address.resolve(link)));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(WIDTH_IN_A_DIALOG, 0)
        .applyTo(viewer.control());
  }

  private static Action action(String label, String icon, Runnable work) {
    return new Action(label, PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(icon)) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  Composite control() {
    return control;
  }

  Address address() {
    return address;
  }

  void setFocus() {
    viewer.control().setFocus();
  }

  /** Lets the workbench's Back, Forward and Find work here. */
  void takeCommands(IHandlerService handlers) {
    Map.of(
            IWorkbenchCommandConstants.NAVIGATE_BACKWARD_HISTORY, back,
            IWorkbenchCommandConstants.NAVIGATE_FORWARD_HISTORY, forward,
            IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, action("Find", "", search::setFocus))
        .forEach((id, action) -> handlers.activateHandler(id, new ActionHandler(action)));
  }

  void open(Address target) {
    if (target.isOnTheWeb()) {
      if (!Program.launch(target.page())) {
        Failures.show("Kiln Manual", "This system has no web browser for " + target.page());
      }
      return;
    }
    if (address != null && !address.equals(target)) {
      earlier.push(new Visit(address, viewer.position()));
      later.clear();
    }
    go(new Visit(target, AT_ANCHOR));
  }

  private void step(Deque<Visit> from, Deque<Visit> to) {
    to.push(new Visit(address, viewer.position()));
    go(from.pop());
  }

  private void go(Visit visit) {
    address = visit.address();
    back.setEnabled(!earlier.isEmpty());
    forward.setEnabled(!later.isEmpty());
    loading.requestAfter(0, () -> Manual.load(visit.address()), page -> show(page, visit));
  }

  private void show(Page page, Visit visit) {
    viewer.show(page, visit.address());
    if (visit.position() != AT_ANCHOR) {
      viewer.scrollTo(visit.position());
    }
  }
}
