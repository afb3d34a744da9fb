package org.kilneda.workbench.tests.floorplan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.picture.Box;
import org.kilneda.ui.floorplan.parts.MarkStyle;
import org.kilneda.ui.floorplan.scene.Camera;
import org.kilneda.ui.floorplan.scene.Colouring;
import org.kilneda.ui.floorplan.scene.LegendFigure;
import org.kilneda.ui.floorplan.scene.Overlay;
import org.kilneda.ui.floorplan.scene.Picker;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** What is painted, and what is picked from it. */
@WorkbenchTest
class PictureTest {
  private static Hand routed() throws CoreException {
    Wizards.example("tutorial");
    assertEquals(0, Projects.run());
    return Hand.open();
  }

  @Test
  void theSpeedMapColoursEveryTileByItsSlowdown(@TempDir Path folder) throws Exception {
    IFile design = Wizards.example("tutorial");
    Projects.write(design, Projects.read(design).replace("grid =", "variation = perez\ngrid ="));
    assertEquals(0, Projects.run());
    Hand hand = Hand.open();
    hand.picture().setColouring(Colouring.SPEED_MAP);
    ImageData image = hand.exported(folder);

    assertEquals("10.0 %", hand.picture().legends().get(0).high());
    // The corners are equally slow, and these two hold no block that would hide the colour.
    assertEquals(colourOfTile(image, hand, 1, 18), colourOfTile(image, hand, 20, 18));
    assertNotEquals(colourOfTile(image, hand, 1, 18), colourOfTile(image, hand, 11, 4));
  }

  private static int colourOfTile(ImageData image, Hand hand, int x, int y) {
    return Hand.colourAt(image, hand.tile(x, y));
  }

  @Test
  void everyBlockAndAtomIsPickedWhereItIsDrawn() throws Exception {
    Hand hand = routed();
    Picker picker = new Picker(hand.picture());
    Packing packing = hand.scene().placement().orElseThrow().netlist().packing();

    for (int block = 0; block < packing.blockCount(); block++) {
      Box box = hand.scene().blockBox(block);
      hand.picture().setCamera(hand.picture().camera().fitting(box, 100));
      Set<String> found = new HashSet<>();
      org.eclipse.draw2d.geometry.Rectangle pixels =
          hand.picture().camera().pixelsOf(box).shrink(2, 2);
      for (int x = pixels.x; x < pixels.right(); x += 12) {
        for (int y = pixels.y; y < pixels.bottom(); y += 12) {
          Element element = picker.elementAt(x, y).orElseThrow();
          assertEquals(block, packing.blockOf(element.atoms().nextSetBit(0)));
          found.add(element.name());
        }
      }
      assertEquals(
          Arrays.stream(packing.cluster(block).atoms())
              .mapToObj(packing.circuit()::atomName)
              .collect(Collectors.toSet()),
          found);
    }
  }

  @Test
  void aWireIsPickedOnlyWhereItsNetRuns() throws Exception {
    Hand hand = routed();
    Routing routing = hand.scene().state().routing().orElseThrow();
    RoutingGraph graph = routing.graph();
    int net =
        new NetElement(
                hand.scene().state(),
                hand.scene()
                    .state()
                    .circuit()
                    .netOf(hand.scene().state().circuit().firstPin(hand.atom("out:count[0]"))))
            .blockNet()
            .orElseThrow();
    int wire =
        Arrays.stream(routing.trees().get(net).nodes())
            .filter(graph::isWire)
            .findFirst()
            .orElseThrow();
    boolean isHorizontal = graph.kind(wire) == NodeKind.CHANX;
    Camera camera = hand.picture().camera();
    hand.picture()
        .setCamera(
            new Camera(
                graph.lowX(wire) + (isHorizontal ? 0.5 : 1),
                graph.lowY(wire) + (isHorizontal ? 1 : 0.5),
                1200,
                camera.width(),
                camera.height()));

    Set<Integer> picked = new HashSet<>();
    for (int across = -140; across <= 140; across++) {
      new Picker(hand.picture())
          .elementAt(
              camera.width() / 2 + (isHorizontal ? 0 : across),
              camera.height() / 2 + (isHorizontal ? across : 0))
          .ifPresent(element -> picked.add(((NetElement) element).blockNet().orElseThrow()));
    }

    assertTrue(picked.contains(net));
    for (int other : picked) {
      assertTrue(
          Arrays.stream(routing.trees().get(other).nodes())
              .anyMatch(
                  node ->
                      graph.kind(node) == graph.kind(wire)
                          && graph.lowX(node) <= graph.lowX(wire)
                          && graph.lowX(wire) <= graph.highX(node)
                          && graph.lowY(node) <= graph.lowY(wire)
                          && graph.lowY(wire) <= graph.highY(node)));
    }
  }

  @Test
  void eachColouringAndOverlayChangesThePictureAndTheLegend(@TempDir Path folder) throws Exception {
    Hand hand = routed();
    hand.click(hand.block("check/flag"));
    Set<Integer> pictures = new HashSet<>();
    Set<Object> legends = new HashSet<>();
    List<Runnable> changes = new ArrayList<>();
    Arrays.stream(Colouring.values())
        .forEach(colouring -> changes.add(() -> hand.picture().setColouring(colouring)));
    Arrays.stream(Overlay.values())
        .filter(overlay -> overlay != Overlay.BUNDLES)
        .forEach(overlay -> changes.add(() -> hand.picture().setShown(overlay, false)));

    for (Runnable change : changes) {
      change.run();
      ImageData image = hand.exported(folder);
      assertEquals(hand.picture().camera().width() + LegendFigure.WIDTH, image.width);
      pictures.add(Arrays.hashCode(image.data));
      legends.add(
          List.of(
              hand.picture().legends(),
              MarkStyle.legendOf(hand.sheet().visibleMarks(), hand.picture().colours())));
    }

    assertEquals(changes.size(), pictures.size());
    assertEquals(changes.size(), legends.size());
  }

  @Test
  void selectionIsLinkedWithTheNetlistViewBothWays() throws Exception {
    Hand hand = routed();
    Tree tree = Widgets.first(Ui.view("org.kilneda.ui.netlist"), Tree.class);

    Widgets.select(Widgets.item(tree.getItem(0).getItems(), "tally"));
    Ui.untilEquals(
        List.of("tally"), () -> hand.picture().highlighted().stream().map(Element::name).toList());

    Ui.page().activate(hand.editor());
    hand.click(hand.block("clk"));
    Ui.until(
        "the pad",
        () -> tree.getSelectionCount() == 1 && tree.getSelection()[0].getText().startsWith("clk"));
  }

  @Test
  void shiftAddsABlockToTheSelectionOrTakesItOut() throws Exception {
    Hand hand = routed();
    hand.click(hand.block("clk"));
    hand.shiftClick(hand.block("check/flag"));
    assertEquals(2, hand.sheet().selectedElements().size());

    hand.shiftClick(hand.block("clk"));

    assertEquals(
        List.of(hand.blockOf("check/flag")),
        hand.sheet().selectedElements().stream().map(one -> ((BlockElement) one).block()).toList());
  }
}
