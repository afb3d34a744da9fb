package org.kilneda.ui.views;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.flow.report.Decimals;
import org.kilneda.flow.report.InstanceUsage;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Preparation;
import org.kilneda.ui.Theme;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.ScopeElement;

/**
 * The view of how many of the device's blocks and wires the design uses, and of what each instance
 * holds.
 */
public final class UtilisationView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".utilisation";

  private static final int BAR_COLUMN = 5;
  private static final double NEARLY_FULL = 0.9;

  private TableViewer table;
  private InstanceTree instances;
  private Preparation preparation;
  private List<Usage> rows = List.of();

  @Override
  StructuredViewer createContent(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    table =
        new Columns<>(sash, Usage.class, SWT.MULTI)
            .text("Resource", 2, row -> row.element().name(), row -> row.element().icon().image())
            .text("Unit", 2, row -> row.element().note())
            .number("Used", "00000000", row -> Long.toString(row.used()))
            .number(
                "Available",
                "00000000",
                row -> row.available() == 0 ? "" : Long.toString(row.available()))
            .number(
                "Share",
                "100.0 %",
                row -> row.available() == 0 ? "" : Decimals.of(100 * row.share(), 1) + " %")
            .text("Fullness", 3, row -> "")
            .viewer();
    table.getTable().addListener(SWT.PaintItem, this::paintBar);
    instances = new InstanceTree(sash);
    link(instances.viewer());
    preparation = new Preparation(parent, "Counting what is used");
    return table;
  }

  private void paintBar(Event event) {
    if (event.index != BAR_COLUMN
        || !(event.item.getData() instanceof Usage row)
        || row.available() == 0) {
      return;
    }
    Table control = table.getTable();
    int width = control.getColumn(BAR_COLUMN).getWidth() - 16;
    int top = event.y + event.height / 4;
    Color colour = row.share() > NEARLY_FULL ? Theme.bad(control) : Theme.good(control);
    event.gc.setBackground(colour);
    event.gc.setForeground(colour);
    event.gc.fillRectangle(
        event.x + 4, top, (int) Math.round(width * row.share()), event.height / 2);
    event.gc.drawRectangle(event.x + 4, top, width, event.height / 2);
  }

  @Override
  void showState() {
    preparation.cancel();
    state()
        .ifPresent(
            state ->
                preparation.request(
                    state,
                    () -> new Tally(Usage.of(state), new InstanceUsage(state.scopes())),
                    tally -> {
                      rows = tally.rows;
                      table.setInput(rows);
                      instances.show(state, tally.instances);
                      restoreRows();
                    }));
    boolean isOfOther =
        rows.isEmpty()
            || state()
                .filter(state -> state.circuit() == rows.get(0).element().state().circuit())
                .isEmpty();
    if (isOfOther) {
      rows = List.of();
      table.setInput(rows);
      instances.clear();
    }
  }

  private record Tally(List<Usage> rows, InstanceUsage instances) {}

  @Override
  boolean isFilling() {
    return preparation.isPending();
  }

  @Override
  void follow(List<Element> elements) {
    if (isFilling()) {
      return;
    }
    if (elements.get(0) instanceof ScopeElement scope) {
      instances
          .viewer()
          .setSelection(
              new StructuredSelection(new ScopeElement(state().orElseThrow(), scope.scope())),
              true);
    }
    if (elements.get(0) instanceof BlockElement block) {
      BlockType type = block.cluster().type();
      table.setSelection(
          new StructuredSelection(
              rows.stream().filter(row -> row.element().blockTypes().contains(type)).toList()),
          true);
    }
  }
}
