package org.kilneda.ui;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.kilneda.launch.DesignSession;

/** Shows a {@link DesignStatus} above a view or an editor. */
public final class StatusBanner {
  private final CLabel label;

  /** The parent must have a grid layout. */
  public StatusBanner(Composite parent) {
    label = new CLabel(parent, SWT.NONE);
    label.setLayoutData(
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).create());
    label.setImage(Icons.DESIGN.image());
  }

  public void show(Optional<DesignSession> design) {
    DesignStatus status =
        design.map(DesignStatus::of).orElse(new DesignStatus("Select or open a design.", false));
    String text = design.map(session -> session.name() + " \u2013 ").orElse("") + status.text();
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setToolTipText(label.getText());
    label.setImage(
        status.isWarning()
            ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK)
            : Icons.DESIGN.image());
  }
}
