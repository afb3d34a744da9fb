package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.ui.DesignStatus;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NameSearch;
import org.kilneda.ui.views.ComparisonView;
import org.kilneda.ui.views.RunsView;
import org.kilneda.ui.views.TimingView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Follows the first part of the tutorial. */
@WorkbenchTest
class TutorialTest {
  private static final String COMBINATIONAL = "always @* y = x * x;";

  private static Table tableOf(String view) throws PartInitException {
    Table table = Widgets.first(Ui.view(view), Table.class);
    Ui.settle();
    return table;
  }

  @Test
  void aRegisterClosesTimingAndTheFirstRunKeepsItsVerilog() throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(entry -> new File(entry, "yosys").canExecute()),
        "Yosys is not on the PATH");
    IFile design = Wizards.example("energy");
    DesignSession session = Designs.sessionOf(design);
    assertEquals(0, Projects.run());
    String missed = DesignStatus.of(session).text();
    assertTrue(missed.contains("timing is missed"), missed);
    Table paths = tableOf(TimingView.ID);
    assertTrue(
        Double.parseDouble(Widgets.column(paths, "Logic").get(0))
            > Double.parseDouble(Widgets.column(paths, "Routing").get(0)));
    // A

    IFile verilog = Projects.beside(design, "energy.v");
    Projects.write(
        verilog,
        Projects.read(verilog).replace(COMBINATIONAL, "always @(posedge clk) y <= x * x;"));
    assertEquals(0, Projects.run());
    assertTrue(DesignStatus.of(session).text().contains("timing is met"));

    Table runs = tableOf(RunsView.ID);
    Widgets.select(runs.getItem(0));
    Widgets.choose(runs.getMenu(), "Compare with the Run Before");
    assertEquals("energy.v", Widgets.column(tableOf(ComparisonView.ID), "What differs").get(0));
    assertTrue(Widgets.wordsIn(Ui.view(ComparisonView.ID)).contains("The channel width changed"));
    // B

    Widgets.select(tableOf(RunsView.ID).getItem(1));
    Widgets.choose(runs.getMenu(), "Open");
    Ui.settle();
    assertEquals(
        missed.replaceFirst("Latest (.*?)\\. ", "Kept $1, as it was. "),
        DesignStatus.of(session).text());
    Element multiplier = NameSearch.of(session.state().orElseThrow(), "square.*", 1).found().get(0);
    Navigation.openSource(Ui.page(), multiplier.source().orElseThrow());
    assertTrue(Samples.document().get().contains(COMBINATIONAL));
  }
}
