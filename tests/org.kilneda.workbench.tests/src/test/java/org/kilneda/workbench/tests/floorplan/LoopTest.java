package org.kilneda.workbench.tests.floorplan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.kilneda.core.device.Region;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.picture.Box;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.RelativePlacement;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.Tiles;
import org.kilneda.ui.floorplan.scene.Picker;
import org.kilneda.ui.floorplan.scene.Scene;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** The whole loop: run, follow a violation to the floorplan, direct the placer, and run again. */
@WorkbenchTest
class LoopTest {
  private static List<IMarker> violations(IFile design) throws CoreException {
    return Projects.markers(design.getProject(), TimingMarkers.TYPE).stream()
        .sorted(Comparator.comparingInt(marker -> marker.getAttribute(TimingMarkers.SLACK_PS, 0)))
        .toList();
  }

  @Test
  void everyKindOfDirectiveIsDrawnUndoneSavedAndObeyed() throws Exception {
    IFile design = Wizards.example("tutorial");
    assertEquals(0, Projects.run());
    IMarker worst = violations(design).get(0);

    IEditorPart source = IDE.openEditor(Ui.page(), worst);
    Hand hand = Hand.onActiveEditor();
    assertEquals("tutorial.blif", source.getTitle());
    assertTrue(
        ((ITextSelection) source.getSite().getSelectionProvider().getSelection())
            .getText()
            .startsWith(".latch"));
    Ui.until("the path", () -> !hand.picture().highlighted().isEmpty());
    PathElement path = (PathElement) hand.picture().highlighted().get(0);
    assertEquals(worst.getAttribute(TimingMarkers.END), path.end());

    String before = hand.text();
    int edits = drawEveryKind(hand);
    String after = hand.text();
    for (int i = 0; i < edits; i++) {
      hand.command(ActionFactory.UNDO);
    }
    assertEquals(before, hand.text());
    assertFalse(hand.editor().isDirty());
    for (int i = 0; i < edits; i++) {
      hand.command(ActionFactory.REDO);
    }
    assertEquals(after, hand.text());

    hand.save();
    assertEquals(after, Projects.read(Projects.beside(design, "tutorial.constraints.xml")));
    Ui.untilContains("Stale", () -> Widgets.wordsIn(hand.widgets()));
    Ui.untilContains("Run Incrementally", () -> Widgets.wordsIn(hand.widgets()));
    Map<Integer, List<Integer>> offsets = offsetsOfGroup(hand);
    assertEquals(0, Projects.run());
    assertEquals(List.of(), violations(design));
    assertObeyed(hand, path, offsets);
  }

  private static int drawEveryKind(Hand hand) {
    hand.take("Floating region");
    assertEquals(
        "4 \u00d7 4 at (15,13)\nclb sites: 2 needed, 16 available",
        hand.drag(hand.tile(15, 16), hand.tile(18, 13)));

    assertNotEquals(hand.blockOf("check/quarter0/part[0]"), hand.blockOf("check/quarter1/part[2]"));
    hand.sheet()
        .select(
            List.of(hand.named("check/quarter0/part[0]"), hand.named("check/quarter1/part[2]")));
    hand.take("Relative group");
    hand.click(hand.tile(10, 10));

    hand.find("quarter2");
    hand.take("Fixed region");
    hand.drag(hand.tile(5, 1), hand.tile(6, 2));
    hand.take("Add rectangle");
    hand.drag(hand.tile(7, 1), hand.tile(8, 1));

    hand.press(SWT.ESC, SWT.NONE);
    hand.take("Reserved region");
    hand.drag(hand.tile(1, 9), hand.tile(3, 12));

    hand.drag(hand.block("clk"), hand.tile(10, 19));
    hand.drag(
        hand.middleOf(Box.of(hand.mark(Kind.CHAIN).tiles())),
        hand.middleOf(new Box(16, 9, 17, 11)));

    Ui.settle();
    assertEquals("", hand.notice());
    assertEquals(
        EnumSet.complementOf(EnumSet.of(Kind.CHAIN)),
        hand.draft().marks().stream().map(Mark::kind).collect(Collectors.toSet()));
    return 7;
  }

  /** Returns, for an atom of each block of the relative group, the offset that was asked for. */
  private static Map<Integer, List<Integer>> offsetsOfGroup(Hand hand) {
    Map<Integer, List<Integer>> offsets = new LinkedHashMap<>();
    for (RelativeGroup group :
        ((RelativePlacement) hand.mark(Kind.RELATIVE).directive().orElseThrow()).getGroups()) {
      offsets.put(hand.draft().atomsOf(group)[0], List.of(group.getOffsetX(), group.getOffsetY()));
    }
    return offsets;
  }

  private static void assertObeyed(
      Hand hand, PathElement path, Map<Integer, List<Integer>> offsets) {
    Placement placement = hand.scene().placement().orElseThrow();
    IntUnaryOperator x = atom -> placement.x(placement.netlist().packing().blockOf(atom));
    IntUnaryOperator y = atom -> placement.y(placement.netlist().packing().blockOf(atom));

    for (IntUnaryOperator axis : List.of(x, y)) {
      IntSummaryStatistics span = path.atoms().stream().map(axis).summaryStatistics();
      assertTrue(span.getMax() - span.getMin() < 4, "the floating region");
    }
    int reference = offsets.keySet().iterator().next();
    offsets.forEach(
        (atom, offset) ->
            assertEquals(
                offset,
                List.of(
                    x.applyAsInt(atom) - x.applyAsInt(reference),
                    y.applyAsInt(atom) - y.applyAsInt(reference))));
    int confined = hand.atom("check/quarter2/part[0]");
    assertTrue(
        new Region(List.of(Tiles.between(5, 1, 6, 2), Tiles.between(7, 1, 8, 1)))
            .contains(x.applyAsInt(confined), y.applyAsInt(confined), 0));
    assertEquals(List.of(), new Picker(hand.picture()).blocksIn(Tiles.between(1, 9, 3, 12)));
    assertEquals(
        List.of(10, 19), List.of(x.applyAsInt(hand.atom("clk")), y.applyAsInt(hand.atom("clk"))));
    int head = hand.draft().planner().chains().get(0).atoms()[0];
    assertEquals(List.of(16, 10), List.of(x.applyAsInt(head), y.applyAsInt(head)));
  }

  @Test
  void theQuickFixConfinesAPathAndTheViolationGoes() throws Exception {
    IFile design = Wizards.example("tutorial");
    assertEquals(0, Projects.run());
    IMarker worst = violations(design).get(0);

    Arrays.stream(IDE.getMarkerHelpRegistry().getResolutions(worst))
        .filter(fix -> fix.getLabel().contains("floating region"))
        .findFirst()
        .orElseThrow()
        .run(worst);
    Hand hand = Hand.onActiveEditor();
    Ui.until("the region", hand.editor()::isDirty);
    hand.save();

    assertEquals(0, Projects.run());
    assertEquals(List.of(), violations(design));
    assertTrue(Tiles.width(hand.mark(Kind.FLOATING).tiles()) <= 3);
  }

  @Test
  void thePlacementIsShownAsItForms() throws Exception {
    Wizards.example("systolic");
    Hand hand = Hand.open();
    Set<Placement> shown = new HashSet<>();
    hand.picture()
        .addListener(
            () ->
                hand.picture()
                    .scene()
                    .filter(Scene::isForming)
                    .flatMap(Scene::placement)
                    .ifPresent(shown::add));

    assertEquals(0, Projects.run());

    assertFalse(shown.isEmpty());
    assertTrue(hand.scene().isPlaced());
  }
}
