package org.kilneda.workbench.tests.floorplan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.check.RoutingCheck;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.graph.NodeKind;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.core.routing.Routing;
import org.kilneda.flow.Sources;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.formats.vpr.RoutingGraphReader;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.floorplan.fabric.FabricEditor;
import org.kilneda.ui.floorplan.fabric.Spot;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Each kind of edit, made with the mouse and the form. */
@WorkbenchTest
class FabricEditorTest {
  private FabricEditor editor;
  private IFile xml;

  private void generate(String bidirectional) throws CoreException {
    Wizards.example("gcd");
    Shell wizard = Wizards.open("org.kilneda.ui.fabricWizard");
    Map.of(
            "Project",
            "gcd",
            "arch.k",
            "6",
            "arch.n",
            "4",
            "arch.wires",
            "1+2",
            "arch.fc-in",
            "0.5",
            "arch.fc-out",
            "0.5",
            "arch.bidirectional",
            bidirectional)
        .forEach((label, text) -> Widgets.type(wizard, label, text));
    Wizards.finish(wizard);
    editor = (FabricEditor) Ui.page().getActiveEditor();
    xml = ResourceUtil.getFile(editor.getEditorInput());
  }

  private void edit(Spot spot, String... fields) {
    GraphicalViewer viewer = editor.getAdapter(GraphicalViewer.class);
    GraphicalEditPart part = (GraphicalEditPart) viewer.getEditPartRegistry().get(spot);
    viewer.flush();
    org.eclipse.draw2d.geometry.Point middle = part.getFigure().getBounds().getCenter();
    Hand.click(viewer.getControl(), new Point(middle.x, middle.y), SWT.NONE);
    for (int i = 0; i < fields.length; i += 2) {
      Widgets.type(Ui.controlOf(editor), fields[i], fields[i + 1]);
    }
    Widgets.click(Ui.controlOf(editor), "Apply");
  }

  @Test
  void aRenamedFileIsSavedUnderItsNewName() throws Exception {
    generate("off");
    edit(Spot.channel(FabricEdit.Axis.HORIZONTAL, 2, 2), "mix", "L1:1+L2:3");
    IFile moved = Projects.beside(xml, "other.xml");
    xml.move(moved.getFullPath(), true, null);
    Ui.untilEquals("other.xml", editor::getTitle);
    Ui.page().saveEditor(editor, false);
    assertFalse(xml.exists() || editor.isDirty());
    assertEquals(
        1,
        FabricEditFile.read(
                FabricEditFile.beside(WorkspaceFiles.pathOf(moved)), DiagnosticSink.IGNORE)
            .size());
  }

  private static String nameOf(RoutingGraph graph, int node) {
    String number =
        graph.sides(node) == 0
            ? "" + graph.number(node)
            : FabricEdit.nameOf(
                    graph
                        .device()
                        .tileAt(graph.lowX(node), graph.lowY(node))
                        .pins()
                        .get(graph.number(node)))
                + graph.number(node);
    return graph.kind(node)
        + " "
        + graph.lowX(node)
        + ","
        + graph.lowY(node)
        + " "
        + graph.highX(node)
        + ","
        + graph.highY(node)
        + " "
        + number;
  }

  /** Returns the edges by what they join, which does not depend on how nodes are numbered. */
  private static Map<String, int[]> edgesOf(RoutingGraph graph) {
    Map<String, int[]> edges = new HashMap<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
        edges.put(
            nameOf(graph, node) + " > " + nameOf(graph, graph.target(edge)),
            new int[] {node, graph.target(edge)});
      }
    }
    return edges;
  }

  /** Makes an edit, and checks that it adds or removes edges, but none other than some. */
  private void changesOnly(BiPredicate<RoutingGraph, int[]> isMeant, Spot spot, String... fields) {
    RoutingGraph before = editor.draft().graph();
    edit(spot, fields);
    RoutingGraph after = editor.draft().graph();
    assertNotEquals(
        edgesOf(before).keySet(),
        edgesOf(after).keySet(),
        () -> Widgets.wordsIn(Ui.controlOf(editor)));
    for (RoutingGraph graph : List.of(before, after)) {
      Map<String, int[]> own = edgesOf(graph);
      own.keySet().removeAll(edgesOf(graph == before ? after : before).keySet());
      own.forEach((name, ends) -> assertTrue(isMeant.test(graph, ends), name));
    }
  }

  private static BiPredicate<RoutingGraph, int[]> touching(String pattern) {
    return (graph, ends) ->
        Arrays.stream(ends).anyMatch(node -> nameOf(graph, node).matches(pattern));
  }

  /** Two wires that run side by side could meet in any box that both reach. */
  private static BiPredicate<RoutingGraph, int[]> inBoxes(BiPredicate<Integer, Integer> at) {
    return (graph, ends) ->
        IntStream.range(0, 49)
            .filter(box -> at.test(box / 7, box % 7))
            .anyMatch(
                box ->
                    Arrays.stream(ends).allMatch(node -> reaches(graph, node, box / 7, box % 7)));
  }

  private static boolean reaches(RoutingGraph graph, int wire, int x, int y) {
    int across = graph.kind(wire) == NodeKind.CHANX ? 1 : 0;
    return graph.isWire(wire)
        && x >= graph.lowX(wire) - across
        && x <= graph.highX(wire)
        && y >= graph.lowY(wire) - 1 + across
        && y <= graph.highY(wire);
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "on"})
  void eachEditChangesOnlyWhatItIsForAndADesignRoutesOnTheResult(String bidirectional)
      throws Exception {
    generate(bidirectional);
    String generated = Projects.read(xml);

    changesOnly(touching("[IO]PIN 2,3 .*"), new Spot(FabricEdit.Kind.BLOCK, 2, 3, ""), "turn", "1");
    changesOnly(
        touching("IPIN 3,3 3,3 I\\[14].*"),
        new Spot(FabricEdit.Kind.BLOCK, 3, 3, ""),
        "inputs",
        "14");
    changesOnly(
        touching("OPIN 2,2 2,2 O\\[1].*"),
        new Spot(FabricEdit.Kind.PIN, 2, 2, "O[1]"),
        "tracks",
        "all",
        "side",
        "left");
    changesOnly(
        touching("IPIN .* I\\[1?[02468]].*"),
        new Spot(FabricEdit.Kind.PIN, 1, 1, "I[0]"),
        "for",
        "all",
        "pins",
        "I[even]",
        "tracks",
        "all");
    changesOnly(
        inBoxes((x, y) -> x == 3 && y == 2),
        new Spot(FabricEdit.Kind.SWITCH_BOX, 3, 2, ""),
        "pattern",
        "full");
    changesOnly(
        inBoxes((x, y) -> (x + y) % 2 == 0),
        new Spot(FabricEdit.Kind.SWITCH_BOX, 1, 1, ""),
        "for",
        "alternate",
        "pattern",
        "universal");
    // The wires that cross a channel share its multiplexers, but nothing outside its boxes may
    // change.
    changesOnly(
        touching("CHANX \\d,2 .*").or(inBoxes((x, y) -> y == 2)),
        Spot.channel(FabricEdit.Axis.HORIZONTAL, 4, 2),
        "mix",
        "L1",
        "width",
        "0.7");

    exportsWhatIsShown();
    assertEquals(generated, Projects.read(xml));
    routesADesign();
  }

  private void exportsWhatIsShown() {
    Widgets.click(Ui.controlOf(editor), "Export Routing Graph");
    Ui.settle();
    RoutingGraph shown = editor.draft().graph();
    RoutingGraph exported =
        RoutingGraphReader.read(
            WorkspaceFiles.pathOf(Projects.beside(xml, "fabric.rr_graph.xml")),
            shown.device().fabric(),
            (width, height, where) -> shown.device(),
            DiagnosticSink.IGNORE);
    assertEquals(edgesOf(shown).keySet(), edgesOf(exported).keySet());
  }

  private void routesADesign() throws Exception {
    assertEquals(
        0,
        Projects.finish(
            Projects.launch(
                () ->
                    Ui.inDialog(
                        () -> Widgets.click(Ui.controlOf(editor), "Run a Design..."),
                        dialog -> {
                          Ui.until(
                              "the designs",
                              () -> Widgets.first(dialog, Table.class).getSelectionCount() > 0);
                          Widgets.select(
                              Widgets.item(
                                  Widgets.first(dialog, Table.class).getItems(), "/gcd/gcd.kiln"));
                          Widgets.click(dialog, "OK");
                        }))));
    Routing routing =
        Designs.sessionOf(Projects.beside(xml, "gcd.kiln"))
            .state()
            .orElseThrow()
            .routing()
            .orElseThrow();
    assertEquals(7, routing.graph().device().fabric().irregularity().edits().size());
    assertEquals(List.of(), RoutingCheck.check(routing));
  }

  @Test
  void whatXmlCanSayIsSavedThereAndAllCanBeUndone() throws Exception {
    generate("off");
    Set<String> first = edgesOf(editor.draft().graph()).keySet();
    CommandStack history = editor.getAdapter(CommandStack.class);

    edit(new Spot(FabricEdit.Kind.SWITCH_BOX, 2, 2, ""), "pattern", "full");
    edit(new Spot(FabricEdit.Kind.SWITCH_BOX, 1, 1, ""), "for", "all", "pattern", "subset");
    edit(new Spot(FabricEdit.Kind.BLOCK, 2, 2, ""), "for", "all", "inputs", "20");
    edit(Spot.channel(FabricEdit.Axis.VERTICAL, 2, 2), "for", "all", "axis", "both", "mix", "L9");
    assertTrue(Widgets.wordsIn(Ui.controlOf(editor)).contains("no segment \"L9\""));
    edit(Spot.channel(FabricEdit.Axis.VERTICAL, 2, 2), "mix", "L1:1+L2:3");
    editor.doSave(new NullProgressMonitor());

    Fabric saved = Sources.fabricOf(WorkspaceFiles.pathOf(xml).toString(), DiagnosticSink.IGNORE);
    assertEquals(
        List.of(Fabric.SwitchBox.SUBSET, 25, 0.75),
        List.of(
            saved.switchBox(),
            saved.blockTypes().get(1).externalPinCount(),
            saved.segments().get(1).frequency()));
    assertFalse(Projects.beside(xml, "fabric.edits").exists());
    Set<String> last = edgesOf(editor.draft().graph()).keySet();
    IntStream.range(0, 4)
        .forEach(
            any ->
                editor
                    .getEditorSite()
                    .getActionBars()
                    .getGlobalActionHandler(ActionFactory.UNDO.getId())
                    .run());
    assertEquals(first, edgesOf(editor.draft().graph()).keySet());
    assertTrue(editor.isDirty());
    IntStream.range(0, 4).forEach(any -> history.redo());
    assertEquals(last, edgesOf(editor.draft().graph()).keySet());
    assertFalse(editor.isDirty());
  }
}
