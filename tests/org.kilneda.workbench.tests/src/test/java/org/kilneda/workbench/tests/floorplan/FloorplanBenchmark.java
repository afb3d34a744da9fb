package org.kilneda.workbench.tests.floorplan;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.scene.Camera;
import org.kilneda.ui.floorplan.scene.Colouring;
import org.kilneda.ui.floorplan.scene.Scene;
import org.kilneda.ui.selection.ScopeElement;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/**
 * Times the editor on the routed design that the property {@code kiln.design} names. It is no test,
 * and only {@code benchmarks/run floorplan} starts it.
 */
@WorkbenchTest
class FloorplanBenchmark {
  private static final int REPAINTS = 10;
  private static final double ZOOM_STEP = 2;

  private boolean isPainted;

  @Test
  void openAndRepaint() throws Exception {
    Path design = Path.of(System.getProperty("kiln.design"));
    IProject project = WorkspaceFiles.root().getProject("benchmark");
    project.create(null);
    project.open(null);
    IFolder folder = project.getFolder("design");
    folder.createLink(design.getParent().toUri(), IResource.NONE, null);
    DesignSession session = Designs.sessionOf(folder.getFile(design.getFileName().toString()));

    held("open from the files", () -> open(session, "from the files, in a new workbench"));
    useViews(session);
    Ui.page().closeAllEditors(false);
    Ui.settle();
    held("open from memory", () -> open(session, "from memory, as after a run"));

    Hand hand = Hand.onActiveEditor();
    Ui.page().toggleZoom(Ui.page().getActivePartReference());
    Ui.until("the editor to grow", () -> hand.picture().camera().width() > 1200);
    hand.sheet().viewer().getControl().addPaintListener(event -> isPainted = true);
    report("canvas: %d x %d", hand.picture().camera().width(), hand.picture().camera().height());
    report("%12s %12s %12s", "pixels/tile", "median ms", "worst ms");
    Camera fitted = hand.picture().camera();
    for (double pitch = fitted.pitch(); pitch < 4000; pitch *= ZOOM_STEP) {
      double[] millis =
          repaints(
              hand,
              new Camera(
                  fitted.centreX(), fitted.centreY(), pitch, fitted.width(), fitted.height()));
      report("%12.0f %12.1f %12.1f", pitch, millis[millis.length / 2], millis[millis.length - 1]);
    }
    Ui.page().toggleZoom(Ui.page().getActivePartReference());
  }

  /** Reports how long it takes until the device can be edited, and until the routing is on it. */
  private void open(DesignSession session, String how) {
    long start = System.nanoTime();
    Sheet sheet =
        Navigation.openFloorplan(Ui.page(), session, true).orElseThrow().getAdapter(Sheet.class);
    AtomicReference<Scene> painted = new AtomicReference<>();
    sheet
        .viewer()
        .getControl()
        .addPaintListener(event -> painted.set(sheet.picture().scene().orElse(null)));
    Ui.until("the floorplan", () -> painted.get() != null);
    double editable = (System.nanoTime() - start) / 1e9;
    Ui.until("a routing", () -> painted.get().hasRoutes());
    double routed = (System.nanoTime() - start) / 1e9;
    Ui.until("its timing", () -> painted.get().state().routing().isPresent());
    report(
        "open %s: editable after %.2f s, routed after %.2f s, timed after %.2f s",
        how, editable, routed, (System.nanoTime() - start) / 1e9);
  }

  /** Shows each view, selects its first row, and selects the whole design. */
  private static void useViews(DesignSession session) throws Exception {
    for (String id : Ui.kilnViews()) {
      held("show " + id, () -> Ui.view(id));
      for (Table table : Widgets.all(Ui.view(id), Table.class)) {
        if (table.isVisible() && table.getItemCount() > 0) {
          held("  select a row", () -> Widgets.select(table.getItem(0)));
        }
      }
    }
    Hand hand = Hand.open();
    held(
        "select everything",
        () ->
            hand.sheet()
                .select(List.of(new ScopeElement(session.state().orElseThrow(), ScopeTree.TOP))));
  }

  /**
   * Reports the longest that another thread waits for the UI thread, until some work has settled.
   */
  private static void held(String what, Failures.Work work) throws Exception {
    Display display = Display.getCurrent();
    AtomicLong longest = new AtomicLong();
    ScheduledExecutorService prober = Executors.newSingleThreadScheduledExecutor();
    prober.scheduleWithFixedDelay(
        () -> {
          long asked = System.nanoTime();
          display.syncExec(() -> longest.accumulateAndGet(System.nanoTime() - asked, Math::max));
        },
        0,
        2,
        TimeUnit.MILLISECONDS);
    work.run();
    Ui.settle();
    prober.shutdown();
    Ui.until("the last probe", prober::isTerminated);
    report("%-45s UI thread held for %4d ms", what, TimeUnit.NANOSECONDS.toMillis(longest.get()));
  }

  /**
   * Pans under each colouring, with all overlays on and the largest scope selected; sorts the
   * times.
   */
  private double[] repaints(Hand hand, Camera camera) {
    ScopeTree scopes = hand.scene().state().scopes();
    int largest =
        IntStream.range(1, scopes.scopeCount())
            .filter(scope -> 2 * scopes.size(scope) < scopes.size(ScopeTree.TOP))
            .boxed()
            .max(Comparator.comparingInt(scopes::size))
            .orElse(ScopeTree.TOP);
    hand.sheet().select(List.of(new ScopeElement(hand.scene().state(), largest)));
    DoubleStream.Builder millis = DoubleStream.builder();
    for (Colouring colouring : Colouring.values()) {
      repaint(() -> hand.picture().setColouring(colouring));
      for (int i = 0; i < REPAINTS; i++) {
        Camera moved = camera.dragged(7 * i, 5 * i);
        millis.add(repaint(() -> hand.picture().setCamera(moved)));
      }
    }
    return millis.build().sorted().toArray();
  }

  /**
   * Returns the milliseconds from a change until it is painted, with the wait for the next frame.
   */
  private double repaint(Runnable change) {
    Ui.flush();
    long start = System.nanoTime();
    isPainted = false;
    change.run();
    while (!isPainted) {
      Ui.flush();
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static void report(String format, Object... values) {
    System.out.println("floorplan: " + String.format(Locale.ROOT, format, values));
  }
}
