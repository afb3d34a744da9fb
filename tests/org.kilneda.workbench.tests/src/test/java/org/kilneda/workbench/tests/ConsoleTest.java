package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.kilneda.ui.views.FiguresView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** What the Console shows of a run, and where its links lead. */
@WorkbenchTest
class ConsoleTest {
  @Test
  void showsTheStagesAndLinksEveryFileThatARunNames() throws Exception {
    Ui.letConsoleComeForward(true);
    IFile example = Samples.counter("monte-carlo = 200");
    IFile design = Projects.beside(example, "a counter, too.kiln");
    Projects.write(design, Projects.read(example));
    IDE.openEditor(Ui.page(), design);
    IProcess run =
        Projects.launch(
            () -> Widgets.choose(Ui.window().getShell().getMenuBar(), "Kiln", "Run Design"));
    assertEquals(0, Projects.finish(run));
    Ui.until("a console", () -> DebugUITools.getConsole(run) != null);
    TextConsole console = (TextConsole) DebugUITools.getConsole(run);
    Ui.until(
        "the console to come to the front",
        () -> Ui.page().isPartVisible(Ui.page().findView(IConsoleConstants.ID_CONSOLE_VIEW)));
    Ui.untilEquals(
        List.of("timing.rpt", "yield.rpt", "report.html"),
        () -> List.copyOf(linksIn(console).keySet()));

    List<String> stages = List.of("kiln: read", "kiln: pack", "kiln: place", "kiln: route");
    assertEquals(stages, console.getDocument().get().lines().filter(stages::contains).toList());

    linksIn(console).get("yield.rpt").linkActivated();
    assertEquals(
        Files.readString(Samples.resultsOf(design).resolve("yield.rpt")), Samples.document().get());

    assumeTrue(Program.findProgram(".html") == null, "the report would open in a web browser");
    Ui.page().hideView(Ui.page().findViewReference(FiguresView.ID));
    Ui.inDialog(
        linksIn(console).get("report.html")::linkActivated,
        dialog -> {
          String words = Widgets.wordsIn(dialog);
          assertTrue(words.contains("no web browser"), words);
          assertTrue(words.contains(Samples.resultsOf(design).toString()), words);
        });
    assertNotNull(Ui.page().findView(FiguresView.ID));
  }

  /** Returns the links by the names of their files. */
  private static Map<String, IHyperlink> linksIn(TextConsole console) {
    Map<String, IHyperlink> links = new LinkedHashMap<>();
    for (IHyperlink link : console.getHyperlinks()) {
      IRegion place = console.getRegion(link);
      String path = console.getDocument().get().substring(place.getOffset());
      links.put(new File(path.substring(0, place.getLength())).getName(), link);
    }
    return links;
  }
}
