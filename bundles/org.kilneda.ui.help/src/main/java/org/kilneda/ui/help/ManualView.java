package org.kilneda.ui.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.kilneda.ui.Failures;

/** The manual as a view, which comes back at the same page after a restart. */
public final class ManualView extends ViewPart {
  public static final String ID = "org.kilneda.ui.help.manual";

  private static final String PAGE = "page";
  private static final String ANCHOR = "anchor";

  private Address first = Address.CONTENTS;
  private ManualBrowser browser;

  /** Help > Kiln Manual. */
  public static final class OpenHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
      open(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(), Address.CONTENTS);
      return null;
    }
  }

  public static void open(IWorkbenchPage page, Address address) {
    Failures.attempt("Kiln Manual", () -> ((ManualView) page.showView(ID)).browser.open(address));
  }

  @Override
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    if (memento != null && memento.getString(PAGE) != null) {
      first = new Address(memento.getString(PAGE), memento.getString(ANCHOR), "");
    }
  }

  @Override
  public void saveState(IMemento memento) {
    if (!browser.address().isSearch()) {
      memento.putString(PAGE, browser.address().page());
      memento.putString(ANCHOR, browser.address().anchor());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    browser = new ManualBrowser(parent);
    browser.takeCommands(getSite().getService(IHandlerService.class));
    browser.open(first);
  }

  @Override
  public void setFocus() {
    browser.setFocus();
  }
}
