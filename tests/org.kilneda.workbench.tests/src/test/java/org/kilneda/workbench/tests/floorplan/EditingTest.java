package org.kilneda.workbench.tests.floorplan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.Test;
import org.kilneda.core.device.Region;
import org.kilneda.flow.picture.Box;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Selector;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Parts;
import org.kilneda.ui.floorplan.edit.Tiles;
import org.kilneda.ui.floorplan.scene.Camera;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Editing directives, mostly on the empty device. */
@WorkbenchTest
class EditingTest {
  private static Hand unplaced() throws CoreException {
    Wizards.example("tutorial");
    Hand hand = Hand.open();
    assertFalse(hand.scene().isPlaced());
    return hand;
  }

  private static IFile directives(Hand hand) {
    return Projects.beside(hand.scene().state().session().file(), "tutorial.constraints.xml");
  }

  @Test
  void anIllegalDropIsRefusedWithItsReason() throws Exception {
    Hand hand = unplaced();
    Camera before = hand.picture().camera();
    hand.find("tally");

    hand.take("Fixed region");
    String note = hand.drag(hand.tile(4, 2), hand.tile(4, 5));
    assertTrue(note.contains("clb sites: 2 needed, 0 available"), note);
    assertTrue(hand.notice().contains("2 needed, 0 available"), hand.notice());

    hand.take("Fixed region");
    assertTrue(
        hand.drag(hand.tile(5, 2), hand.tile(8, 2))
            .contains("rows for a carry chain: 2 needed, 1 available"));

    hand.take("Pin chain");
    hand.click(hand.tile(5, 1));
    assertTrue(hand.notice().contains("cannot run through (5,0)"), hand.notice());

    hand.find("clk");
    hand.take("Exact location");
    hand.click(hand.tile(5, 5));
    assertTrue(hand.notice().contains("io sites: 1 needed, 0 available"), hand.notice());
    assertEquals(before, hand.picture().camera(), "a notice does not move the drawing");
    assertFalse(hand.editor().isDirty());
  }

  @Test
  void twoPadsCannotShareASubTile() throws Exception {
    Hand hand = unplaced();
    Point site = hand.middleOf(hand.scene().slotBox(5, 0, 3));
    hand.drop(List.of(hand.named("clk")), site);
    assertEquals(new Region.Rectangle(5, 0, 5, 0, 3), hand.mark(Kind.EXACT).tiles());

    hand.find("word[0]");
    hand.take("Exact location");
    hand.click(site);

    assertTrue(hand.notice().contains("\"clk\" has this site"), hand.notice());
  }

  @Test
  void logicIsAssignedByDroppingAndByPattern() throws Exception {
    Hand hand = unplaced();
    hand.take("Reserved region");
    hand.drag(hand.tile(5, 5), hand.tile(8, 8));

    hand.drop(List.of(hand.named("tally")), hand.tile(6, 6));
    Ui.inDialog(
        () -> hand.choose("Assign Logic by Pattern"),
        dialog -> {
          Widgets.type(dialog, "Pattern", "quarter[01]/");
          Widgets.click(dialog, "Add");
        });

    Directive region = hand.mark(Kind.RESERVED).directive().orElseThrow();
    assertEquals(
        List.of("^tally/", "quarter[01]/"),
        Parts.selectors(region).stream().map(Selector::getPattern).toList());
  }

  @Test
  void aRegionIsMadeMovedResizedAndDeletedByKeyboard() throws Exception {
    Hand hand = unplaced();
    hand.choose("New Reserved Region");
    Region.Rectangle first = hand.mark(Kind.RESERVED).tiles();

    hand.press(SWT.ARROW_RIGHT, SWT.NONE);
    hand.press(SWT.ARROW_UP, SWT.SHIFT);
    assertEquals(Tiles.grown(Tiles.shifted(first, 1, 0), 0, 1), hand.mark(Kind.RESERVED).tiles());

    hand.command(ActionFactory.DELETE);
    assertFalse(hand.text().contains("reserved"));
  }

  @Test
  void aDroppedInstanceGetsARegionEvenIfItsCellsAreFewEnoughForOneBlock() throws Exception {
    Hand hand = unplaced();
    int before = hand.draft().marks().size();
    hand.drop(List.of(hand.named("check")), hand.tile(11, 11));
    assertEquals(before + 1, hand.draft().marks().size());
    assertTrue(hand.draft().marks().stream().noneMatch(mark -> mark.kind() == Kind.EXACT));
  }

  @Test
  void aHandleResizesARegionByWholeTiles() throws Exception {
    Hand hand = unplaced();
    hand.take("Reserved region");
    hand.drag(hand.tile(5, 5), hand.tile(7, 7));
    hand.sheet().viewer().flush();

    hand.drag(hand.middleOf(new Box(8, 8, 8, 8)), hand.middleOf(new Box(10.3, 8.8, 10.3, 8.8)));

    assertEquals(Tiles.between(5, 5, 9, 8), hand.mark(Kind.RESERVED).tiles());
  }

  @Test
  void offsetsAreTypedInProperties() throws Exception {
    Hand hand = unplaced();
    hand.sheet().select(List.of(hand.named("quarter0"), hand.named("quarter1")));
    hand.choose("Make a Relative Group");
    hand.sheet().selectMarks(hand.sheet().selectedMarks().subList(1, 2));
    IPropertySource properties =
        Adapters.adapt(
            ((IStructuredSelection) hand.sheet().getSelection()).getFirstElement(),
            IPropertySource.class);

    properties.setPropertyValue("X offset", "2");
    assertTrue(hand.text().contains("x_offset=\"2\" y_offset=\"1\""), hand.text());
    properties.setPropertyValue("Y offset", "many");
    assertTrue(hand.notice().contains("whole number"));
  }

  @Test
  void aConflictIsShownOnItsDirective() throws Exception {
    Hand hand = unplaced();
    for (int corner : List.of(1, 15)) {
      hand.find("tally");
      hand.take("Fixed region");
      hand.drag(hand.tile(corner, corner), hand.tile(corner + 2, corner + 2));
    }

    Ui.untilContains("tally_2", hand::notice);
    hand.command(ActionFactory.UNDO);
    Ui.settle();
    assertEquals("", hand.notice());
  }

  @Test
  void savingKeepsCommentsAndOrder() throws Exception {
    Hand hand = unplaced();
    String original = Projects.read(directives(hand));
    hand.choose("New Reserved Region");

    hand.save();

    String kept = original.substring(0, original.indexOf("</vpr_constraints>"));
    assertTrue(kept.contains("<!-- The board"));
    assertTrue(Projects.read(directives(hand)).startsWith(kept + "\t<reserved_region_list>"));
  }

  @Test
  void aChangeOnDiskIsLoadedUnlessThereAreEdits() throws Exception {
    Hand hand = unplaced();
    String original = Projects.read(directives(hand));
    Projects.write(directives(hand), original.replace("word_pins", "first"));
    Ui.untilContains("\"first\"", hand::text);

    hand.choose("New Reserved Region");
    Projects.write(directives(hand), original.replace("word_pins", "second"));
    Ui.untilContains("changed on disk", hand::notice);
    assertTrue(hand.text().contains("reserved"));

    Ui.inDialog(hand::save, dialog -> Widgets.click(dialog, "No"));
    assertTrue(Projects.read(directives(hand)).contains("\"second\""));
    assertTrue(hand.editor().isDirty());
  }

  @Test
  void aMalformedFileIsNamedAndLeftAlone() throws Exception {
    Hand hand = unplaced();
    Projects.write(directives(hand), "<vpr_constraints>\n<partition_list>\n<oops");
    Ui.untilContains("Line 3", hand::notice);

    hand.choose("New Reserved Region");

    assertFalse(hand.editor().isDirty());
  }

  @Test
  void directivesOpenAsTextUnlessADesignUsesThem() throws Exception {
    IFile used = Projects.beside(Wizards.example("tutorial"), "tutorial.constraints.xml");
    IFile unused = Projects.beside(used, "spare.xml");
    Projects.write(unused, Projects.read(used));

    assertEquals(Navigation.SOURCE_EDITOR, IDE.openEditor(Ui.page(), unused).getSite().getId());
    assertEquals(Navigation.FLOORPLAN_EDITOR, IDE.openEditor(Ui.page(), used).getSite().getId());
  }

  @Test
  void theFirstSaveGivesADesignItsDirectivesAndItsSize() throws Exception {
    IFile design = Wizards.example("gcd");
    Hand hand = Hand.open();
    String size = hand.scene().device().width() + "x" + hand.scene().device().height();
    hand.choose("New Reserved Region");

    hand.save();
    hand.press(SWT.ARROW_LEFT, SWT.NONE);
    hand.save();

    assertTrue(Projects.read(design).contains("constraints = gcd.constraints.xml\n"));
    assertTrue(Projects.read(design).contains("grid = " + size + "\n"));
    assertEquals(hand.text(), Projects.read(Projects.beside(design, "gcd.constraints.xml")));
    hand.command(ActionFactory.UNDO);
    assertTrue(hand.editor().isDirty());
  }
}
