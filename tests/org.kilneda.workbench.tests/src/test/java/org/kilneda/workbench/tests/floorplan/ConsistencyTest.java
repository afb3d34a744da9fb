package org.kilneda.workbench.tests.floorplan;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.kilneda.ui.Theme;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Themes;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/**
 * The floorplan stays in step with its keys, with Properties and the Outline, and with its files.
 */
@WorkbenchTest
class ConsistencyTest {
  private static Hand tutorial() throws CoreException {
    Wizards.example("tutorial");
    return Hand.open();
  }

  private static IFile design(Hand hand) {
    return hand.scene().state().session().file();
  }

  @Test
  void escapeSelectsNothingWhereverTheFocusIs() throws Exception {
    Hand hand = tutorial();
    hand.find("tally");
    hand.press(SWT.ESC, SWT.NONE);
    assertTrue(hand.sheet().getSelection().isEmpty());
    hand.find("tally");
    Widgets.press(Widgets.first(hand.widgets(), Text.class), SWT.ESC);
    hand.take("Reserved region");
    hand.drag(hand.tile(5, 5), hand.tile(8, 8));
    assertEquals(0, hand.draft().atomsOf(hand.mark(Kind.RESERVED)).length);

    hand.take("Fixed region");
    hand.press(SWT.ESC, SWT.NONE);
    assertEquals(1, hand.sheet().selectedMarks().size(), "the first only puts down the tool");
    assertEquals(List.of("Select"), Widgets.textsOf(hand.palette().getSelection()));
    hand.press(SWT.ESC, SWT.NONE);
    assertTrue(hand.sheet().getSelection().isEmpty());
  }

  @Test
  void propertiesOutlineAndFileAgreeAfterEachDrag() throws Exception {
    Hand hand = tutorial();
    Ui.view(IPageLayout.ID_PROP_SHEET);
    Table outline = Widgets.first(Ui.view(IPageLayout.ID_OUTLINE), Table.class);
    Ui.page().activate(hand.editor());
    hand.find("tally");
    hand.take("Pin chain");
    hand.click(hand.tile(5, 9));
    Ui.untilContains("X=5\nY=9\n", Hand::properties);
    hand.sheet().viewer().flush();
    hand.drag(hand.tile(5, 9), hand.tile(7, 12));
    Ui.untilContains("X=7\nY=12\n", Hand::properties);
    assertTrue(hand.text().contains("x_low=\"7\" y_low=\"12\""), hand.text());

    int adders = hand.draft().planner().chains().get(0).atoms().length;
    assertTrue(Hand.properties().contains("Atoms=" + adders + "\n"), Hand.properties());
    assertEquals("chain   pinned chain, " + adders + " atoms", outline.getItem(2).getText());
    hand.command(ActionFactory.UNDO);
    Ui.untilContains("X=5\nY=9\n", Hand::properties);
  }

  @Test
  void aRegionIsRenamedAndLeadsToItsLineAfterItsFileIsRenamed() throws Exception {
    Hand hand = tutorial();
    hand.press('n', SWT.NONE);
    Ui.inDialog(
        () -> assertDoesNotThrow(() -> hand.command(ActionFactory.RENAME)),
        dialog -> {
          Widgets.first(dialog, Text.class).setText("count_pins");
          assertFalse(Widgets.button(dialog, "OK").isEnabled());
          Widgets.first(dialog, Text.class).setText("inputs");
          Widgets.click(dialog, "OK");
        });
    IFile old = Projects.beside(design(hand), "tutorial.constraints.xml");
    old.move(IPath.fromPortableString("plan.xml"), true, null);
    design(hand).move(IPath.fromPortableString("other.kiln"), true, null);
    Ui.settle();
    assertEquals("", hand.notice());
    assertEquals("other floorplan", hand.editor().getTitle());
    hand.save();
    assertFalse(old.exists());
    assertEquals(hand.text(), Projects.read(Projects.beside(old, "plan.xml")));

    Ui.page().activate(hand.editor());
    hand.choose("Go to Source");
    IEditorPart source = Ui.page().getActiveEditor();
    assertEquals("plan.xml", source.getTitle());
    assertEquals(
        "<partition name=\"inputs\">",
        Widgets.first(Ui.controlOf(source), StyledText.class).getSelectionText().strip());
    Ui.page().activate(hand.editor());
    hand.command(ActionFactory.UNDO);
    assertTrue(hand.text().contains("word_pins"));

    old.getProject().move(IPath.fromPortableString("/moved"), true, null);
    Ui.settle();
    hand.save();
    assertEquals(hand.text(), Projects.read(Projects.beside(design(hand), "plan.xml")));
  }

  @Test
  void aSaveAsksWithTheWorkspaceFreeAndMakesNoDesignThatWasDeleted() throws Exception {
    Hand hand = tutorial();
    IFile design = design(hand);
    IFile directives = Projects.beside(design, "tutorial.constraints.xml");
    hand.choose("New Reserved Region");
    Projects.write(directives, Projects.read(directives).replace("word_pins", "theirs"));
    Ui.inDialog(
        hand::save,
        dialog -> {
          assertNull(Job.getJobManager().currentRule());
          Widgets.click(dialog, "Yes");
        });
    assertEquals(hand.text(), Projects.read(directives));

    hand.press(SWT.ARROW_LEFT, SWT.NONE);
    String edited = hand.text();
    design.delete(true, null);
    Ui.untilContains("The design is gone", hand::notice);
    hand.save();
    assertFalse(design.exists());
    assertEquals(edited, Projects.read(directives));
  }

  @Test
  void thePaletteAndTheCanvasFollowTheTheme() throws Exception {
    Hand hand = tutorial();
    Themes.set(true);
    Ui.until("a dark canvas", () -> hand.picture().colours().isDark());
    assertTrue(Theme.isDark(hand.palette()));
    Control canvas = hand.sheet().viewer().getControl();
    assertEquals(canvas.getParent().getSize().y, canvas.getSize().y);
  }
}
