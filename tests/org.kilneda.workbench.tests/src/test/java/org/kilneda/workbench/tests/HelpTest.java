package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kilneda.launch.Designs;
import org.kilneda.launch.run.Launches;
import org.kilneda.ui.help.Address;
import org.kilneda.ui.help.Manual;
import org.kilneda.ui.help.ManualView;
import org.kilneda.ui.help.Topics;
import org.kilneda.workbench.tests.driver.Themes;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** The manual in the workbench, as it is reached from the Help menu and with F1. */
@WorkbenchTest
class HelpTest {
  @AfterEach
  void closeTheManual() {
    Ui.page().hideView(Ui.page().findView(ManualView.ID));
  }

  @Test
  void everyPartHasAPageThatExists() {
    List<String> parts =
        Stream.of("org.eclipse.ui.views", "org.eclipse.ui.editors")
            .map(Platform.getExtensionRegistry()::getConfigurationElementsFor)
            .flatMap(Arrays::stream)
            .filter(part -> part.getContributor().getName().startsWith("org.kilneda."))
            .filter(part -> part.getAttribute("class") != null)
            .map(part -> part.getAttribute("id"))
            .toList();

    assertTrue(parts.contains(ManualView.ID));
    assertEquals(
        List.of(),
        parts.stream().filter(id -> Topics.of(id).filter(Manual::has).isEmpty()).toList());
    assertEquals(List.of(), Topics.others().stream().filter(one -> !Manual.has(one)).toList());
    assertFalse(Manual.has(Address.of("ide.md#no-such-heading")));
  }

  @Test
  void theManualIsBrowsedAndSearched() throws Exception {
    Widgets.choose(Ui.window().getShell().getMenuBar(), "Help", "Kiln Manual");
    Composite view = Ui.controlOf(Ui.page().getActivePart());
    StyledText page = Widgets.first(view, StyledText.class);
    untilTopIs("The Kiln manual", page);
    assertTrue(page.getText().contains("\nTutorial\t"));

    click(page, "research");
    untilTopIs("Research", page);
    click(page, "Studies");
    Ui.until("another page", () -> !page.getText().startsWith("The Kiln manual"));
    String studies = page.getLine(0);
    press(view, "Back");
    Ui.untilEquals("The Kiln manual", () -> page.getLine(0));
    assertTrue(page.getTopIndex() > 0, "the page is where it was left");
    press(view, "Forward");
    untilTopIs(studies, page);

    press(view, "Contents");
    untilTopIs("The Kiln manual", page);
    click(page, "Contributing");
    Ui.untilContains("See CONTRIBUTING.md in Kiln's source code.", page::getText);

    search(view, "*no* [such](word)");
    Ui.untilContains("No section has \"*no* [such](word)\".", page::getText);
    search(view, "REPAIR hold");
    Ui.untilEquals("Timing › Hold repair", () -> page.getLine(2));
    click(page, "Timing › Hold repair");
    untilTopIs("Hold repair", page);
    Color highlight = styleOf(page, "Hold repair").background;
    assertNotNull(highlight);
    Themes.set(true);
    Ui.until("other colours", () -> !highlight.equals(styleOf(page, "Hold repair").background));
    untilTopIs("Hold repair", page);

    ManualView.open(Ui.page(), Address.of("tutorial.md"));
    Ui.untilContains("\ufffc", page::getText);
    assertNotEquals(0, styleOf(page, "\ufffc").metrics.width);
  }

  @Test
  void f1OpensThePageOfAViewAnEditorAndTheLaunchDialog() throws Exception {
    IFile design = Samples.counter();
    Widgets.press(Samples.editor(), SWT.F1);
    StyledText page = Widgets.first(Ui.controlOf(Ui.page().getActivePart()), StyledText.class);
    untilTopIs("The form", page);

    Widgets.press(Ui.view("org.kilneda.ui.sweep"), SWT.F1);
    Ui.untilEquals("Sweeps", () -> page.getLine(0));
    assertTrue(page.getTopIndex() > 0, "the page is at its part on the IDE");

    StructuredSelection launch = new StructuredSelection(Launches.toRun(Designs.sessionOf(design)));
    Ui.inDialog(
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                Ui.window().getShell(), launch, IDebugUIConstants.ID_RUN_LAUNCH_GROUP),
        dialog -> {
          Widgets.press(dialog, SWT.F1);
          List<StyledText> texts = Widgets.all(dialog, StyledText.class);
          untilTopIs("The launch dialog", texts.get(texts.size() - 1));
        });
  }

  private static void untilTopIs(String line, StyledText page) {
    Ui.untilEquals(line, () -> page.getLine(page.getTopIndex()));
  }

  private static StyleRange styleOf(StyledText page, String line) {
    return page.getStyleRangeAtOffset(page.getText().indexOf("\n" + line + "\n") + 1);
  }

  /** Scrolls to the link with a text, and clicks it. */
  private static void click(StyledText page, String text) {
    int offset =
        Arrays.stream(page.getStyleRanges())
            .filter(style -> style.underline && page.getText().startsWith(text, style.start))
            .findFirst()
            .orElseThrow()
            .start;
    page.setSelection(offset);
    Rectangle bounds = page.getTextBounds(offset, offset + 1);
    Event click = new Event();
    click.button = 1;
    click.x = bounds.x + bounds.width / 2;
    click.y = bounds.y + bounds.height - 5;
    page.notifyListeners(SWT.MouseUp, click);
  }

  private static void press(Composite view, String tool) {
    Arrays.stream(Widgets.first(view, ToolBar.class).getItems())
        .filter(item -> item.getToolTipText().startsWith(tool) && item.isEnabled())
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  private static void search(Composite view, String query) {
    Text field = Widgets.first(view, Text.class);
    field.setText(query);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }
}
