package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.ui.views.TimingView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** The Timing Paths view against {@code kiln timing}, on a design with two clocks. */
@WorkbenchTest
class TimingBrowserTest {
  private static final String CIRCUIT =
      """
      .model top
      .inputs fast slow in
      .outputs out
      .latch in cpu/a re fast 0
      .latch cpu/a cpu/b re fast 0
      .names cpu/a cpu/b cpu/alu/and
      11 1
      .latch cpu/alu/and cpu/alu/carry re fast 0
      .names cpu/alu/and cpu/alu/sum cpu/alu/xor
      10 1
      01 1
      .latch cpu/alu/xor cpu/alu/sum re fast 0
      .names cpu/alu/sum cpu/alu/carry out uart/next
      111 1
      .latch uart/next uart/shift re slow 0
      .latch uart/shift out re slow 0
      .end
      """;
  private static final String SDC =
      """
      create_clock -period 0.1 fast
      create_clock -period 20 slow
      set_clock_latency -source 0.05 slow
      """;
  private static final List<String> FIGURES =
      List.of("Delay", "Start", "End", "Slack", "Logic", "Local", "Routing", "Skew");
  private static final Pattern PATH =
      Pattern.compile(
          "(?s)ath \\d+: (\\S+) ns\\s+from (\\S+)\\s+to +(\\S+).*?(\\S+) +slack.*?logic"
              + " (\\S+).*?blocks (\\S+).*?routing (\\S+).*?skew (\\S+)");

  private IFile design;
  private Composite view;

  @BeforeEach
  void runTheDesign() throws Exception {
    design = Samples.counter();
    Projects.write(Projects.beside(design, "counter.blif"), CIRCUIT);
    Projects.write(Projects.beside(design, "counter.sdc"), SDC);
    Projects.write(design, "version = 1\ncircuit = counter.blif\nsdc = counter.sdc\n");
    assertEquals(0, Projects.run());
    view = Ui.view(TimingView.ID);
    Ui.settle();
  }

  /** The view outlives a test. */
  @AfterEach
  void resetTheView() {
    press("Setup");
    if (paths().getSortColumn() != Widgets.item(paths().getColumns(), "Slack")) {
      sortBy("Slack");
    }
    tab("Histogram");
  }

  @Test
  void itAnswersAsTheCommandDoes() {
    assertListsAs();
    type("From", "cpu/a");
    assertListsAs("--from", "cpu/a");
    type("Through", "cpu/alu/and > [get_nets cpu/alu/xor]");
    assertListsAs(
        "--from", "cpu/a", "--through", "cpu/alu/and", "--through", "[get_nets cpu/alu/xor]");
    press("Clear");
    type("To", "cpu/alu/*");
    Widgets.first(view, Spinner.class).setSelection(3);
    Widgets.first(view, Spinner.class).notifyListeners(SWT.Modify, new Event());
    assertListsAs("--to", "cpu/alu/*", "--per-endpoint", "3");
    assertEquals(5, paths().getItemCount());
    press("Hold");
    assertListsAs("--to", "cpu/alu/*", "--per-endpoint", "3", "--hold");
    press("Setup");

    type("To", "nowhere&else");
    assertTrue(Widgets.wordsIn(view).contains("\"nowhere&else\" matches nothing"));
    assertEquals(0, paths().getItemCount());
    press("Clear");

    Table crossings = (Table) tab("Crossings");
    assertEquals(
        Pattern.compile("(?m)^ *(\\S+) +(\\S+) +(\\d+) +(\\d+) +\\S+ -> ")
            .matcher(command("--crossings"))
            .results()
            .map(TimingBrowserTest::groupsOf)
            .toList(),
        rowsOf(crossings, List.of("Setup", "Hold", "Ends", "Timed")));
    Widgets.select(Widgets.item(crossings.getItems(), "slow"));
    assertListsAs("--from", "[get_clocks slow]", "--to", "[get_clocks slow]");
    Widgets.select(Widgets.item(crossings.getItems(), "fast \u2192 slow"));
    assertListsAs("--from", "[get_clocks fast]", "--to", "[get_clocks slow]");
    assertEquals("fast \u2192 slow", Widgets.textOf(Widgets.field(view, "Clock")));

    assertEquals(
        List.of(
            List.of("out:out.outpad[0]", "it has no output delay"),
            List.of("cpu/a.D[0]", "an input has no input delay"),
            List.of("in.inpad[0]", "an input has no input delay")),
        rowsOf((Table) tab("Unconstrained (3)"), List.of("Pin", "Cause")));
  }

  @Test
  void pathsAreGroupedSortedAndNarrowedAndStaySoOverARestart() throws Exception {
    Table instances = (Table) tab("Instances");
    List<Double> inAlu = slacksIn(command("--to", "cpu/alu/*"));
    List<String> alu =
        rowsOf(instances, List.of("Instance", "Worst", "Total", "Failing", "Paths")).stream()
            .filter(row -> row.get(0).equals("cpu/alu"))
            .findFirst()
            .orElseThrow();
    assertEquals(inAlu.get(0), Double.parseDouble(alu.get(1)));
    assertEquals(inAlu.get(0) + inAlu.get(1), Double.parseDouble(alu.get(2)), 0.0015);
    assertEquals(List.of("2", "2"), alu.subList(3, 5));

    for (String title : List.of("Logic", "Routing", "Skew", "Levels")) {
      sortBy(title);
      List<Double> shown = Widgets.column(paths(), title).stream().map(Double::valueOf).toList();
      assertEquals(shown.stream().sorted(Comparator.reverseOrder()).toList(), shown, title);
    }
    sortBy("Levels");
    type("Name", "ALU/*.d");
    assertEquals(List.of("cpu/alu/carry.D[0]", "cpu/alu/sum.D[0]"), Widgets.column(paths(), "End"));
    type("Name", "cpu");
    type("From", "fast");
    press("Hold");
    Widgets.select(Widgets.item(instances.getItems(), "cpu/alu"));
    assertEquals(2, paths().getItemCount());
    Widgets.select(Widgets.item(paths().getItems(), "cpu/alu/sum"));
    String words = Widgets.wordsIn(view);
    List<List<String>> rows = rowsOf(paths(), FIGURES);

    Tree netlist =
        Widgets.first(
            Ui.controlOf(Ui.page().showView(NetlistView.ID, null, IWorkbenchPage.VIEW_VISIBLE)),
            Tree.class);

    Widgets.select(paths().getSelection()[0]);
    Ui.untilContains("cpu/alu/sum", () -> Widgets.textsOf(netlist.getSelection()).toString());

    // Eclipse saves a view that is closed as it does at a restart.
    Ui.page().hideView(Ui.page().findView(NetlistView.ID));
    Ui.page().hideView(Ui.page().findView(TimingView.ID));
    Tree reopened = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Ui.untilContains("cpu/alu/sum", () -> Widgets.textsOf(reopened.getSelection()).toString());
    view = Ui.view(TimingView.ID);
    Ui.settle();

    assertEquals(words, Widgets.wordsIn(view));
    assertEquals(rows, rowsOf(paths(), FIGURES));
    assertEquals("Instances", Widgets.first(view, CTabFolder.class).getSelection().getText());
    assertEquals(List.of("cpu/alu/sum.D[0]"), Widgets.textsOf(paths().getSelection()));

    IFile other = Projects.beside(design, "other.kiln");
    Projects.write(other, Projects.read(design));
    IDE.openEditor(Ui.page(), other);
    Ui.untilEquals("", () -> Widgets.textOf(Widgets.field(view, "From")));
    IDE.openEditor(Ui.page(), design);
    Ui.untilEquals("fast", () -> Widgets.textOf(Widgets.field(view, "From")));
  }

  @Test
  void theFixesOfTheMenuApplyToAllSelectedPaths() throws Exception {
    type("To", "cpu/alu/*");
    paths().selectAll();
    Ui.inDialog(
        () -> Widgets.choose(paths().getMenu(), "Declare a multicycle path"),
        dialog -> {
          Widgets.first(dialog, Text.class).setText("1");
          assertFalse(Widgets.button(dialog, "OK").isEnabled());
          Widgets.first(dialog, Text.class).setText("50");
          Widgets.click(dialog, "OK");
        });
    Ui.settle();
    type("To", "cpu/b");
    paths().selectAll();
    Widgets.choose(paths().getMenu(), "Declare a false path");
    Ui.settle();

    assertEquals(
        SDC.lines().count() + 5,
        Projects.read(Projects.beside(design, "counter.sdc")).lines().count());
    String sdc = WorkspaceFiles.pathOf(Projects.beside(design, "counter.sdc")).toString();
    assertEquals(List.of(), slacksIn(command("--sdc", sdc, "--to", "cpu/b")));
    assertEquals(
        2,
        slacksIn(command("--sdc", sdc, "--to", "cpu/alu/*", "--per-endpoint", "9")).stream()
            .filter(slack -> slack > 3)
            .count());
    assertTrue(slacksIn(command("--sdc", sdc, "--hold")).get(0) > -1, "the hold edges stay");

    type("To", "cpu/alu/*");
    paths().selectAll();
    Widgets.choose(paths().getMenu(), "Confine");
    Ui.until("the region", () -> Ui.page().getActiveEditor().isDirty());
    Samples.save();
    String directives = Projects.read(Projects.beside(design, "counter.constraints.xml"));
    assertTrue(
        directives.contains("cpu/alu/sum") && directives.contains("cpu/alu/carry"), directives);
  }

  private void assertListsAs(String... flags) {
    Ui.settle();
    List<List<String>> expected =
        PATH.matcher(command(flags)).results().map(TimingBrowserTest::groupsOf).toList();
    assertFalse(expected.isEmpty());
    assertEquals(expected, rowsOf(paths(), FIGURES));
  }

  private String command(String... flags) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    Stream<String> start =
        Stream.of(
            "timing",
            WorkspaceFiles.pathOf(design).toString(),
            "--results",
            Samples.resultsOf(design).toString());
    int code =
        org.kilneda.cli.Main.run(
            Stream.concat(start, Stream.of(flags)).toArray(String[]::new), out, out);
    assertEquals(0, code, () -> printed.toString(StandardCharsets.UTF_8));
    return printed.toString(StandardCharsets.UTF_8);
  }

  private static List<Double> slacksIn(String answer) {
    return PATH.matcher(answer)
        .results()
        .map(path -> Double.valueOf(groupsOf(path).get(FIGURES.indexOf("Slack"))))
        .toList();
  }

  private static List<String> groupsOf(java.util.regex.MatchResult match) {
    return IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group).toList();
  }

  private static List<List<String>> rowsOf(Table table, List<String> titles) {
    return IntStream.range(0, table.getItemCount())
        .mapToObj(
            row -> titles.stream().map(title -> Widgets.column(table, title).get(row)).toList())
        .toList();
  }

  private Table paths() {
    return Widgets.first(view, Table.class);
  }

  private void type(String field, String text) {
    Widgets.type(view, field, text);
    Ui.settle();
  }

  private void sortBy(String title) {
    Widgets.item(paths().getColumns(), title).notifyListeners(SWT.Selection, new Event());
    Ui.settle();
  }

  /** Shows a tab, and returns its table if it has one. */
  private Control tab(String title) {
    CTabItem tab = Widgets.item(Widgets.first(view, CTabFolder.class).getItems(), title);
    Widgets.select(tab);
    return Widgets.all(tab.getControl(), Control.class).stream()
        .reduce((outer, inner) -> inner)
        .orElseThrow();
  }

  /** Presses a button of the view's tool bar. */
  private static void press(String label) {
    IViewPart part = Ui.page().findView(TimingView.ID);
    IAction action =
        Arrays.stream(part.getViewSite().getActionBars().getToolBarManager().getItems())
            .map(item -> ((ActionContributionItem) item).getAction())
            .filter(one -> one.getText().strip().startsWith(label))
            .findFirst()
            .orElseThrow();
    if (action.getStyle() == IAction.AS_RADIO_BUTTON) {
      action.setChecked(true);
    }
    action.run();
    Ui.settle();
  }
}
