package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.PathListing;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.schematic.diagram.Shape;
import org.kilneda.ui.schematic.logic.SchematicView;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.ui.views.TimingView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Themes;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** The Schematic view, from a menu of another view to a restart. */
@WorkbenchTest
class SchematicTest {
  /** The rows of the multiplexer are bare, as those of Yosys are. */
  private static final String PIPELINE =
      """
      .model top
      .inputs clk a b s
      .outputs y
      .latch a p re clk 0
      .names p b s mux
      100 1
      110 1
      011 1
      111 1
      .names mux s r&d
      11 0
      .latch r&d q re clk 0
      .names q b y
      10 1
      .end
      """;

  private final OpenDiagram schematic = new OpenDiagram(SchematicView.ID);

  @AfterEach
  void closeTheView() {
    schematic.close();
  }

  private static IFile design(String circuit) throws Exception {
    IFile design = Samples.counter();
    Projects.write(Projects.beside(design, "counter.blif"), circuit);
    return design;
  }

  private static Tree select(String row) throws Exception {
    Tree tree = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Widgets.select(Widgets.item(tree.getItem(0).getItems(), row));
    return tree;
  }

  private Shape.Box cell(String name) {
    return schematic.named(Shape.Box.class, name);
  }

  @Test
  void aPathHasTheDelaysOfItsReportAndFollowsTheNextRun() throws Exception {
    IFile design = design(PIPELINE);
    Projects.write(Projects.beside(design, "a.sdc"), "create_clock -period 0.1 clk\n");
    Projects.write(design, "version = 1\ncircuit = counter.blif\nsdc = a.sdc\n");
    assertEquals(0, Projects.run());
    Table paths = Widgets.first(Ui.view(TimingView.ID), Table.class);
    Ui.settle();
    Widgets.select(Widgets.item(paths.getItems(), "q.D"));
    Widgets.choose(paths.getMenu(), "Show Schematic");
    assertEquals(Set.of("p", "mux", "r&d", "q"), schematic.titles());
    assertDelaysAreThoseOfTheListing(design);
    assertEquals(List.of("p.Q[0] \u2192 q.D[0]"), schematic.selected());
    schematic.click(cell("mux"));
    schematic.choose("Show in Floorplan");
    Ui.untilEquals(
        List.of("mux"),
        () -> Element.in(Ui.page().getSelection()).stream().map(Element::name).toList());
    Ui.view(SchematicView.ID);

    Projects.write(Projects.beside(design, "counter.blif"), PIPELINE.replace("mux", "choice"));
    Ui.untilContains("no timed path to q.D[0]", schematic::words);
    assertEquals(0, Projects.run());
    Themes.set(true);
    assertEquals(Set.of("p", "choice", "r&d", "q"), schematic.titles());
    schematic.reopen();
    assertDelaysAreThoseOfTheListing(design);

    IFile renamed = Projects.beside(design, "renamed.kiln");
    design.move(renamed.getFullPath(), true, null);
    Ui.untilContains("renamed", schematic::words);
    assertDelaysAreThoseOfTheListing(renamed);
    renamed.delete(true, null);
    assertEquals(Set.of(), schematic.titles());
  }

  private void assertDelaysAreThoseOfTheListing(IFile design) {
    RunResult result = Designs.sessionOf(design).state().flatMap(DesignState::result).orElseThrow();
    TimingPath path = result.worstPaths().get(0);
    List<PathListing.Row> rows = new PathListing(result.routing().orElseThrow(), path).rows();
    PathListing.Row lut =
        rows.stream().filter(row -> row.detail().startsWith("r&d.out")).findFirst().orElseThrow();
    assertEquals("LUT2, " + lut.delay() + " ns", cell("r&d").item().note());
    assertTrue(
        schematic
            .tooltipOf(schematic.named(Shape.Pin.class, "r&d.out[0]"))
            .contains("arrives at " + lut.total() + " ns"));
    double sumNs =
        Stream.concat(
                schematic.all(Shape.Box.class).stream().map(box -> box.item().note()),
                schematic.all(Shape.Wire.class).stream()
                    .flatMap(wire -> wire.labels().values().stream()))
            .flatMap(text -> Pattern.compile("(\\S+) ns").matcher(text).results())
            .mapToDouble(figure -> Double.parseDouble(figure.group(1)))
            .sum();
    assertEquals(path.delayNs(), sumNs, 0.0011);
    schematic.assertTidy();
  }

  @Test
  void aConeIsExpandedPrunedSharedAndRestored() throws Exception {
    design(PIPELINE);
    Tree netlist = select("q  flip-flop");
    Widgets.choose(netlist.getMenu(), "Show Schematic");
    assertEquals(Set.of("q", "r&d", "mux", "p", "b", "s"), schematic.titles());
    assertTrue(
        schematic.tooltipOf(cell("mux")).endsWith("out = in[0] & !in[2]\n    | in[1] & in[2]"));
    assertTrue(schematic.tooltipOf(cell("r&d")).endsWith("out = !in[1]\n    | !in[0]"));

    schematic.doubleClick(schematic.named(Shape.Pin.class, "q.clk[0]"));
    schematic.click(cell("p"));
    schematic.choose("Expand Fan-In");
    schematic.click(cell("q"));
    schematic.choose("Expand Fan-Out to Registers");
    assertEquals(
        Set.of("q", "r&d", "mux", "p", "b", "s", "clk", "a", "y", "out:y"), schematic.titles());
    schematic.assertTidy();
    for (String name : List.of("clk", "mux")) {
      schematic.click(cell(name));
      schematic.choose("Remove");
      assertFalse(schematic.titles().contains(name));
    }
    schematic.choose("Undo");

    schematic.click(cell("mux"));
    Ui.untilEquals(List.of("mux  LUT"), () -> Widgets.textsOf(netlist.getSelection()));
    schematic.choose("Go to Source");
    assertEquals(".names p b s mux", Samples.selectedText());
    select("p  flip-flop");
    Ui.untilEquals(List.of("p"), schematic::selected);

    Ui.view(SchematicView.ID);
    double fit = schematic.viewer().camera().zoom();
    Widgets.press(schematic.canvas(), '+');
    Set<String> cells = schematic.titles();
    Point at = schematic.pixelOf(cell("p"));
    schematic.reopen();
    assertEquals(cells, schematic.titles());
    assertEquals(1.5 * fit, schematic.viewer().camera().zoom(), 1e-6);
    assertEquals(at, schematic.pixelOf(cell("p")));
    assertEquals(List.of("p"), schematic.selected());

    Widgets.choose(select("y  LUT").getMenu(), "Show Schematic");
    assertEquals(Set.of("y", "q", "b"), schematic.titles());
    assertEquals(List.of("y  LUT"), Widgets.textsOf(netlist.getSelection()));
  }

  @Test
  void aLargeFanOutStopsAtTheLimitAndSaysSo() throws Exception {
    design(Samples.ring(320));
    Tree netlist = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Widgets.select(Widgets.item(Widgets.expand(netlist.getItem(0).getItem(0)), "clk"));
    Widgets.choose(netlist.getMenu(), "Show Schematic");
    assertEquals(300, schematic.titles().size());
    assertTrue(schematic.words().contains("300 cells: that is the limit"));
  }
}
