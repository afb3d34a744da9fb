package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.kilneda.flow.RunResult;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Partitioning, and placement by partitioning, from launch configurations. */
@WorkbenchTest
class PartitionTest {
  private static int launch(ILaunchConfiguration configuration) throws DebugException {
    return Projects.finish(
        Projects.launch(() -> DebugUITools.launch(configuration, ILaunchManager.RUN_MODE)));
  }

  @Test
  void thePartsAreWrittenAndShownInTheNetlistView() throws Exception {
    IFile circuit = Projects.beside(Wizards.example("gcd"), "gcd.blif");
    ILaunchConfiguration configuration = Launches.toPartition(circuit);
    Ui.inDialog(
        () ->
            DebugUITools.openLaunchConfigurationDialog(
                Ui.window().getShell(), configuration, IDebugUIConstants.ID_RUN_LAUNCH_GROUP, null),
        dialog -> {
          Widgets.type(dialog, "Parts", "1");
          Ui.untilContains("Parts: \"1\"", () -> Widgets.wordsIn(dialog));
          Widgets.type(dialog, "Parts", "3");
          Widgets.click(dialog, "Apply");
        });
    Tree tree = Widgets.first(Ui.view(NetlistView.ID), Tree.class);

    assertEquals(0, launch(configuration));

    List<String> parts =
        Projects.read(Projects.beside(circuit, "gcd.blif.part.3")).lines().toList();
    List<String> names =
        Projects.read(Projects.beside(circuit, "gcd.blif.part.3.names")).lines().toList();
    Ui.untilEquals(4, tree::getItemCount);
    TreeItem[] members = Widgets.expand(Widgets.item(tree.getItems(), "Part 2"));
    assertEquals(Collections.frequency(parts, "2"), members.length);
    for (TreeItem member : members) {
      assertEquals(
          "2",
          parts.get(
              names.indexOf(
                  ((AtomElement) member.getData())
                      .state()
                      .circuit()
                      .atomName(((AtomElement) member.getData()).atom()))));
    }
  }

  @Test
  void thePartitionPlacerRunsFromALaunchConfiguration() throws Exception {
    IFile design = Wizards.example("gcd");

    assertEquals(
        0,
        launch(
            Launches.create(
                "by partition", LaunchSettings.of(design).with("placer", "partition"))));

    RunResult result = Designs.sessionOf(design).state().flatMap(DesignState::result).orElseThrow();
    assertEquals(
        List.of("placer=partition"),
        Designs.sessionOf(design).history().runs().stream()
            .map(run -> run.settings().describe())
            .toList());
    assertTrue(result.routing().isPresent());
  }

  @Test
  void aChainOfThePublishedPlacersRunsFromALaunchConfiguration() throws Exception {
    IFile design = Wizards.example("gcd");
    LaunchSettings settings = LaunchSettings.of(design).with("placer", "macro+quench");

    assertEquals(0, launch(Launches.create("by macros", settings)));

    RunResult result = Designs.sessionOf(design).state().flatMap(DesignState::result).orElseThrow();
    assertFalse(result.placerFigures().isEmpty());
  }
}
