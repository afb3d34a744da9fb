package org.kilneda.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IPageChangedListener;
import org.eclipse.jface.dialogs.PageChangedEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.ResourceUtil;
import org.kilneda.launch.DesignSession;

/**
 * Chooses the one part of a window that says that a design is stale: the design's form if that is
 * in sight, or else an editor's banner, or else the widest banner of a view.
 */
final class StaleNotice implements IPartListener2, IPageChangedListener {
  private final List<StatusBanner> banners = new ArrayList<>();
  private final Display display;

  private StaleNotice(Display display) {
    this.display = display;
  }

  static StaleNotice of(Display display) {
    String key = StaleNotice.class.getName();
    if (display.getData(key) == null) {
      display.setData(key, new StaleNotice(display));
    }
    return (StaleNotice) display.getData(key);
  }

  void add(StatusBanner banner) {
    banners.add(banner);
    banner.control().addListener(SWT.Resize, event -> updateSoon());
  }

  void remove(StatusBanner banner) {
    banners.remove(banner);
    updateSoon();
  }

  void update() {
    // A listener that is there already is not added again.
    Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .forEach(window -> window.getPartService().addPartListener(this));
    banners.forEach(
        banner ->
            banner.paint(
                banner
                    .staleDesign()
                    .filter(design -> isToldElsewhere(banner, design))
                    .isPresent()));
  }

  private boolean isToldElsewhere(StatusBanner banner, DesignSession design) {
    Shell shell = banner.control().getShell();
    return showsForm(shell, design)
        || banners.stream()
            .filter(
                other ->
                    other.staleDesign().equals(Optional.of(design))
                        && other.control().isVisible()
                        && other.control().getShell() == shell)
            .max(
                Comparator.comparing(StatusBanner::isInEditor)
                    .thenComparingInt(other -> other.control().getSize().x))
            .filter(chosen -> chosen != banner)
            .isPresent();
  }

  private static boolean showsForm(Shell shell, DesignSession design) {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .filter(window -> window.getShell() == shell)
        .map(IWorkbenchWindow::getActivePage)
        .filter(Objects::nonNull)
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .anyMatch(
            editor ->
                editor instanceof FormEditor form
                    && design.file().equals(ResourceUtil.getFile(form.getEditorInput()))
                    && form.getSite().getPage().isPartVisible(form)
                    && form.getActivePageInstance() != null);
  }

  /** Parts are shown and hidden after the news of it. */
  private void updateSoon() {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!banners.isEmpty()) {
              update();
            }
          });
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    updateSoon();
  }

  @Override
  public void partHidden(IWorkbenchPartReference part) {
    updateSoon();
  }

  @Override
  public void pageChanged(PageChangedEvent event) {
    updateSoon();
  }
}
