package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;
import org.kilneda.launch.run.ReliabilitySettings;
import org.kilneda.launch.run.SweepSettings;
import org.kilneda.ui.floorplan.FloorplanEditor;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.ui.views.SweepView;
import org.kilneda.ui.views.WeakGatesView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Sweeps and reliability, from their launch configurations to their views. */
@WorkbenchTest
class StudiesTest {
  private static int launch(String type, IFile file, UnaryOperator<LaunchSettings> change)
      throws CoreException {
    ILaunchConfigurationWorkingCopy copy = Launches.forFile(type, file).getWorkingCopy();
    change.apply(LaunchSettings.of(copy)).applyTo(copy);
    ILaunchConfiguration saved = copy.doSave();
    Ui.inDialog(
        () ->
            DebugUITools.openLaunchConfigurationDialog(
                Ui.window().getShell(), saved, IDebugUIConstants.ID_RUN_LAUNCH_GROUP, null),
        dialog -> {
          assertTrue(Widgets.button(dialog, "Run").isEnabled(), () -> Widgets.wordsIn(dialog));
          assertEquals(
              file.getFullPath().toString(),
              Widgets.textOf(Widgets.field(dialog, "Design or circuit")));
        });
    return Projects.finish(
        Projects.launch(() -> DebugUITools.launch(saved, ILaunchManager.RUN_MODE)));
  }

  @Test
  void aSweepFillsItsView() throws Exception {
    IFile design = Wizards.example("counter");
    List<Table> tables = Widgets.all(Ui.view(SweepView.ID), Table.class);

    assertEquals(
        0,
        launch(
            SweepSettings.TYPE,
            design,
            settings ->
                settings
                    .with("arch.n", "1")
                    .with(SweepSettings.VARY, "placer=analytic,quadratic grid=3x3,9x9")));

    Ui.untilEquals(4, tables.get(1)::getItemCount);
    assertEquals(
        List.of("", "0 of 1", "1 of 1", "0 of 1", "1 of 1"), Widgets.column(tables.get(0), "runs"));
    assertTrue(Widgets.column(tables.get(1), "Cause of failure").get(0).contains("does not fit"));
    assertEquals(
        5, Projects.read(Projects.beside(design, "counter.sweep/results.csv")).lines().count());
  }

  @Test
  void aWeakGateIsLinkedToTheNetlistAndTheFloorplan() throws Exception {
    IFile design = Wizards.example("gcd");
    assertEquals(0, Projects.run());
    Tree netlist = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Table gates = Widgets.first(Ui.view(WeakGatesView.ID), Table.class);
    IViewPart view = Ui.page().findView(WeakGatesView.ID);

    assertEquals(
        0,
        launch(ReliabilitySettings.TYPE, design, settings -> settings.with("precision", "0.01")));

    Ui.until("the gates", () -> gates.getItemCount() > 10);
    String name = gates.getItem(3).getText();
    Ui.untilEquals(
        List.of(WeakGatesView.ID, List.of(name)),
        () -> {
          Ui.page().activate(view);
          Widgets.select(gates.getItem(3));
          Ui.settle();
          return List.of(
              Ui.page().getActivePart().getSite().getId(),
              Arrays.stream(netlist.getSelection())
                  .map(row -> ((Element) row.getData()).name())
                  .toList());
        });
    Widgets.choose(gates.getMenu(), "Show in Floorplan");
    Ui.untilEquals(
        List.of(name),
        () ->
            Element.in(
                    Ui.page().getActiveEditor().getSite().getSelectionProvider() == null
                        ? StructuredSelection.EMPTY
                        : Ui.page()
                            .getActiveEditor()
                            .getSite()
                            .getSelectionProvider()
                            .getSelection())
                .stream()
                .map(Element::name)
                .toList());
    assertTrue(Ui.page().getActiveEditor() instanceof FloorplanEditor);
  }
}
