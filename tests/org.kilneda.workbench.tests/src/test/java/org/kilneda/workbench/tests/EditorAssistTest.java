package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.flow.Floorplans;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.SectionKind;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.assist.DirectiveGrammar;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/**
 * Content assist, hovers and the outline, in design files, SDC and directives. In a text, | is the
 * caret.
 */
@WorkbenchTest
class EditorAssistTest {
  /** Its names need quoting, in Tcl and in XML. */
  private static final String NETLIST =
      """
      .model odd
      .inputs clk d[0] d[1]
      .outputs $q<&>
      .latch d[0] u/r[0] re clk 0
      .latch d[1] u/r[1] re clk 0
      .names u/r[0] u/r[1] $q<&>
      11 1
      .end
      """;

  private static final String CLOCK = "create_clock -name core -period 5 clk\n";

  private IFile design;

  @BeforeEach
  void makeADesign() throws Exception {
    design = Samples.counter();
    Projects.write(Projects.beside(design, "counter.blif"), NETLIST);
    Projects.write(Projects.beside(design, "a #1.sdc"), CLOCK);
    Projects.write(Projects.beside(design, "plan.xml"), "<vpr_constraints></vpr_constraints>");
  }

  private void open(String name) throws CoreException {
    IDE.openEditor(Ui.page(), Projects.beside(design, name), Navigation.SOURCE_EDITOR);
  }

  private static StyledText widget() {
    return Widgets.first(Samples.editor(), StyledText.class);
  }

  private static void write(String text) {
    Samples.document().set(text.replace("|", ""));
    Adapters.adapt(Ui.page().getActiveEditor(), ITextEditor.class)
        .selectAndReveal(text.indexOf('|'), 0);
    Ui.flush();
  }

  private static <T> Optional<T> popup(Class<T> type) {
    return Arrays.stream(Ui.window().getShell().getShells())
        .filter(Shell::isVisible)
        .flatMap(shell -> Widgets.all(shell, type).stream())
        .findFirst();
  }

  /** Opens the list of proposals, and waits for one. */
  private static List<String> proposals(String text, String awaited) {
    write(text);
    Adapters.adapt(Ui.page().getActiveEditor(), ITextEditor.class)
        .getAdapter(ITextOperationTarget.class)
        .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    Supplier<List<String>> listed =
        () -> popup(Table.class).map(table -> Widgets.textsOf(table.getItems())).orElse(List.of());
    Ui.untilContains(
        "<" + awaited.replace("&", "") + ">",
        () ->
            listed.get().stream()
                .map(name -> "<" + name.replace("&", "") + ">")
                .collect(Collectors.joining()));
    return listed.get();
  }

  /** Chooses a proposal, and returns the text with the caret. */
  private static String complete(String text, String choice) {
    int row =
        proposals(text, choice).stream()
            .map(name -> name.replace("&", ""))
            .toList()
            .indexOf(choice.replace("&", ""));
    Table table = popup(Table.class).orElseThrow();
    Widgets.select(table.getItem(row));
    table.notifyListeners(SWT.DefaultSelection, new Event());
    Ui.flush();
    return new StringBuilder(Samples.document().get())
        .insert(widget().getCaretOffset(), '|')
        .toString();
  }

  /** Rests the pointer at the caret, and waits for a hover that has a part. */
  private static void assertHover(String text, String part) {
    write(text);
    // Hovers appear only in the active window.
    Ui.window().getShell().forceActive();
    Point place = widget().getLocationAtOffset(text.indexOf('|'));
    Event event = new Event();
    event.x = place.x + 2;
    event.y = place.y + 2;
    Point earlier = Display.getCurrent().getCursorLocation();
    Display.getCurrent().setCursorLocation(widget().toDisplay(event.x, event.y));
    Ui.flush();
    widget().notifyListeners(SWT.MouseHover, event);
    Ui.untilContains(part, () -> popup(StyledText.class).map(StyledText::getText).orElse(""));
    Display.getCurrent().setCursorLocation(earlier);
    widget().notifyListeners(SWT.MouseDown, new Event());
    Ui.until("the hover to close", () -> popup(StyledText.class).isEmpty());
  }

  /** Checks the rows of the outline, and that the last of them and the caret follow each other. */
  private static void assertOutline(String text, List<String> rows) throws CoreException {
    write(text);
    IEditorPart editor = Ui.page().getActiveEditor();
    Composite view = Ui.view(IPageLayout.ID_OUTLINE);
    Supplier<Tree> tree =
        () ->
            Widgets.all(view, Tree.class).stream()
                .filter(Tree::isVisible)
                .findFirst()
                .orElseThrow();
    Ui.untilEquals(rows, () -> Widgets.textsOf(tree.get().getItems()));
    Widgets.select(tree.get().getItem(rows.size() - 1));
    assertEquals(text.indexOf('|'), widget().getCaretOffset());
    Widgets.select(tree.get().getItem(0));
    assertTrue(widget().getCaretOffset() < text.indexOf('|'));
    Ui.page().activate(editor);
    widget().setCaretOffset(text.indexOf('|') + 1);
    Ui.untilEquals(
        rows.subList(rows.size() - 1, rows.size()),
        () -> Widgets.textsOf(tree.get().getSelection()));
  }

  @Test
  void inSdc() throws Exception {
    open("a #1.sdc");
    assertEquals("set_false_path |", complete("set_fa|", "set_false_path"));
    assertEquals(
        "set_max_delay 1 -datapath_only |", complete("set_max_delay 1 -d|", "-datapath_only"));
    assertEquals(
        CLOCK + "set_input_delay -clock [get_clocks core]|",
        complete(CLOCK + "set_input_delay -clock |", "core"));
    assertEquals(
        "foreach p {a} {\n  get_ports {clk d[*]|}\n}",
        complete("foreach p {a} {\n  get_ports {clk d[|}\n}", "d[*]"));
    assertEquals("get_cells \"u/r\\[1\\]|\"", complete("get_cells \"r|\"", "u/r[1]"));
    String exception = complete(CLOCK + "set_false_path -to q|", "$q<&>");
    assertEquals(CLOCK + "set_false_path -to [get_ports {$q<&>}]|", exception);

    assertHover(exception.replace("|", "").replace("$", "$|"), "Matches 1 port:\n    $q<&>");
    assertHover(
        CLOCK + "set_false_path -from [get_ports d*] \\\n -to {c|ore u/*}",
        "Matches 1 clock:\n    core");
    assertHover(
        "foreach i {1} {\n  set_false_path -to [get_cells u/|r*]\n}",
        "Matches 2 cells:\n    u/r[0]\n    u/r[1]");
    assertHover(
        CLOCK + "set_input_delay -clock core 1 [all_|inputs -no_clocks]", "Matches 2 ports:");
    assertHover("create_clock -period 1 c|lock", "Matches nothing.");
    assertHover("create_|clock", "Options: -period VALUE");
    assertOutline(
        "# No command.\n" + CLOCK + "|set_false_path \\\n  -to x\n",
        List.of(CLOCK.strip(), "set_false_path -to x"));
  }

  @Test
  void inDirectives() throws Exception {
    List<Diagnostic> warnings = new ArrayList<>();
    Floorplan all = Floorplans.read("", whole(DirectiveGrammar.ROOT), warnings::add);
    assertEquals(List.of(), warnings);
    assertEquals(
        SectionKind.VALUES.size(),
        all.getSections().stream().mapToInt(list -> list.getDirectives().size()).sum());

    open("plan.xml");
    String around =
        "<vpr_constraints><partition_list>\n"
            + "<partition name=\"p\">%s</partition>\n"
            + "</partition_list></vpr_constraints>";
    assertEquals(
        around.formatted("<add_atom name_pattern=\"|\"/>"),
        complete(around.formatted("<add_a|"), "add_atom"));
    assertEquals(
        around.formatted("<add_atom is_regex=\"|\"/>"),
        complete(around.formatted("<add_atom |/>"), "is_regex"));
    String atom = around.formatted("<add_atom name_pattern=\"%s\"/>");
    assertEquals(atom.formatted("$q&lt;&amp;>|"), complete(atom.formatted("q|old"), "$q<&>"));
    assertEquals(atom.formatted("^u/|"), complete(atom.formatted("|"), "u"));
    String expression = around.formatted("<add_atom is_regex=\"true\" name_pattern=\"%s\"/>");
    assertEquals(
        expression.formatted("^u/r\\[1\\]$|"), complete(expression.formatted("r|"), "u/r[1]"));

    assertHover(atom.formatted("$|q&lt;&amp;>"), "Matches 1 atom:\n    $q<&>");
    assertHover(
        atom.formatted("^u/").replace("\"p\"", "\"|p\""),
        "Matches 2 atoms:\n    u/r[0]\n    u/r[1]");
    assertOutline(
        around.formatted("</partition>|<partition name=\"q\">"),
        List.of("p : partition", "q : partition"));
  }

  /** Returns an element with all the attributes and the children that are proposed for it. */
  private static String whole(String element) {
    DirectiveGrammar.Rule rule = DirectiveGrammar.ruleOf(element);
    return Stream.concat(rule.required().stream(), rule.optional().stream())
            .map(
                key ->
                    " "
                        + key
                        + "=\""
                        + DirectiveGrammar.choicesOf(key).stream().findFirst().orElse("1")
                        + '"')
            .collect(Collectors.joining("", "<" + element, ">"))
        + rule.children().stream().map(EditorAssistTest::whole).collect(Collectors.joining())
        + "</"
        + element
        + ">";
  }

  @Test
  void inADesignsText() throws Exception {
    Widgets.select(
        Widgets.item(Widgets.first(Samples.editor(), CTabFolder.class).getItems(), "Text"));
    assertEquals("sdc = |", complete("sd|", "sdc"));
    assertEquals("sdc = \"a #1.sdc\"| # mine", complete("sdc = |old.sdc # mine", "a #1.sdc"));
    assertEquals("constraints = plan.xml|", complete("constraints = |", "plan.xml"));
    assertEquals(
        "[options]\nroute.astar-factor = |", complete("[options]\nastar|", "route.astar-factor"));
    assertEquals("[options]\neffort = high|\n", complete("[options]\neffort = h|\n", "high"));
    assertHover("[options]\nse|ed = 1", "Default: 1");
    assertHover("[options]\nseed = ma|ny", "is not a value of option seed");
    assertOutline(
        "circuit = counter.blif # mine\n|[options]\nseed = 1\n",
        List.of("circuit = counter.blif", "[options]"));
  }
}
