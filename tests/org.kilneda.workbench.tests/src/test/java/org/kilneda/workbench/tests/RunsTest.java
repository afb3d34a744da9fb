package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.Placement;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.report.Decimals;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.launch.KeptRun;
import org.kilneda.launch.RunComparison;
import org.kilneda.launch.RunStore;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.launch.run.Execution;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.ui.DesignStatus;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.views.ComparisonView;
import org.kilneda.ui.views.RunsView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Runs are kept with their inputs, and can be reopened and compared. */
@WorkbenchTest
class RunsTest {
  private static DesignState stateOf(IFile design) {
    return Designs.sessionOf(design).state().orElseThrow();
  }

  private static Map<String, Double> slacksOf(IFile design) {
    return stateOf(design).result().orElseThrow().timing(Check.SETUP).endpoints().stream()
        .collect(Collectors.toMap(end -> end.end().name(), EndpointSlack::slackNs));
  }

  private static Map<String, List<Integer>> tilesOf(IFile design) {
    Placement placement = stateOf(design).placement().orElseThrow();
    Packing packing = placement.netlist().packing();
    return IntStream.range(0, packing.circuit().atomCount())
        .boxed()
        .collect(
            Collectors.toMap(
                packing.circuit()::atomName,
                atom ->
                    List.of(
                        placement.x(packing.blockOf(atom)), placement.y(packing.blockOf(atom)))));
  }

  private static Table runs() throws PartInitException {
    return Widgets.first(Ui.view(RunsView.ID), Table.class);
  }

  private static void choose(int row, String item) throws PartInitException {
    Widgets.select(runs().getItem(row));
    Widgets.choose(runs().getMenu(), item);
    Ui.settle();
  }

  /** Drops all that is in memory, as a restart does. */
  private static void reopen(IFile design) throws CoreException {
    design.getProject().close(null);
    Ui.settle();
    design.getProject().open(null);
    IDE.openEditor(Ui.page(), design);
    Ui.settle();
    Designs.sessionOf(design).await(new NullProgressMonitor());
    Ui.settle();
  }

  private static IFile constrained(String period) throws Exception {
    IFile design = Samples.counter();
    Projects.write(Projects.beside(design, "a.sdc"), "create_clock -period " + period + " clk\n");
    Projects.write(design, "version = 1\ncircuit = counter.blif\nsdc = a.sdc\n");
    assertEquals(0, Projects.run());
    return design;
  }

  @Test
  void anEarlierRunOpensAsItWasAfterAllItsInputsHaveChanged() throws Exception {
    IFile design = constrained("1");
    Map<String, Double> first = slacksOf(design);
    Projects.write(Projects.beside(design, "counter.blif"), Samples.ring(5));
    Projects.write(Projects.beside(design, "a.sdc"), "create_clock -period 0.1 clk\n");
    assertEquals(0, Projects.run());
    assertEquals(List.of("on show", "kept"), Widgets.column(runs(), "Files"));

    choose(1, "Open");
    assertEquals(first, slacksOf(design));
    assertEquals(List.of("kept", "on show"), Widgets.column(runs(), "Files"));
    DesignSession session = Designs.sessionOf(design);
    String title = session.history().runs().get(1).title();
    assertTrue(Widgets.wordsIn(Ui.view(RunsView.ID)).contains("Kept run " + title));
    assertEquals(
        Optional.of(WorkspaceFiles.pathOf(Projects.beside(design, "a.sdc"))),
        stateOf(design).request().input(InputRole.SDC),
        "where edits go");

    IMarker late = Projects.markers(design.getProject(), TimingMarkers.TYPE).get(0);
    List<PathElement> opened = new ArrayList<>();
    Navigation.withPathOf(late, opened::add);
    Ui.until("the marker's path", () -> !opened.isEmpty());
    assertEquals(late.getAttribute(TimingMarkers.END), opened.get(0).end());
    assertFalse(session.showsEarlierRun());

    Projects.write(Projects.beside(design, "counter.blif"), Samples.ring(6));
    Navigation.withPathOf(late, opened::add);
    Ui.until("its path in the kept run", () -> opened.size() == 2);
    assertEquals(opened.get(0).path().slackNs(), opened.get(1).path().slackNs());

    Projects.write(
        Projects.beside(design, "counter.blif"),
        Files.readString(Samples.inCheckout("examples/counter.blif")));
    Projects.write(design, Projects.read(design) + "[options]\nchannel-width = 2\n");
    assertEquals(Execution.INFEASIBLE, Projects.run());
    assertTrue(DesignStatus.of(session).text().startsWith("The last run has failed."));

    choose(1, "Open");
    KeptRun copy = session.history().runs().get(1).copy();
    Navigation.openSource(Ui.page(), Location.of(copy.design()));
    IEditorPart source = Ui.page().getActiveEditor();
    IEditorInput input = source.getEditorInput();
    choose(1, "Remove from List");
    assertFalse(Files.exists(copy.store()));
    Ui.page().activate(source);
    Ui.until("the copy's editor to close", () -> Ui.page().findEditor(input) == null);
    assertFalse(session.showsEarlierRun());
  }

  @Test
  void aComparisonHasTheMovesTheSlacksAndTheSettingsAndHoldsTheWidth() throws Exception {
    IFile design = constrained("1");
    Map<String, Double> before = slacksOf(design);
    Map<String, List<Integer>> tiles = tilesOf(design);
    String width = Widgets.column(runs(), "Channel width").get(0);
    Projects.write(Projects.beside(design, "a.sdc"), "create_clock -period 3 clk\n");
    Projects.write(design, Projects.read(design) + "[options]\nseed = 7\nchannel-width = 90\n");
    assertEquals(0, Projects.run());
    assertEquals("90 (vs " + width + ")", Widgets.column(runs(), "Channel width").get(0));

    choose(0, "Compare with the Run Before");
    Composite view = Ui.view(ComparisonView.ID);
    Table differences = Widgets.all(view, Table.class).get(0);
    assertEquals(
        Set.of("seed", "channel-width", "a.sdc"),
        Set.copyOf(Widgets.column(differences, "What differs").subList(0, 3)));
    RunComparison comparison = Designs.sessionOf(design).comparison().orElseThrow();
    Table slacks = Widgets.all(view, Table.class).get(1);
    String end = Widgets.column(slacks, "Endpoint").get(0);
    assertEquals(
        Decimals.of(slacksOf(design).get(end) - before.get(end), 3),
        Widgets.column(slacks, "Gain").get(0));
    Packing packing = stateOf(design).result().orElseThrow().packing();
    Map<String, List<Integer>> now = tilesOf(design);
    for (int block = 0; block < packing.blockCount(); block++) {
      if (packing.cluster(block).atoms().length == 1) {
        String atom = packing.circuit().atomName(packing.cluster(block).atoms()[0]);
        RunComparison.Move move =
            new RunComparison.Move(block, tiles.get(atom).get(0), tiles.get(atom).get(1));
        assertEquals(
            !tiles.get(atom).equals(now.get(atom)), comparison.moves().contains(move), atom);
      }
    }
    assertFalse(comparison.moves().isEmpty());

    assertTrue(
        Widgets.wordsIn(view).contains("The channel width changed from " + width + " to 90."));
    Widgets.click(view, "Hold at " + width);
    assertTrue(Projects.read(design).contains("channel-width = " + width + "\n"));
  }

  @Test
  void holdingADeviceReplacesOneThatStandsAmongTheOptions() throws Exception {
    IFile design = Samples.counter("grid = 6x6");
    DesignEdits.hold(Designs.sessionOf(design), FlowOptions.GRID, "7x7");
    assertEquals(
        List.of("grid = 7x7"),
        Projects.read(design).lines().filter(line -> line.startsWith("grid")).toList());
  }

  @Test
  void pathsAndMarkersAgreeOnAStaleResultThatIsReadAgainWhetherOrNotItIsKept() throws Exception {
    IFile design = constrained("0.5");
    Map<String, Double> asRun = slacksOf(design);
    Projects.write(Projects.beside(design, "a.sdc"), "create_clock -period 0.25 clk\n");
    reopen(design);
    assertEquals(asRun, slacksOf(design));
    assertMarkersAgree(design);

    IViewSite site = Ui.page().showView(RunsView.ID).getViewSite();
    try {
      Ui.inDialog(
          () ->
              ((ActionContributionItem) site.getActionBars().getMenuManager().getItems()[0])
                  .getAction()
                  .run(),
          dialog -> {
            Widgets.first(dialog, Text.class).setText("0");
            Widgets.click(dialog, "OK");
          });
      Ui.settle();
      assertFalse(Designs.sessionOf(design).history().runs().get(0).isKept());
      reopen(design);
    } finally {
      RunStore.setBudgetMib(RunStore.DEFAULT_BUDGET_MIB);
    }
    assertNotEquals(asRun, slacksOf(design));
    assertMarkersAgree(design);
    assertTrue(DesignStatus.of(Designs.sessionOf(design)).text().contains("as they are now"));
  }

  private static void assertMarkersAgree(IFile design) throws CoreException {
    List<IMarker> markers = Projects.markers(design.getProject(), TimingMarkers.TYPE);
    assertFalse(markers.isEmpty());
    for (IMarker marker : markers) {
      assertEquals(
          Math.round(1000 * slacksOf(design).get(marker.getAttribute(TimingMarkers.END, ""))),
          marker.getAttribute(TimingMarkers.SLACK_PS, 0));
      assertTrue(Samples.messageOf(marker).startsWith("[stale]"));
    }
  }
}
