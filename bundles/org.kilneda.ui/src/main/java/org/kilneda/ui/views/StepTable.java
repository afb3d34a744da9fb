package org.kilneda.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.report.PathListing;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.selection.PathElement;

/** The table of the elements of one path. A double click on one opens its line of Verilog. */
final class StepTable {
  private final TableViewer viewer;

  StepTable(Composite parent, IWorkbenchPage page) {
    viewer =
        new Columns<>(parent, PathListing.Row.class, SWT.SINGLE)
            .wide(
                "Element",
                "clock to output (0,0)",
                row -> (row.element() + " " + row.position()).strip())
            .number("ns", "0.000", PathListing.Row::delay)
            .number("Total", "00.000", PathListing.Row::total)
            .wide("Source", "design.v:000", row -> row.source().brief())
            .wide("Detail", "net instance/signal[00]: 00 wires, 00 tiles", PathListing.Row::detail)
            .viewer();
    Runnable open = () -> source().ifPresent(place -> Navigation.openSource(page, place));
    viewer.addDoubleClickListener(event -> open.run());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> source().ifPresent(any -> shown.add(Icons.SOURCE.action("Go to &Source", open))));
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
  }

  private Optional<Location> source() {
    return Optional.ofNullable((PathListing.Row) viewer.getStructuredSelection().getFirstElement())
        .map(PathListing.Row::source)
        .filter(place -> place.line() > 0);
  }

  Control control() {
    return viewer.getControl().getParent();
  }

  /** Shows the first path of a selection. */
  void show(IStructuredSelection paths) {
    viewer.setInput(
        paths.getFirstElement() instanceof PathElement path
            ? new PathListing(path.state().routing().orElseThrow(), path.path()).rows()
            : List.of());
  }
}
