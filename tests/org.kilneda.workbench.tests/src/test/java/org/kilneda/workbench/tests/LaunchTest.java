package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.option.Option;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.report.Summary;
import org.kilneda.launch.DesignListener;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.marker.ProblemMarkers;
import org.kilneda.launch.marker.TimingMarkers;
import org.kilneda.launch.run.Execution;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** Starting, configuring and cancelling runs, and what they leave behind. */
@WorkbenchTest
class LaunchTest {
  private static final Pattern SHELL_WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir Path elsewhere;

  private static void inRunConfigurations(
      org.junit.jupiter.api.function.ThrowingConsumer<Shell> work) {
    Ui.inDialog(() -> Widgets.click(Samples.editor(), "Run configurations"), work);
  }

  private static Control tab(Shell dialog, String name) {
    CTabItem tab = Widgets.item(Widgets.first(dialog, CTabFolder.class).getItems(), name);
    Widgets.select(tab);
    return tab.getControl();
  }

  /**
   * Searches the Options tab for a key, and returns the tab, which then has that setting's field.
   */
  private static Control option(Shell dialog, String key) {
    Control options = tab(dialog, "Options");
    Widgets.type(options, "Search", key);
    return options;
  }

  /** Returns the cells of the rows below the groups. */
  private static List<List<String>> rowsOf(Control options) {
    return Arrays.stream(Widgets.first(options, Tree.class).getItems())
        .flatMap(group -> Arrays.stream(group.getItems()))
        .map(row -> IntStream.range(0, 4).mapToObj(row::getText).toList())
        .toList();
  }

  private static String clipboard() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return (String) clipboard.getContents(TextTransfer.getInstance());
    } finally {
      clipboard.dispose();
    }
  }

  @Test
  void anOptionIsFoundAndChangedAndTheFormThenShowsIt() throws Exception {
    IFile design = Samples.counter();
    inRunConfigurations(
        dialog -> {
          assertEquals(
              List.of("Main", "Options", "Common"),
              Widgets.textsOf(Widgets.first(dialog, CTabFolder.class).getItems()));
          assertEquals(
              "1, from the design",
              ((Text) Widgets.field(tab(dialog, "Main"), "Seed")).getMessage());
          Widgets.type(dialog, "Seed", "9");

          Control options = tab(dialog, "Options");

          assertTrue(
              rowsOf(options).stream()
                  .map(row -> row.get(3))
                  .toList()
                  .containsAll(FlowOptions.all().stream().map(Option::key).toList()));

          Widgets.type(options, "Search", "routing LOOK-ahead");
          assertEquals(
              List.of(List.of("Look-ahead weight (A*)", "", "not set", "route.astar-factor")),
              rowsOf(options));
          assertTrue(Widgets.wordsIn(options).contains("The weight of the look-ahead."));
          Widgets.type(options, "Look-ahead weight (A*)", "1.5");
          Widgets.type(option(dialog, "flow"), "Flow preset", "textbook");
          assertTrue(
              rowsOf(option(dialog, "pack.method"))
                  .contains(
                      List.of("Method", "", "textbook, from the textbook flow", "pack.method")));
          Widgets.type(option(dialog, "flow"), "Flow preset", "");

          Widgets.type(options, "Search", "");
          ((Button) Widgets.button(options, "Changed only")).setSelection(true);
          Widgets.click(options, "Changed only");
          assertEquals(
              List.of("9", "1.5"), rowsOf(options).stream().map(row -> row.get(1)).toList());
          assertTrue(
              Widgets.textOf(Widgets.field(tab(dialog, "Main"), "Command line"))
                  .contains("route.astar-factor=1.5"));
          Widgets.click(dialog, "Apply");
        });
    assertTrue(
        Projects.read(Projects.beside(design, "counter.launch"))
            .contains("key=\"org.kilneda.route.astar-factor\" value=\"1.5\""));
    Ui.untilContains(
        "Overridden by the launch \"counter\"", () -> Widgets.wordsIn(Samples.editor()));
    assertTrue(
        Widgets.wordsIn(Samples.editor())
            .contains("Seed: 9, in place of 1\nRouting > Look-ahead weight (A*): 1.5"));

    Projects.beside(design, "counter.launch").delete(true, null);
    Ui.until("the overrides to go", () -> !Widgets.wordsIn(Samples.editor()).contains("Seed: 9"));
  }

  @Test
  void aWrongValueOrAMissingFileIsNamedAndStopsTheRunButton() throws Exception {
    Samples.counter();
    inRunConfigurations(
        dialog -> {
          Control run = Widgets.button(dialog, "Run");
          Widgets.type(tab(dialog, "Main"), "Seed", "many");
          Ui.untilContains("Seed: \"many\"", () -> Widgets.wordsIn(dialog));
          assertFalse(run.isEnabled());
          Widgets.type(dialog, "Seed", "");
          Widgets.type(dialog, "Placer", "analytic+neighbour-serch");
          Ui.untilContains(
              "Placer: There is no placer or step \"neighbour-serch\".",
              () -> Widgets.wordsIn(dialog));
          Widgets.type(dialog, "Placer", "analytic+neighbour-search");
          Ui.untilEquals(true, run::isEnabled);
          Widgets.type(option(dialog, "include"), "Include folders", "/counter; /counter/inc");
          Ui.untilContains(
              "Include folders: There is no folder /counter/inc.", () -> Widgets.wordsIn(dialog));
          Widgets.type(dialog, "Include folders", "");
          Widgets.type(tab(dialog, "Main"), "Timing constraints", "/counter/missing.sdc");
          Ui.untilContains(
              "Timing constraints: There is no file /counter/missing.sdc.",
              () -> Widgets.wordsIn(dialog));
          assertFalse(run.isEnabled());
          Widgets.click(dialog, "Revert");
          Ui.untilEquals(true, run::isEnabled);
          assertEquals("", Widgets.textOf(Widgets.field(dialog, "Timing constraints")));
        });
  }

  @Test
  void theCopiedCommandLineGivesTheSameBytes() throws Exception {
    Shell wizard = Wizards.open(Wizards.EXAMPLE);
    Widgets.select(Widgets.item(Widgets.first(wizard, Table.class).getItems(), "gcd"));
    Widgets.type(wizard, "Project", "my gcd");
    Wizards.finish(wizard);
    IFile design = WorkspaceFiles.root().getProject("my gcd").getFile("gcd.kiln");
    IProcess run =
        Projects.launch(
            () ->
                inRunConfigurations(
                    dialog -> {
                      Widgets.type(tab(dialog, "Main"), "Seed", "9");
                      Widgets.type(dialog, "Channel width", "24");
                      Widgets.type(
                          option(dialog, "route.astar-factor"), "Look-ahead weight (A*)", "1.5");
                      Widgets.type(option(dialog, "skew.method"), "Method", "statistical");
                      Widgets.click(dialog, "Run");
                    }));
    assertEquals(0, Projects.finish(run));
    String saved = Projects.read(Projects.beside(design, "gcd.launch"));
    assertTrue(saved.contains("key=\"org.kilneda.design\" value=\"/my gcd/gcd.kiln\""), saved);

    Widgets.click(Samples.editor(), "Copy the command line");
    List<String> words =
        SHELL_WORD
            .matcher(clipboard())
            .results()
            .map(word -> word.group(word.group(1) == null ? 0 : 1))
            .collect(Collectors.toList());
    assertEquals("kiln", words.remove(0));
    assertTrue(
        words.containsAll(List.of("--seed", "9", "route.astar-factor=1.5")), words::toString);
    assertEquals(
        Samples.resultsOf(design).toString(),
        words.set(words.indexOf("--out") + 1, elsewhere.toString()));
    Samples.kiln(words.toArray(String[]::new));
    assertEquals(
        Samples.stagesIn(elsewhere, "gcd"), Samples.stagesIn(Samples.resultsOf(design), "gcd"));
  }

  @Test
  void runAsRunsACircuitThatHasNoDesign() throws Exception {
    IFile circuit = Projects.beside(Samples.counter(), "ring.blif");
    Projects.write(circuit, Samples.ring(4));
    Tree files = Widgets.first(Ui.view(IPageLayout.ID_PROJECT_EXPLORER), Tree.class);
    ((ISetSelectionTarget) Ui.page().getActivePart())
        .selectReveal(new StructuredSelection(circuit));

    assertEquals(
        0,
        Projects.finish(
            Projects.launch(() -> Widgets.choose(files.getMenu(), "Run As", "1 Kiln Design"))));
    assertTrue(Projects.beside(circuit, "ring.results/ring.route").exists());
  }

  @Test
  void cancellingLeavesTheEarlierResultsWhole() throws Exception {
    IFile design = Samples.counter("period = 0.01");
    assertEquals(0, Projects.run());
    List<String> before = Samples.stagesIn(Samples.resultsOf(design), "counter");
    Widgets.type(Samples.editor(), "seed", "2");
    Samples.save();

    DesignSession session = Designs.sessionOf(design);
    CompletableFuture<Void> stopped = new CompletableFuture<>();
    DesignListener brake =
        new DesignListener() {
          @Override
          public void changed(DesignSession same) {
            // Only the placer is held up.
          }

          @Override
          public void placementFormed(DesignSession same) {
            stopped.join();
          }
        };
    session.addListener(brake);
    IProcess run;
    try {
      run = Projects.launch(() -> Widgets.click(Samples.editor(), "Run"));
      Ui.until("a placement to form", () -> session.formingPlacement().isPresent());
      Ui.untilContains("Running", () -> Widgets.wordsIn(Samples.editor()));
      run.terminate();
    } finally {
      stopped.complete(null);
      session.removeListener(brake);
    }

    assertEquals(Execution.CANCELLED, Projects.finish(run));
    assertEquals(before, Samples.stagesIn(Samples.resultsOf(design), "counter"));
    assertEquals(1, session.history().runs().size());
    assertEquals(9, Projects.markers(design.getProject(), TimingMarkers.TYPE).size());
    assertTrue(session.state().flatMap(DesignState::routing).isPresent());
  }

  @Test
  void anIncrementalRunAfterAnEditKeepsTheResultAndTheConfiguration() throws Exception {
    IFile design = Samples.counter();
    DesignSession session = Designs.sessionOf(design);
    assertEquals(0, Projects.run());
    Projects.write(design, Projects.read(design).replace("seed = 1", "seed = 5"));
    Ui.until("a stale result", () -> session.state().filter(DesignState::isStale).isPresent());

    assertEquals(
        0,
        Projects.finish(
            Projects.launch(() -> Widgets.click(Samples.editor(), "Run incrementally"))));

    Ui.until(
        "a current result", () -> session.state().filter(state -> !state.isStale()).isPresent());
    Map<String, Double> figures =
        Summary.numbersIn(Files.readAllBytes(Samples.resultsOf(design).resolve("summary.json")));
    assertEquals(0, figures.get("incremental.max_displacement"));
    assertEquals(figures.get("incremental.routes"), figures.get("incremental.kept_routes"));
    assertEquals(1, Launches.of(design).size());
    assertEquals("", LaunchSettings.of(Launches.toRun(session)).get("from"));
  }

  @Test
  void aRunThatDoesNotRouteIsMarkedUntilOneDoes() throws Exception {
    IFile design = Samples.counter("channel-width = 2", "route.max-iterations = 2");
    Projects.write(
        Projects.beside(design, "counter.blif"),
        Files.readString(Samples.inCheckout("examples/gcd.blif")));
    assertEquals(Execution.INFEASIBLE, Projects.run());
    assertEquals(
        IMarker.SEVERITY_ERROR,
        design
            .getProject()
            .findMaxProblemSeverity(ProblemMarkers.RUN_TYPE, false, IResource.DEPTH_INFINITE));

    Projects.write(design, "version = 1\ncircuit = counter.blif\n");
    assertEquals(0, Projects.run());
    assertEquals(List.of(), Projects.markers(design.getProject(), ProblemMarkers.RUN_TYPE));
  }

  @Test
  void anErrorInTheConsoleLinksToItsLine() throws Exception {
    IFile design = Samples.counter();
    Projects.write(
        Projects.beside(design, "counter.blif"), Samples.ring(2).replace(".latch q0", ".lunch q0"));
    IProcess run = Projects.launch(() -> Widgets.click(Samples.editor(), "Run"));
    assertEquals(Execution.BAD_INPUT, Projects.finish(run));

    Ui.until(
        "a link",
        () ->
            DebugUITools.getConsole(run) instanceof TextConsole console
                && console.getHyperlinks().length > 0);
    ((TextConsole) DebugUITools.getConsole(run)).getHyperlinks()[0].linkActivated();
    assertEquals(".lunch q0 q1 re clk 0", Samples.selectedText());
  }
}
