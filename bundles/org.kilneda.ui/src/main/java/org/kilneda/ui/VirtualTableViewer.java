package org.kilneda.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.TableItem;

/**
 * A viewer of a table that makes only the rows in sight. Use it in place of {@link SWT#VIRTUAL}.
 *
 * <p>When GTK removes the row that has the cursor, it moves the cursor on and asks for the next
 * row's cells. SWT has released its items by then, so it makes a new one, which outlives its row.
 * The next change of theme restyles that item, and the JVM dies on the freed row. This viewer
 * disposes of such items.
 */
public final class VirtualTableViewer extends TableViewer {
  public VirtualTableViewer(Composite parent, int style) {
    super(parent, style | SWT.VIRTUAL);
  }

  @Override
  protected void doSetItemCount(int count) {
    List<TableItem> made = new ArrayList<>();
    Listener collector = event -> made.add((TableItem) event.item);
    getTable().addListener(SWT.SetData, collector);
    super.doSetItemCount(count);
    getTable().removeListener(SWT.SetData, collector);
    made.stream()
        .filter(item -> !item.isDisposed() && getTable().indexOf(item) < 0)
        .forEach(TableItem::dispose);
  }
}
