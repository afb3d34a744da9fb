package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The workbench's former docking cursors, which GEF 3.2 shows when its palette changes sides. */
public final class DragCursors {
  private DragCursors() {}

  public static Cursor getCursor(int side) {
    return Display.getDefault().getSystemCursor(SWT.CURSOR_SIZEWE);
  }
}
