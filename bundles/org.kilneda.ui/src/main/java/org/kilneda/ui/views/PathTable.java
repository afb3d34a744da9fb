package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IMemento;
import org.kilneda.ui.selection.PathElement;

/** The table of paths. A click on a column's heading chooses the order, which a job then makes. */
final class PathTable {
  /** Of a greater selection, only so many rows stay selected when the rows change. */
  private static final int MAX_KEPT = 200;

  /** An order of the rows. */
  record Order(PathColumn column, boolean isDescending) {
    static final Order WORST_FIRST = new Order(PathColumn.SLACK, false);
  }

  private final TableViewer viewer;
  private List<PathElement> rows = List.of();
  private Order order;

  PathTable(Composite parent, Runnable reordered) {
    Columns<PathElement> columns =
        new Columns<>(parent, PathElement.class, SWT.MULTI | SWT.VIRTUAL);
    viewer = columns.viewer();
    for (PathColumn column : PathColumn.values()) {
      column.addTo(columns);
      headingOf(column)
          .addListener(
              SWT.Selection,
              event -> {
                setOrder(
                    new Order(
                        column,
                        column == order.column ? !order.isDescending : column.startsDescending()));
                reordered.run();
              });
    }
    setOrder(Order.WORST_FIRST);
  }

  TableViewer viewer() {
    return viewer;
  }

  Order order() {
    return order;
  }

  private TableColumn headingOf(PathColumn column) {
    return viewer.getTable().getColumn(column.ordinal());
  }

  private void setOrder(Order next) {
    order = next;
    viewer.getTable().setSortColumn(headingOf(order.column));
    viewer.getTable().setSortDirection(order.isDescending ? SWT.DOWN : SWT.UP);
  }

  /** Shows other rows. Those to the endpoints that were selected are selected again. */
  void show(List<PathElement> paths) {
    Set<Object> kept =
        Arrays.stream(viewer.getTable().getSelectionIndices())
            .limit(MAX_KEPT)
            .mapToObj(row -> rows.get(row).identity())
            .collect(Collectors.toSet());
    rows = paths;
    viewer.getTable().deselectAll();
    viewer.setInput(rows.toArray());
    select(path -> kept.contains(path.identity()), kept.size());
  }

  /** Selects the first rows that pass a test. */
  void select(Predicate<PathElement> test, int most) {
    viewer.setSelection(
        new StructuredSelection(rows.stream().filter(test).limit(most).toList()), true);
  }

  void save(IMemento memento) {
    memento.putString("sortedBy", order.column.name());
    memento.putBoolean("descending", order.isDescending);
  }

  void restore(IMemento memento) {
    Arrays.stream(PathColumn.values())
        .filter(column -> column.name().equals(memento.getString("sortedBy")))
        .forEach(
            column ->
                setOrder(new Order(column, Boolean.TRUE.equals(memento.getBoolean("descending")))));
  }
}
