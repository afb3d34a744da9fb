package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.markers.WorkbenchMarkerResolution;
import org.junit.jupiter.api.Test;
import org.kilneda.core.constraint.Check;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Violations as markers, from the run that finds them to the one that does not. */
@WorkbenchTest
class TimingMarkerTest {
  private static final String TOO_FAST = "period = 0.01";

  private static List<IMarker> markersOf(IFile design) throws CoreException {
    return Projects.markers(design.getProject(), TimingMarkers.TYPE).stream()
        .sorted(Comparator.comparing(Samples::messageOf))
        .toList();
  }

  private static List<EndpointSlack> violationsOf(IFile design) {
    return Designs.sessionOf(design)
        .state()
        .flatMap(DesignState::result)
        .orElseThrow()
        .timing(Check.SETUP)
        .violations();
  }

  @Test
  void eachViolatedEndpointIsMarkedOnItsLineWorstFirst() throws Exception {
    IFile design = Samples.counter(TOO_FAST);
    assertEquals(0, Projects.run());

    List<EndpointSlack> violations = violationsOf(design);
    List<IMarker> markers = markersOf(design);
    assertEquals(9, violations.size(), "four flip-flops and five outputs");
    assertEquals(violations.size(), markers.size());
    for (int rank = 0; rank < markers.size(); rank++) {
      IMarker marker = markers.get(rank);
      EndpointSlack slack = violations.get(rank);
      assertEquals(
          Math.round(1000 * slack.slackNs()), marker.getAttribute(TimingMarkers.SLACK_PS, 0));
      assertEquals(slack.start().name(), marker.getAttribute(TimingMarkers.START));
      assertEquals(slack.end().name(), marker.getAttribute(TimingMarkers.END));
      assertEquals("clk", marker.getAttribute(TimingMarkers.CLOCK));
      assertEquals("counter.blif", marker.getResource().getName());
      String line =
          Projects.read((IFile) marker.getResource())
              .lines()
              .toList()
              .get(marker.getAttribute(IMarker.LINE_NUMBER, 0) - 1);
      assertTrue(
          line.startsWith(slack.end().name().startsWith("out:") ? ".outputs" : ".latch"), line);
    }
  }

  @Test
  void markersAreCappedAndTheRestCounted() throws Exception {
    IFile design = Samples.counter(TOO_FAST);
    Projects.write(Projects.beside(design, "counter.blif"), Samples.ring(59));
    assertEquals(0, Projects.run());

    Map<Boolean, List<IMarker>> byKind =
        markersOf(design).stream().collect(Collectors.partitioningBy(TimingMarkers::isPath));
    assertEquals(TimingMarkers.MAX_MARKERS, byKind.get(true).size());
    assertEquals(1, byKind.get(false).size());
    assertTrue(
        Samples.messageOf(byKind.get(false).get(0))
            .startsWith("Timing is missed at 10 more endpoints."));
  }

  @Test
  void markersGoStaleWithAChangeAndAreReplacedByTheNextRun() throws Exception {
    IFile design = Samples.counter(TOO_FAST);
    assertEquals(0, Projects.run());
    assertTrue(
        Samples.messageOf(markersOf(design).get(0))
            .matches("01: -\\d\\.\\d{3} ns at \\S+, on the setup path of clk from \\S+"));

    Widgets.type(Samples.editor(), "period", "50");
    Samples.save();
    assertEquals(
        9,
        markersOf(design).stream()
            .filter(one -> Samples.messageOf(one).startsWith("[stale] 0"))
            .count());
    Ui.untilContains("Stale: counter.kiln changed", () -> Widgets.wordsIn(Samples.editor()));

    assertEquals(0, Projects.run());
    assertEquals(List.of(), markersOf(design));
    Ui.untilContains("timing is met", () -> Widgets.wordsIn(Samples.editor()));
  }

  @Test
  void oneQuickFixDropsManyPathsFromTheNextRun() throws Exception {
    IFile design = Samples.counter(TOO_FAST);
    Projects.write(Projects.beside(design, "counter.blif"), Samples.ring(3));
    assertEquals(0, Projects.run());
    List<IMarker> markers = markersOf(design);
    String spared = markers.get(0).getAttribute(TimingMarkers.END, "");
    IMarker marker = markers.get(1);
    // The first release worded its markers so, and stored the same attributes.
    marker.setAttribute(IMarker.MESSAGE, "Path 02: setup slack is -1.000 ns on clk, from a to b.");

    WorkbenchMarkerResolution fix =
        (WorkbenchMarkerResolution)
            Arrays.stream(IDE.getMarkerHelpRegistry().getResolutions(marker))
                .filter(one -> one.getLabel().contains("false path"))
                .findFirst()
                .orElseThrow();
    assertEquals(markers.size() - 1, fix.findOtherMarkers(markers.toArray(IMarker[]::new)).length);
    fix.run(markers.stream().skip(1).toArray(IMarker[]::new), null);

    Ui.untilEquals("counter.sdc", () -> Ui.page().getActiveEditor().getTitle());
    assertTrue(Samples.selectedText().startsWith("set_false_path"));
    assertEquals(0, Projects.beside(design, "counter.sdc").getHistory(null).length, "one edit");
    assertTrue(Projects.read(design).contains("sdc = counter.sdc\n"));
    assertEquals(0, Projects.run());
    assertEquals(
        List.of(spared), violationsOf(design).stream().map(slack -> slack.end().name()).toList());
    assertEquals(1, markersOf(design).size());
  }

  @Test
  void theResultsOfACommandAreShownAndMarkedUntilTheyAreDeleted() throws Exception {
    IFile design = Samples.counter(TOO_FAST);
    Samples.kiln(
        "run",
        WorkspaceFiles.pathOf(design).toString(),
        "--out",
        Samples.resultsOf(design).toString());
    design.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
    Ui.untilContains("timing is missed at 9 endpoints", () -> Widgets.wordsIn(Samples.editor()));
    Ui.settle();
    assertEquals(9, markersOf(design).size());

    design.getProject().getFolder("counter.results").delete(true, null);
    Ui.untilContains("Not run yet.", () -> Widgets.wordsIn(Samples.editor()));
    Ui.settle();
    assertEquals(List.of(), markersOf(design));
  }

  @Test
  void aHoldViolationSaysWhyItIsLeftAndGoesStaleWithASourcedFile() throws Exception {
    IFile design = Samples.counter();
    IFile board = Projects.beside(design, "board.tcl");
    Projects.write(Projects.beside(design, "counter.blif"), Samples.ring(3));
    Projects.write(board, "set_min_delay 30 -to q1\n");
    Projects.write(
        Projects.beside(design, "counter.sdc"), "create_clock -period 20 clk\nsource board.tcl\n");
    Projects.write(design, "version = 1\ncircuit = counter.blif\nsdc = counter.sdc\n");
    assertEquals(0, Projects.run());
    String message = Samples.messageOf(markersOf(design).get(0));
    assertTrue(
        message.matches("01: -.* ns at q1.*, on the hold path .*\\. It is not repaired: .+"),
        message);

    Projects.write(board, "set_min_delay 0 -to q1\n");
    assertEquals("[stale] " + message, Samples.messageOf(markersOf(design).get(0)));
    Ui.untilContains("Stale: board.tcl changed", () -> Widgets.wordsIn(Samples.editor()));
  }
}
