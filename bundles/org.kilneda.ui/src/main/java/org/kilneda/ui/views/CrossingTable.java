package org.kilneda.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kilneda.core.constraint.Check;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.TimingAnswers;
import org.kilneda.timing.PathCensus.Crossing;
import org.kilneda.ui.selection.PathElement;

/** The table of the pairs of clocks that paths join, as {@code kiln timing --crossings} has it. */
final class CrossingTable {
  private record Row(Crossing crossing, String setup, String hold) {}

  private final TableViewer viewer;

  /** Tells of the crossing that the user selects by its name, and of none by the empty text. */
  CrossingTable(Composite parent, Consumer<String> chosen) {
    viewer =
        new Columns<>(parent, Row.class, SWT.SINGLE | SWT.VIRTUAL)
            .text("Clock", 1, row -> nameOf(row.crossing))
            .tip("Select one to list only its paths")
            .number("Setup", "-00.000", Row::setup)
            .tip("The least setup slack, in ns")
            .number("Hold", "-00.000", Row::hold)
            .tip("The least hold slack, in ns")
            .number("Ends", "00000", row -> Integer.toString(row.crossing.endpoints()))
            .tip("The endpoints of its paths, whether cut or not")
            .number("Timed", "00000", row -> Integer.toString(row.crossing.timedEndpoints()))
            .tip("The endpoints at which one of its paths has a setup check")
            .viewer();
    viewer
        .getTable()
        .addListener(
            SWT.Selection,
            event ->
                chosen.accept(
                    viewer.getStructuredSelection().getFirstElement() instanceof Row row
                        ? nameOf(row.crossing)
                        : ""));
  }

  static String nameOf(Crossing crossing) {
    return PathElement.clocks(crossing.launch(), crossing.capture());
  }

  Control control() {
    return viewer.getControl().getParent();
  }

  /** Shows the crossings of a result, and selects one by its name. */
  void show(Optional<RunResult> result, List<Crossing> crossings, String chosen) {
    List<Row> rows =
        crossings.stream()
            .map(
                one ->
                    new Row(
                        one,
                        TimingAnswers.slackOf(result.orElseThrow().timing(Check.SETUP), one),
                        TimingAnswers.slackOf(result.orElseThrow().timing(Check.HOLD), one)))
            .toList();
    if (!rows.equals(viewer.getInput())) {
      viewer.setInput(rows);
    }
    viewer.setSelection(
        new StructuredSelection(
            rows.stream().filter(row -> nameOf(row.crossing).equals(chosen)).toList()),
        true);
  }
}
