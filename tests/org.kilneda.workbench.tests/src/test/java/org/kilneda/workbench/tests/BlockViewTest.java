package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kilneda.ui.schematic.block.BlockView;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.ui.views.TimingView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Themes;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** The Block view: slots, modes and wiring on two fabrics, and a path's way through its blocks. */
@WorkbenchTest
class BlockViewTest {
  private static final String HARD_BLOCKS =
      """
      .model top
      .inputs clk a b we
      .outputs y
      .subckt adder a=a b=b cout=c
      .subckt adder a=q b=b cin=c sumout=sum
      .latch sum q re clk 0
      .subckt dual_clock_ram clk1=clk addr1[0]=q data1=a we1=we out1=y
      .end
      """;

  private final OpenDiagram block = new OpenDiagram(BlockView.ID);

  @AfterEach
  void closeTheView() {
    block.close();
  }

  private static void run(String architecture, String circuit, String option) throws Exception {
    IFile design = Samples.counter();
    Projects.write(Projects.beside(design, "counter.blif"), circuit);
    Projects.write(
        design,
        "version = 1\ncircuit = counter.blif\narchitecture = "
            + architecture
            + "\n[options]\n"
            + option
            + "\n");
    assertEquals(0, Projects.run());
  }

  private List<String> notes() {
    return block.all(Shape.Box.class).stream().map(box -> box.item().note()).toList();
  }

  /** Checks that wires join every pin of the path, and returns the nets on those pins. */
  private Set<String> netsOnThePath() {
    List<Point> ends =
        block.all(Shape.Wire.class).stream()
            .filter(wire -> wire.item().isOnPath())
            .flatMap(wire -> wire.routes().stream())
            .flatMap(route -> Stream.of(route.getFirstPoint(), route.getLastPoint()))
            .toList();
    List<Shape.Pin> pins =
        block.all(Shape.Pin.class).stream().filter(pin -> pin.item().isOnPath()).toList();
    pins.forEach(
        pin ->
            assertTrue(
                ends.stream().anyMatch(end -> end.getDistance(pin.at()) <= Shape.STUB + 1),
                pin.item().title()));
    block.assertTidy();
    return pins.stream()
        .map(pin -> pin.item().element().orElseThrow().name())
        .collect(Collectors.toSet());
  }

  @Test
  void aPathIsFollowedFromBlockToBlock() throws Exception {
    run("classic", Samples.ring(3), "period = 0.1");
    Table paths = Widgets.first(Ui.view(TimingView.ID), Table.class);
    Ui.settle();
    Widgets.select(Widgets.item(paths.getItems(), "q1.D"));
    Widgets.choose(paths.getMenu(), "Show Inside of Block");
    assertTrue(block.words().contains("Block 1 of 2"), block::words);
    assertTrue(block.named(Shape.Box.class, "q2").item().isOnPath());
    assertEquals(Set.of("q2"), netsOnThePath());

    block.choose("Next Block");
    Themes.set(true);
    block.reopen();
    assertTrue(block.words().contains("Block 2 of 2"), block::words);
    assertTrue(block.named(Shape.Box.class, "q1").item().isOnPath());
    assertEquals(Set.of("q2"), netsOnThePath());
    assertTrue(notes().contains("mode wire"), "the LUT before a lone flip-flop");

    Ui.view(TimingView.ID);
    Widgets.select(Widgets.item(paths.getItems(), "q2.D"));
    Ui.untilEquals(Set.of("q0"), this::netsOnThePath);
  }

  @Test
  void theSlotsOfTheSelectedAtomsBlockAreShownInUseAndFree() throws Exception {
    run("rtl", HARD_BLOCKS, "stop-after = pack");
    Ui.view(BlockView.ID);
    Tree netlist = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Widgets.select(Widgets.item(netlist.getItem(0).getItems(), "sum  adder"));
    Ui.untilEquals(List.of("sum"), block::selected);
    assertTrue(
        block.titles().containsAll(List.of("c", "sum", "q")), () -> block.titles().toString());
    assertEquals(
        9,
        block.all(Shape.Box.class).stream()
            .filter(
                box -> box.item().note().equals("free") && box.item().title().startsWith("element"))
            .count(),
        () -> block.titles() + " " + notes());
    block.assertTidy();

    block.click(block.named(Shape.Box.class, "q"));
    Ui.untilEquals(List.of("q  flip-flop"), () -> Widgets.textsOf(netlist.getSelection()));

    Ui.view(NetlistView.ID);
    Widgets.select(Widgets.item(netlist.getItem(0).getItems(), "y  dual_clock_ram"));
    Ui.until("the RAM", () -> notes().stream().anyMatch(note -> note.matches("1 of \\d+ slices?")));
    assertEquals(1, block.selected().size());
    assertEquals(
        Set.of("q", "a", "we", "clk", "y"),
        block.all(Shape.Wire.class).stream()
            .map(wire -> wire.item().title())
            .collect(Collectors.toSet()));
  }
}
