package org.kilneda.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.report.Figure;
import org.kilneda.flow.report.Summary;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Preparation;
import org.kilneda.ui.selection.Element;

/** Every figure of the latest result, with the key that it has in the summary. */
public final class FiguresView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".figures";

  private TableViewer table;
  private Preparation summing;

  @Override
  StructuredViewer createContent(Composite parent) {
    table =
        new Columns<>(parent, Figure.Value.class, SWT.MULTI)
            .text("Figure", 3, value -> value.figure().title())
            .number(
                "Value", "0000000000.000", value -> value.figure().unit().digitsOf(value.number()))
            .text("Unit", 1, value -> value.figure().unit().symbol())
            .text("Key", 5, value -> value.figure().key())
            .viewer();
    summing = new Preparation(parent, "Summing up the result");
    return table;
  }

  @Override
  void showState() {
    Optional<RunResult> result = state().flatMap(DesignState::result);
    summing.requestAfter(
        0,
        () -> result.map(done -> Summary.of(done).figures().values()).orElse(List.of()),
        figures -> {
          table.setInput(figures);
          restoreRows();
        });
  }

  @Override
  boolean isFilling() {
    return summing.isPending();
  }

  @Override
  String keyOf(Object row) {
    return ((Figure.Value) row).figure().key();
  }

  @Override
  void follow(List<Element> elements) {
    // A figure is of the whole design, so there is nothing to choose.
  }
}
