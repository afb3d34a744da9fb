package org.kilneda.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.kilneda.ui.VirtualTableViewer;
import org.kilneda.ui.views.TimingView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Themes;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.WorkbenchTest;

/** A change of theme restyles every item of a table, and dies in GTK on one whose row is gone. */
@WorkbenchTest
class ThemeChangeTest {
  @Test
  void timingPathsSurvivesItAfterTurningToADesignThatHasNotRun() throws Exception {
    IFile design = Samples.counter("period = 0.01");
    assertEquals(0, Projects.run());
    IFile other = Projects.beside(design, "other.kiln");
    Projects.write(other, Projects.read(design));
    Table paths = Widgets.first(Ui.view(TimingView.ID), Table.class);
    Ui.untilEquals(9, paths::getItemCount);
    Widgets.select(paths.getItem(0));
    List<Widget> made = itemsMadeBy(paths);

    IDE.openEditor(Ui.page(), other);
    Ui.untilEquals(0, paths::getItemCount);

    assertEquals(0, made.stream().filter(item -> !item.isDisposed()).count());
    Themes.set(true);
  }

  @Test
  void aTableThatShrinksPastItsCursorKeepsNoItemOfALostRow() {
    Shell shell = new Shell(Ui.window().getShell());
    shell.setLayout(new FillLayout());
    TableViewer viewer = new VirtualTableViewer(shell, SWT.MULTI);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    List<Widget> made = itemsMadeBy(viewer.getTable());
    shell.setSize(200, 200);
    shell.open();
    try {
      for (int left : List.of(100, 0)) {
        viewer.setInput(IntStream.range(0, 500).boxed().toList());
        Widgets.select(viewer.getTable().getItem(300));
        viewer.setInput(IntStream.range(0, left).boxed().toList());

        made.removeAll(List.of(viewer.getTable().getItems()));
        assertEquals(0, made.stream().filter(item -> !item.isDisposed()).count());
      }
    } finally {
      shell.dispose();
    }
  }

  private static List<Widget> itemsMadeBy(Table table) {
    List<Widget> made = new ArrayList<>();
    Listener watch =
        event -> {
          if (event.widget == table) {
            made.add(event.item);
          }
        };
    table.getDisplay().addFilter(SWT.SetData, watch);
    table.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.SetData, watch));
    return made;
  }
}
