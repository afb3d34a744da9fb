package org.kilneda.ui;

import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.kilneda.ui.views.ArchitectureView;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.ui.views.RunsView;
import org.kilneda.ui.views.TimingView;
import org.kilneda.ui.views.UtilisationView;
import org.kilneda.ui.wizards.ExampleWizard;
import org.kilneda.ui.wizards.NewDesignWizard;

/** Files and netlist on the left, the floorplan in the middle, results below. */
public final class KilnPerspective implements IPerspectiveFactory {
  public static final String ID = Icons.BUNDLE + ".perspective";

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
        UtilisationView.ID,
        RunsView.ID,
        IConsoleConstants.ID_CONSOLE_VIEW);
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
    layout.addNewWizardShortcut(NewDesignWizard.ID);
    layout.addNewWizardShortcut(ExampleWizard.ID);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
  }

  private static void folder(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(view);
      layout.addShowViewShortcut(view);
    }
  }
}
