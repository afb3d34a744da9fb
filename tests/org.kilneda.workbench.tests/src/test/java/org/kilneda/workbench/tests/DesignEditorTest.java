package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.forms.widgets.Section;
import org.eclipse.ui.forms.widgets.ToggleHyperlink;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kilneda.launch.run.Launches;
import org.kilneda.ui.views.RunsView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** The form and the text of a design, and what becomes of them when its file does. */
@WorkbenchTest
class DesignEditorTest {
  private IFile design;
  private String original;

  @BeforeEach
  void openTheCounter() throws Exception {
    design = Samples.counter();
    original = Projects.read(design);
  }

  private static String valueOf(String label) {
    return Widgets.textOf(Widgets.field(Samples.editor(), label));
  }

  private static void chooseFromMenuBar(String... path) {
    Widgets.choose(Ui.window().getShell().getMenuBar(), path);
  }

  @Test
  void theFormChangesOnlyItsOwnLines() throws Exception {
    Widgets.type(Samples.editor(), "seed", "5");
    Widgets.type(Samples.editor(), "effort", "high");
    assertTrue(Ui.page().getActiveEditor().isDirty());
    Samples.save();

    assertFalse(Ui.page().getActiveEditor().isDirty());
    assertEquals(
        original.replace("seed = 1\n", "seed = 5\neffort = high\n"), Projects.read(design));
  }

  @Test
  void theFormFollowsTheTextAndTheDisk() throws Exception {
    Projects.write(design, original.replace("seed = 1", "seed = 8"));
    Ui.untilEquals("8", () -> valueOf("seed"));
    Samples.document().set(original + "period = 2.5\n");
    Ui.untilEquals("2.5", () -> valueOf("period"));
    assertEquals("1", valueOf("seed"));
  }

  @Test
  void aGroupShowsItsValuesWhenItIsOpened() throws Exception {
    Projects.write(design, original + "route.astar-factor = 1.5\n");
    Widgets.all(Samples.editor(), Section.class).stream()
        .filter(section -> section.getText().equals("Routing"))
        .forEach(section -> Widgets.press(Widgets.first(section, ToggleHyperlink.class), SWT.CR));
    assertEquals("1.5", valueOf("route.astar-factor"));
  }

  @Test
  void undoAndRevertWorkFromTheForm() {
    Widgets.type(Samples.editor(), "period", "4");
    chooseFromMenuBar("Edit", "Undo");
    Ui.untilEquals(original, () -> Samples.document().get());
    Ui.untilEquals("", () -> valueOf("period"));

    Widgets.type(Samples.editor(), "seed", "3");
    chooseFromMenuBar("File", "Revert");
    Ui.untilEquals("1", () -> valueOf("seed"));
    assertFalse(Ui.page().getActiveEditor().isDirty());
  }

  @Test
  void aWrongValueIsExplainedBelowItsField() {
    Control seed = Widgets.field(Samples.editor(), "seed");
    Widgets.type(Samples.editor(), "seed", "many");
    assertTrue(Widgets.wordsIn(seed.getParent()).contains("\"many\""));
    Widgets.type(Samples.editor(), "seed", "2");
    assertFalse(Widgets.wordsIn(Samples.editor()).contains("\"many\""));
  }

  @Test
  void theEditorAndTheLaunchFollowARename() throws Exception {
    assertEquals(0, Projects.run());
    IFile renamed = Projects.beside(design, "tally.kiln");
    design.move(renamed.getFullPath(), true, null);
    Ui.untilEquals(
        List.of("tally.kiln"),
        () ->
            Arrays.stream(Ui.page().getEditorReferences())
                .map(IEditorReference::getTitle)
                .toList());
    Ui.settle();

    assertEquals(
        List.of("counter"),
        Launches.of(renamed).stream().map(ILaunchConfiguration::getName).toList());
    assertEquals(0, Projects.run());
    assertTrue(Projects.beside(design, "tally.results/tally.route").exists());
  }

  @Test
  void unsavedEditsFollowARename() throws Exception {
    IEditorPart form = Ui.page().getActiveEditor();
    Widgets.type(Samples.editor(), "seed", "5");
    IFile renamed = Projects.beside(design, "tally.kiln");
    design.move(renamed.getFullPath(), true, null);
    Ui.untilEquals("tally.kiln", form::getTitle);
    assertTrue(form.isDirty());
    assertEquals("5", valueOf("seed"));
    Widgets.type(Samples.editor(), "effort", "high");
    Samples.save();
    assertEquals(
        original.replace("seed = 1\n", "seed = 5\neffort = high\n"), Projects.read(renamed));
    assertFalse(design.exists() || form.isDirty());

    IFile sdc = Projects.beside(design, "a.sdc");
    Projects.write(sdc, "");
    IEditorPart text = IDE.openEditor(Ui.page(), sdc);
    Samples.document().set("set period 5");
    sdc.move(Projects.beside(design, "b.sdc").getFullPath(), true, null);
    Ui.untilEquals("b.sdc", text::getTitle);
    Samples.save();
    assertEquals("set period 5", Projects.read(Projects.beside(design, "b.sdc")));
    assertFalse(sdc.exists());
  }

  @Test
  void verilogHasItsFieldsOpen() throws Exception {
    IFile other = Projects.beside(design, "top.kiln");
    // The source is missing, which spares the test a synthesis.
    Projects.write(other, "version = 1\ncircuit = missing.v\ndefine = A=1\n");
    IDE.openEditor(Ui.page(), other);
    assertEquals("A=1", valueOf("Macros"));
    Widgets.type(Samples.editor(), "Macros", "A=1; B");
    Widgets.type(Samples.editor(), "Include folders", "inc; more");
    Widgets.type(Samples.editor(), "Top module", "top");
    assertEquals(
        List.of(
            "[options]",
            "circuit = missing.v",
            "define = A=1",
            "define = B",
            "include = inc",
            "include = more",
            "top = top",
            "version = 1"),
        Samples.document().get().lines().filter(line -> !line.isEmpty()).sorted().toList());
  }

  @Test
  void closingAProjectKeepsItsResultsAndRuns() throws Exception {
    assertEquals(0, Projects.run());
    Composite runs = Ui.view(RunsView.ID);
    design.getProject().close(null);
    Ui.untilEquals(0, () -> Ui.page().getEditorReferences().length);
    Ui.untilContains("Select or open a design.", () -> Widgets.wordsIn(runs));

    design.getProject().open(null);
    IDE.openEditor(Ui.page(), design);
    Ui.untilContains("Critical path", () -> Widgets.wordsIn(runs));
    assertEquals(1, Widgets.first(runs, Table.class).getItemCount());
  }

  @Test
  void aNewProjectInheritsNothingFromADeletedOne() throws Exception {
    assertEquals(0, Projects.run());
    Composite runs = Ui.view(RunsView.ID);
    design.getProject().delete(true, true, null);
    Ui.untilEquals(0, () -> Ui.page().getEditorReferences().length);
    Ui.settle();

    Samples.counter();
    Ui.untilContains("Not run yet.", () -> Widgets.wordsIn(runs));
    assertEquals(0, Widgets.first(runs, Table.class).getItemCount());
  }
}
