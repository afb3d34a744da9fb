package org.kilneda.workbench.tests.floorplan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.launch.run.RunHistory;
import org.kilneda.launch.run.RunRecord;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.floorplan.edit.Bundle;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.Tiles;
import org.kilneda.ui.floorplan.parts.BundleLayer;
import org.kilneda.ui.floorplan.scene.Camera;
import org.kilneda.ui.floorplan.scene.Colouring;
import org.kilneda.ui.floorplan.scene.Overlay;
import org.kilneda.ui.floorplan.scene.Picker;
import org.kilneda.ui.floorplan.scene.Tint;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Floorplanning by instance, and what the floorplan keeps and shows from run to run. */
@WorkbenchTest
class InstancesTest {
  /** Two instances, whose gates have the names that synthesis gives. Two nets join them. */
  private static final String PAIR =
      """
      .model top
      .inputs clk a
      .outputs y
      .latch a left/p re clk 0
      .names left/p left/q n1
      10 1
      .latch n1 left/q re clk 0
      .latch left/p right/r re clk 0
      .latch left/q right/s re clk 0
      .names right/r right/s n2
      11 1
      .latch n2 right/t re clk 0
      .latch right/t y re clk 0
      .end
      """;

  private static IFile pair() throws CoreException {
    IFile design = Wizards.example("counter");
    Projects.write(Projects.beside(design, "counter.blif"), PAIR);
    Projects.write(design, "version = 1\ncircuit = counter.blif\ngrid = 10x10\n");
    return design;
  }

  private static void chooseFor(String instance, String... path) throws CoreException {
    Tree tree = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Widgets.select(Widgets.item(tree.getItem(0).getItems(), instance));
    Widgets.choose(tree.getMenu(), path);
    Ui.settle();
  }

  @Test
  void instancesAreConfinedWholeAndJoinedByABundle() throws Exception {
    pair();
    chooseFor("left", "Confine to a", "Fixed Region");
    Hand hand = Hand.onActiveEditor();
    assertTrue(hand.text().contains("name_pattern=\"left\" is_regex=\"false\""), hand.text());
    Mark left = hand.mark(Kind.FIXED);
    assertArrayEquals(hand.named("left").atoms().stream().toArray(), hand.draft().atomsOf(left));
    assertTrue(hand.named("left").atoms().get(hand.atom("n1")));

    hand.press(SWT.ESC, SWT.NONE);
    hand.take("Reserved region");
    assertEquals(
        "2 \u00d7 4 at (3,1)\n"
            + "No logic yet\n"
            + "clb sites: 0 needed, 4 available\n"
            + "ram sites: 0 needed, 1 available",
        hand.drag(hand.tile(3, 1), hand.tile(4, 4)));
    hand.command(ActionFactory.UNDO);
    hand.take("Reserved region");
    hand.drag(hand.tile(1, 1), hand.tile(2, 2));
    chooseFor("right", "Assign to", "reserved");
    assertEquals(List.of(2), hand.draft().bundles().stream().map(Bundle::nets).toList());
    assertTrue(BundleLayer.legendOf(hand.sheet()).isPresent());

    hand.save();
    assertEquals(0, Projects.run());
    BitSet held = new BitSet();
    new Picker(hand.picture())
        .blocksIn(Tiles.between(1, 1, 2, 2))
        .forEach(block -> held.or(block.atoms()));
    assertEquals(hand.named("right").atoms(), held);
  }

  @Test
  void highlightsAndTheViewOutliveARunAndTheEditor(@TempDir Path folder) throws Exception {
    IFile design = pair();
    assertEquals(0, Projects.run());
    chooseFor("left", "Highlight", "Magenta");
    Hand hand = Hand.open();
    hand.click(hand.block("clk"));
    hand.choose("Highlight", "Green");
    Rectangle canvas = hand.sheet().viewer().getControl().getParent().getBounds();
    Projects.write(design, Projects.read(design) + "[options]\nseed = 5\n");
    assertOnlyTheEditorSaysStale(hand);
    assertEquals(canvas, hand.sheet().viewer().getControl().getParent().getBounds());
    assertEquals(0, Projects.run());

    hand.picture().setColouring(Colouring.CRITICALITY);
    Arrays.stream(Overlay.values()).forEach(overlay -> hand.picture().setShown(overlay, false));
    hand.picture().zoom(0.6);
    hand.find("right/t");
    Camera camera = hand.picture().camera();
    Hand again = reopened(hand);
    assertEquals(camera.pitch(), again.picture().camera().pitch(), 0.01);
    assertEquals("Criticality", Widgets.first(again.widgets(), Combo.class).getText());
    assertFalse(again.picture().shows(Overlay.ROUTES));
    assertEquals(
        List.of("right/t"), again.sheet().selectedElements().stream().map(Element::name).toList());
    ImageData image = again.exported(folder);
    assertEquals(Tint.MAGENTA.colour(), Hand.colourAt(image, again.block("n1")));
    assertEquals(Tint.GREEN.colour(), Hand.colourAt(image, again.block("clk")));
    again.choose("Highlight", "Remove All");
    Ui.until("no highlights", () -> !again.legend().contains("Highlights"));
    assertAComparisonIsDrawn(again, design);
  }

  private static void assertAComparisonIsDrawn(Hand hand, IFile design) {
    DesignSession session = Designs.sessionOf(design);
    List<RunRecord> runs = session.history().runs();
    session.choose(new RunHistory.Choice(runs.get(0).startMillis(), runs.get(1).startMillis()));
    Ui.settle();
    int moved = session.comparison().orElseThrow().moves().size();
    int blocks = hand.scene().placement().orElseThrow().netlist().blockCount();
    assertTrue(
        moved > 0 && hand.legend().contains(moved + " of " + blocks + " moved"),
        hand.legend()::toString);
  }

  private static void assertOnlyTheEditorSaysStale(Hand hand) {
    List<CLabel> banners =
        Widgets.all(Ui.window().getShell(), CLabel.class).stream()
            .filter(
                label ->
                    label.isVisible() && String.valueOf(label.getToolTipText()).contains("Stale"))
            .toList();
    assertTrue(banners.size() > 1);
    assertEquals(
        List.of(Widgets.first(hand.widgets(), CLabel.class)),
        banners.stream().filter(label -> label.getText().contains("Stale")).toList());
  }

  /** Closes an editor, and opens it from what a restart would have of it. */
  private static Hand reopened(Hand hand) throws CoreException {
    IEditorInput[] inputs = {hand.editor().getEditorInput()};
    IMemento[] saved =
        Ui.page()
            .getEditorState(
                new IEditorReference[] {(IEditorReference) Ui.page().getReference(hand.editor())},
                true);
    Ui.page().closeEditor(hand.editor(), false);
    Ui.page()
        .openEditors(
            inputs,
            new String[] {Navigation.FLOORPLAN_EDITOR},
            saved,
            IWorkbenchPage.MATCH_NONE,
            0);
    return Hand.onActiveEditor();
  }
}
