package org.kilneda.ui;

import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.kilneda.ui.views.ArchitectureView;
import org.kilneda.ui.views.ComparisonView;
import org.kilneda.ui.views.FiguresView;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.ui.views.RunsView;
import org.kilneda.ui.views.SweepView;
import org.kilneda.ui.views.TimingView;
import org.kilneda.ui.views.UtilisationView;
import org.kilneda.ui.views.WeakGatesView;
import org.kilneda.ui.views.YieldView;
import org.kilneda.ui.wizards.ExampleWizard;
import org.kilneda.ui.wizards.ImportVprWizard;
import org.kilneda.ui.wizards.NewDesignWizard;
import org.kilneda.ui.wizards.NewFabricWizard;

/**
 * The Kiln perspective: files and netlist on the left, the floorplan in the middle, results below.
 */
public final class KilnPerspective implements IPerspectiveFactory {
  public static final String ID = Icons.BUNDLE + ".perspective";

  private static final String PRODUCT = Icons.BUNDLE + ".product";
  private static final String WAS_OPENED = "wasOpened";
  private static final Point FIRST_SIZE = new Point(1680, 1050);

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    folder(
        layout,
        layout.createFolder("files", IPageLayout.LEFT, 0.19f, editors),
        IPageLayout.ID_PROJECT_EXPLORER);
    folder(
        layout,
        layout.createFolder("design", IPageLayout.BOTTOM, 0.36f, "files"),
        NetlistView.ID,
        ArchitectureView.ID);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.7f, editors);
    folder(
        layout,
        results,
        IPageLayout.ID_PROBLEM_VIEW,
        TimingView.ID,
        YieldView.ID,
        UtilisationView.ID,
        FiguresView.ID,
        RunsView.ID,
        SweepView.ID,
        WeakGatesView.ID,
        IConsoleConstants.ID_CONSOLE_VIEW);
    results.addPlaceholder(ComparisonView.ID);
    results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    results.addPlaceholder("org.eclipse.pde.runtime.LogView");
    folder(
        layout,
        layout.createFolder("outline", IPageLayout.RIGHT, 0.77f, editors),
        IPageLayout.ID_OUTLINE);
    folder(
        layout,
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.52f, "outline"),
        IPageLayout.ID_PROP_SHEET);

    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    layout.addActionSet(Icons.BUNDLE + ".actions");

    layout.addNewWizardShortcut(ExampleWizard.ID);
    layout.addNewWizardShortcut(NewDesignWizard.ID);
    layout.addNewWizardShortcut(ImportVprWizard.NEW_ID);
    layout.addNewWizardShortcut(NewFabricWizard.ID);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    layout.setEditorOnboardingImageUri("platform:/plugin/" + Icons.BUNDLE + "/icons/wizard.svg");
    layout.setEditorOnboardingText(
        "Start with File > New > Kiln Example, or open a design. Kiln > Run Design runs it.");
    enlargeFirstWindow();
  }

  /** Eclipse's first window is too small for a floorplan. In another product it is not ours. */
  private static void enlargeFirstWindow() {
    IProduct product = Platform.getProduct();
    IPreferenceStore seen = new ScopedPreferenceStore(InstanceScope.INSTANCE, Icons.BUNDLE);
    if (product == null || !product.getId().equals(PRODUCT) || seen.getBoolean(WAS_OPENED)) {
      return;
    }
    seen.setValue(WAS_OPENED, true);
    Display.getCurrent()
        .asyncExec(
            () -> {
              for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
                Rectangle screen = window.getShell().getMonitor().getClientArea();
                int width = Math.min(screen.width, FIRST_SIZE.x);
                int height = Math.min(screen.height, FIRST_SIZE.y);
                window
                    .getShell()
                    .setBounds(
                        screen.x + (screen.width - width) / 2,
                        screen.y + (screen.height - height) / 2,
                        width,
                        height);
              }
            });
  }

  private static void folder(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(view);
      layout.addShowViewShortcut(view);
    }
  }
}
