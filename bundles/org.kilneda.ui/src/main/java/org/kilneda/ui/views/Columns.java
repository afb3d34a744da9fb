package org.kilneda.ui.views;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kilneda.ui.VirtualTableViewer;

/**
 * Builds a table whose rows are of one type.
 *
 * @param <T> the type of the rows
 */
final class Columns<T> {
  /** More rows would hold up the UI thread, even in a virtual table. */
  static final int MAX_ROWS = 10_000;

  private final Class<T> type;
  private final TableColumnLayout layout = new TableColumnLayout();
  private final TableViewer viewer;

  Columns(Composite parent, Class<T> type, int style) {
    this.type = type;
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(layout);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    }
    viewer =
        (style & SWT.VIRTUAL) == 0
            ? new TableViewer(holder, style | SWT.FULL_SELECTION)
            : new VirtualTableViewer(holder, style | SWT.FULL_SELECTION);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
  }

  TableViewer viewer() {
    return viewer;
  }

  /** Adds a column of text, which takes a share of the spare width. */
  Columns<T> text(String title, int weight, Function<T, String> text) {
    return text(title, weight, text, row -> null);
  }

  Columns<T> text(String title, int weight, Function<T, String> text, Function<T, Image> image) {
    return add(title, SWT.LEFT, new ColumnWeightData(weight, widthOf(title) + 24), text, image);
  }

  /** Adds a column of numbers, as wide as a sample and as its title, which GTK sets in bold. */
  Columns<T> number(String title, String sample, Function<T, String> text) {
    return add(
        title,
        SWT.RIGHT,
        new ColumnPixelData(Math.max(widthOf(title) + title.length() / 2, widthOf(sample))),
        text,
        row -> null);
  }

  /** Adds a column of text that is at least as wide as a sample, even if the table must scroll. */
  Columns<T> wide(String title, String sample, Function<T, String> text) {
    return wide(title, sample, text, row -> null);
  }

  Columns<T> wide(String title, String sample, Function<T, String> text, Function<T, Image> image) {
    return add(
        title, SWT.LEFT, new ColumnWeightData(sample.length(), widthOf(sample)), text, image);
  }

  /** Returns as many of some rows as a table should be given. */
  static <R> List<R> capped(List<R> rows) {
    return rows.subList(0, Math.min(MAX_ROWS, rows.size()));
  }

  /**
   * Sets the title of a table's first column, which says so if only some of its rows are listed.
   */
  static void entitle(TableViewer table, String title, int rowCount) {
    int listed = table.getTable().getItemCount();
    table
        .getTable()
        .getColumn(0)
        .setText(listed < rowCount ? title + " (first " + listed + " of " + rowCount + ")" : title);
  }

  /** Explains the column that was added last. */
  Columns<T> tip(String text) {
    viewer.getTable().getColumn(viewer.getTable().getColumnCount() - 1).setToolTipText(text);
    return this;
  }

  private int widthOf(String text) {
    return widthOf(viewer.getTable(), text);
  }

  /** Returns the width of a column that holds a text. */
  static int widthOf(Control control, String text) {
    GC measure = new GC(control);
    try {
      return measure.textExtent(text).x + 24;
    } finally {
      measure.dispose();
    }
  }

  private Columns<T> add(
      String title,
      int alignment,
      ColumnLayoutData width,
      Function<T, String> text,
      Function<T, Image> image) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(title);
    layout.setColumnData(column.getColumn(), width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextImageProvider(
            row -> text.apply(type.cast(row)), row -> image.apply(type.cast(row))));
    return this;
  }
}
