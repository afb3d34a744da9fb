package org.kilneda.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;

/**
 * A viewer of a table that makes only the rows in sight. Use it in place of {@link SWT#VIRTUAL}.
 *
 * <p>When GTK removes the row that has the cursor, it moves the cursor on and asks for the next
 * row's cells. SWT has released its items by then, so it makes a new one, which outlives its row.
 * The next change of theme restyles that item, and the JVM dies on the freed row. This viewer
 * disposes of such items, and keeps them from JFace, which has no element to show in them.
 */
public final class VirtualTableViewer extends TableViewer {
  public VirtualTableViewer(Composite parent, int style) {
    super(parent, style | SWT.VIRTUAL);
  }

  @Override
  protected void doSetItemCount(int count) {
    boolean wasEmpty = getTable().getItemCount() == 0;
    List<Widget> strays = new ArrayList<>();
    Listener catcher =
        event -> {
          if (event.widget == getTable() && (event.index < 0 || event.index >= count)) {
            strays.add(event.item);
            event.type = SWT.None;
          }
        };
    Display display = getTable().getDisplay();
    display.addFilter(SWT.SetData, catcher);
    try {
      super.doSetItemCount(count);
    } finally {
      display.removeFilter(SWT.SetData, catcher);
    }
    strays.forEach(Widget::dispose);
    if (wasEmpty && count > 0) {
      // If the table is hidden, GTK would otherwise scroll its first row out of sight.
      getTable().setTopIndex(0);
    }
  }
}
