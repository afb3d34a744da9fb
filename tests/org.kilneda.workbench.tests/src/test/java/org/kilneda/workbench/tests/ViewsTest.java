package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.Summary;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.launch.run.RunHistory;
import org.kilneda.ui.views.ArchitectureView;
import org.kilneda.ui.views.FiguresView;
import org.kilneda.ui.views.NetlistView;
import org.kilneda.ui.views.RunsView;
import org.kilneda.ui.views.TimingView;
import org.kilneda.ui.views.UtilisationView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** The views after a run, and the selection that links them with Properties. */
@WorkbenchTest
class ViewsTest {
  private static final String NESTED =
      """
      .model top
      .inputs clk a
      .outputs y
      .latch a cpu/alu/sum re clk 0
      .latch cpu/alu/sum cpu/pc re clk 0
      .latch cpu/pc y re clk 0
      .end
      """;

  private IFile design;

  @BeforeEach
  void runANestedCircuit() throws Exception {
    design = Samples.counter("period = 0.01");
    Projects.write(Projects.beside(design, "counter.blif"), NESTED);
    assertEquals(0, Projects.run());
  }

  private RunResult result() {
    return Designs.sessionOf(design).state().flatMap(DesignState::result).orElseThrow();
  }

  private static String properties() {
    Composite view = Ui.controlOf(Ui.page().findView(IPageLayout.ID_PROP_SHEET));
    return Widgets.all(view, Tree.class).stream()
        .filter(Tree::isVisible)
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .map(row -> row.getText(0) + "=" + row.getText(1) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void theNetlistOpensLazilyAndLeadsToTheSource() throws Exception {
    Tree tree = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    TreeItem cpu = Widgets.item(tree.getItem(0).getItems(), "cpu  2 atoms");
    assertTrue(Arrays.stream(cpu.getItems()).allMatch(row -> row.getData() == null));

    TreeItem alu = Widgets.item(Widgets.expand(cpu), "alu");
    Widgets.select(alu);
    Ui.untilContains("Name=cpu/alu\n", ViewsTest::properties);
    Widgets.select(Widgets.item(Widgets.expand(alu), "cpu/alu/sum  flip-flop"));
    Ui.untilContains("Name=cpu/alu/sum\nKind=flip-flop\nBlock=", ViewsTest::properties);
    Widgets.choose(tree.getMenu(), "Go to Source");
    assertEquals(".latch a cpu/alu/sum re clk 0", Samples.selectedText());
  }

  @Test
  void manyAtomsAreCutIntoRangesThatHideNoScope() throws Exception {
    Projects.write(
        Projects.beside(design, "counter.blif"), Samples.ring(300).replace("q7 ", "cpu/q7 "));
    Tree tree = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Ui.untilEquals(
        List.of("cpu  1 atom", "clk \u2026 q248  250 atoms", "q249 \u2026 q299  51 atoms"),
        () -> Widgets.textsOf(tree.getItem(0).getItems()));
  }

  @Test
  void theNetlistIsSearchedByNameAndComesBackAsItWas() throws Exception {
    Composite view = Ui.view(NetlistView.ID);
    Tree tree = Widgets.first(view, Tree.class);
    Widgets.first(view, Text.class).setText("CPU*sum");
    Ui.untilEquals(
        List.of("cpu/alu/sum  flip-flop", "cpu/alu/sum  net, 1 sink"),
        () -> Widgets.textsOf(tree.getItems()));
    view = reopenedNetlist();
    Tree again = Widgets.first(view, Tree.class);
    assertEquals("CPU*sum", Widgets.first(view, Text.class).getText());
    assertEquals(2, again.getItemCount());
    Widgets.first(view, Text.class).setText("");
    assertEquals(List.of("top  6 atoms"), Widgets.textsOf(again.getItems()));

    Widgets.expand(Widgets.item(again.getItem(0).getItems(), "cpu"));
    assertTrue(
        Widgets.item(Widgets.first(reopenedNetlist(), Tree.class).getItem(0).getItems(), "cpu")
            .getExpanded());
  }

  /** Eclipse saves a view that is closed as it does for a restart. */
  private static Composite reopenedNetlist() throws CoreException {
    Ui.page().hideView(Ui.page().findView(NetlistView.ID));
    Composite view = Ui.view(NetlistView.ID);
    Ui.settle();
    return view;
  }

  @Test
  void aPathAndItsEndpointSelectEachOther() throws Exception {
    Tree tree = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Composite timing = Ui.view(TimingView.ID);
    Table paths = Widgets.first(timing, Table.class);
    assertEquals(
        result().timing(Check.SETUP).endpoints().stream()
            .map(one -> Decimals.of(one.slackNs(), 3))
            .toList(),
        Widgets.column(paths, "Slack"));

    Widgets.select(Widgets.item(paths.getItems(), "cpu/pc."));
    Ui.untilEquals(List.of("cpu/pc  flip-flop"), () -> Widgets.textsOf(tree.getSelection()));
    Ui.untilContains("Start=cpu/alu/sum.Q[0]\n", ViewsTest::properties);
    assertTrue(
        Widgets.column(Widgets.all(timing, Table.class).get(1), "Detail").stream()
            .anyMatch(step -> step.contains("cpu/alu/sum")));

    Ui.view(NetlistView.ID);
    Widgets.select(Widgets.item(tree.getItem(0).getItems(), "a  input"));
    Ui.untilEquals(List.of("cpu/alu/sum.D[0]"), () -> Widgets.textsOf(paths.getSelection()));
  }

  @Test
  void theBarsOfTheHistogramShareOutThePaths() throws Exception {
    Composite timing = Ui.view(TimingView.ID);
    Table paths = Widgets.first(timing, Table.class);
    List<String> all = Widgets.column(paths, "End");
    Control histogram = Widgets.first(timing, CTabFolder.class).getItem(0).getControl();

    List<String> barByBar = new ArrayList<>();
    for (press(histogram); paths.getItemCount() < all.size(); press(histogram)) {
      barByBar.addAll(Widgets.column(paths, "End"));
    }
    assertEquals(all, barByBar);
  }

  private static void press(Control histogram) {
    Widgets.press(histogram, SWT.ARROW_RIGHT);
  }

  @Test
  void theArchitectureFollowsAnAtomToItsBlock() throws Exception {
    Tree architecture = Widgets.first(Ui.view(ArchitectureView.ID), Tree.class);
    assertEquals(
        List.of("io", "clb", "ram", "multiplier"),
        Widgets.textsOf(Widgets.item(architecture.getItems(), "Blocks").getItems()).stream()
            .map(String::strip)
            .toList());

    Tree netlist = Widgets.first(Ui.view(NetlistView.ID), Tree.class);
    Widgets.select(Widgets.item(netlist.getItem(0).getItems(), "y  flip-flop"));
    Ui.untilContains("clb", () -> Widgets.textsOf(architecture.getSelection()).toString());
  }

  @Test
  void utilisationAgreesWithTheSummary() throws Exception {
    Table table = Widgets.first(Ui.view(UtilisationView.ID), Table.class);
    Map<String, Double> summary = Summary.of(result()).numbers();
    Function<String, Double> used =
        name -> Double.valueOf(Widgets.item(table.getItems(), name).getText(2));

    assertEquals(summary.get("blocks.clb"), used.apply("clb"));
    assertEquals(3, used.apply("io"));
    assertEquals(3, used.apply("flip-flop"));
    assertEquals(summary.get("wirelength"), used.apply("quad"));
  }

  @Test
  void utilisationIsListedByInstance() throws Exception {
    Tree tree = Widgets.first(Ui.view(UtilisationView.ID), Tree.class);
    TreeItem cpu = Widgets.item(tree.getItem(0).getItems(), "cpu");

    assertEquals("flip-flops", tree.getColumn(2).getText());
    assertEquals("3 (1)", tree.getItem(0).getText(2));
    assertEquals("2 (1)", cpu.getText(2));
    assertEquals("1", Widgets.item(Widgets.expand(cpu), "alu").getText(2));
  }

  @Test
  void everyFigureOfTheSummaryIsListed() throws Exception {
    Table table = Widgets.first(Ui.view(FiguresView.ID), Table.class);
    Map<String, Double> summary = Summary.of(result()).numbers();

    assertEquals(List.copyOf(summary.keySet()), Widgets.column(table, "Key"));
    assertEquals(
        Decimals.of(summary.get("critical_path_ns"), 3),
        Widgets.item(table.getItems(), "Critical path").getText(1));
  }

  @Test
  void runsAreComparedAndCanBeRemoved() throws Exception {
    double first = Summary.of(result()).numbers().get("wirelength");
    Projects.write(Projects.beside(design, "counter.blif"), Samples.ring(40));
    assertEquals(0, Projects.run());
    double second = Summary.of(result()).numbers().get("wirelength");
    Table table = Widgets.first(Ui.view(RunsView.ID), Table.class);

    String change =
        String.format(Locale.ROOT, "%.0f (%+.1f %%)", second, 100 * (second / first - 1));
    assertEquals(List.of(change, Long.toString((long) first)), Widgets.column(table, "Wirelength"));
    Widgets.select(table.getItem(1));
    Widgets.choose(table.getMenu(), "Remove from List");
    assertEquals(List.of(Long.toString((long) second)), Widgets.column(table, "Wirelength"));
    assertEquals(1, new RunHistory(design).runs().size(), "runs that a restart would find");
  }
}
