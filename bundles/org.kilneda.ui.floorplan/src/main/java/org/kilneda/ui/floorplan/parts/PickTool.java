package org.kilneda.ui.floorplan.parts;

import java.util.List;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** The selection tool. GEF's own takes Esc only to end a drag, and never passes it on. */
final class PickTool extends SelectionTool {
  private final Sheet sheet;
  private final Runnable activated;

  PickTool(Sheet sheet, Runnable activated) {
    this.sheet = sheet;
    this.activated = activated;
  }

  @Override
  public void activate() {
    super.activate();
    activated.run();
  }

  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.keyCode == SWT.ESC && isInState(STATE_INITIAL)) {
      sheet.select(List.of());
    }
    return super.handleKeyDown(event);
  }
}
