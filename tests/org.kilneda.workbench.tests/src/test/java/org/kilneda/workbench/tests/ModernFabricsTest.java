package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.kilneda.ui.views.ArchitectureView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** A fabric with custom switch blocks and a clock network, from the run to the views. */
@WorkbenchTest
class ModernFabricsTest {
  @Test
  void theArchitectureViewListsItsSwitchBlocksAndClockWires() throws Exception {
    IFile design = Samples.counter("clock-model = dedicated");
    Projects.write(
        Projects.beside(design, "custom.xml"),
        Files.readString(Samples.inCheckout("examples/fabrics/custom.xml")));
    Projects.write(
        design, Projects.read(design).replace("[options]", "architecture = custom.xml\n[options]"));

    Projects.write(Projects.beside(design, "counter.blif"), Samples.ring(12));

    assertEquals(0, Projects.run());

    Tree tree = Widgets.first(Ui.view(ArchitectureView.ID), Tree.class);
    assertEquals(List.of("trunk  2 spines", "branch  2 ribs"), rowsUnder("Clock network", tree));
    assertEquals(List.of("rotating  2 wire connections"), rowsUnder("Switch blocks", tree));
    assertTrue(rowsUnder("Wires", tree).contains("across  4 tiles, 50 % of rows"));
  }

  private static List<String> rowsUnder(String group, Tree tree) {
    return Widgets.textsOf(Widgets.item(tree.getItems(), group).getItems());
  }
}
