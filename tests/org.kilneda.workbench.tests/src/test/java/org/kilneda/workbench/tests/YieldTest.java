package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.core.variation.VariationSource;
import org.kilneda.flow.EndpointYield;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.YieldResult;
import org.kilneda.flow.report.YieldFigures;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.Theme;
import org.kilneda.ui.views.YieldView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** A design that meets timing nominally but misses its yield target, and its variation file. */
@WorkbenchTest
class YieldTest {
  private static YieldResult statisticsOf(IFile design) {
    return Designs.sessionOf(design)
        .state()
        .flatMap(DesignState::result)
        .flatMap(RunResult::statistics)
        .orElseThrow();
  }

  private static void follow(String label) {
    Widgets.press(
        Widgets.all(Samples.editor(), ImageHyperlink.class).stream()
            .filter(link -> link.getText().equals(label))
            .findFirst()
            .orElseThrow(),
        SWT.CR);
  }

  /** Runs the counter with a period 10 % above its critical path. */
  private static IFile marginal() throws Exception {
    IFile design = Samples.counter("monte-carlo = 2000");
    assertEquals(0, Projects.run());
    Projects.write(
        design,
        Projects.read(design) + "period = " + 1.1 * statisticsOf(design).nominalNs() + "\n");
    assertEquals(0, Projects.run());
    return design;
  }

  @Test
  void theEndpointsAtRiskAreMarkedAndLeadToTheirPaths() throws Exception {
    IFile design = marginal();
    List<EndpointYield> atRisk = statisticsOf(design).atRisk();
    List<IMarker> markers =
        new ArrayList<>(Projects.markers(design.getProject(), TimingMarkers.TYPE));
    markers.sort(Comparator.comparing(Samples::messageOf));

    assertFalse(atRisk.isEmpty());
    assertEquals(atRisk.size() + 1, markers.size());
    assertTrue(
        Samples.messageOf(markers.remove(atRisk.size())).contains("below the target of 99.865 %"));
    for (int rank = 0; rank < atRisk.size(); rank++) {
      IMarker marker = markers.get(rank);
      assertEquals(atRisk.get(rank).nominal().end().name(), marker.getAttribute(TimingMarkers.END));
      assertEquals(IMarker.SEVERITY_WARNING, marker.getAttribute(IMarker.SEVERITY, -1));
      assertTrue(marker.getAttribute(TimingMarkers.SLACK_PS, 0) > 0);
    }
    IDE.openEditor(Ui.page(), markers.get(0));
    Ui.untilEquals("counter floorplan", () -> Ui.page().getActiveEditor().getTitle());
  }

  @Test
  void theViewDrawsTheCurveAndItsPeriodCanBeDragged() throws Exception {
    YieldResult statistics = statisticsOf(marginal());
    Composite view = Ui.view(YieldView.ID);
    Spinner period = Widgets.first(view, Spinner.class);
    Canvas chart = Widgets.first(period.getParent(), Canvas.class);
    Ui.untilEquals(
        (int) Math.round(1000 * statistics.requiredPeriodNs().orElseThrow()), period::getSelection);
    assertEquals(statistics.endpoints().size(), Widgets.first(view, Table.class).getItemCount());

    List<Integer> curve = heightsOf(Theme.bad(chart), chart);
    assertTrue(curve.size() > chart.getSize().x / 2, "the curve spans the chart");
    assertTrue(
        curve.get(curve.size() / 4) > curve.get(curve.size() * 3 / 4) + chart.getSize().y / 3,
        "and rises");

    Event drag = new Event();
    drag.stateMask = SWT.BUTTON1;
    drag.x = chart.getSize().x / 2;
    chart.notifyListeners(SWT.MouseMove, drag);
    double share = statistics.criticalDelay().shareUpTo(period.getSelection() / 1000.0);
    assertEquals(0.5, share, 0.2);
    assertTrue(Widgets.wordsIn(view).contains(YieldFigures.percent(share) + " of chips"));
  }

  /** Returns the lowest y that has a colour, in each column of a canvas that has it. */
  private static List<Integer> heightsOf(Color colour, Canvas canvas) {
    Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    Event paint = new Event();
    paint.gc = new GC(image);
    canvas.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return IntStream.range(0, pixels.width)
        .flatMap(
            x ->
                IntStream.range(0, pixels.height)
                    .filter(
                        y -> pixels.palette.getRGB(pixels.getPixel(x, y)).equals(colour.getRGB()))
                    .max()
                    .stream())
        .boxed()
        .toList();
  }

  @Test
  void theFormMakesEditsAndChecksAVariationFile() throws Exception {
    IFile design = Samples.counter();
    IFile file = Projects.beside(design, "counter.variation");
    // An open floorplan must not take the design's other files for its own.
    Navigation.openFloorplan(Ui.page(), Designs.sessionOf(design), true);
    IDE.openEditor(Ui.page(), design);
    follow("Edit the variation");
    Ui.untilEquals(file.getName(), () -> Ui.page().getActiveEditor().getTitle());
    String original = Projects.read(file);
    assertTrue(Projects.read(design).contains("variation = counter.variation\n"));

    Widgets.type(Samples.editor(), "global", "-0.1");
    Samples.save();
    assertEquals(original.replace("global = 0.045", "global = -0.1"), Projects.read(file));
    IMarker error = Projects.markers(file, ProblemMarkers.TYPE).get(0);
    assertEquals(
        original.lines().toList().indexOf("global = 0.045") + 1,
        error.getAttribute(IMarker.LINE_NUMBER, 0));

    follow("Remove this source");
    Ui.flush();
    follow("Add a speed map");
    Ui.untilContains("x-power", () -> Widgets.wordsIn(Samples.editor()));
    Samples.save();
    assertEquals(0, Projects.run());
    VariationModel model = statisticsOf(design).model();
    assertEquals(List.of("metal"), model.sources().stream().map(VariationSource::name).toList());
    assertEquals(new SpeedMap.Profile(0.1, 0.5, 4, 4), model.speedMap());
  }
}
