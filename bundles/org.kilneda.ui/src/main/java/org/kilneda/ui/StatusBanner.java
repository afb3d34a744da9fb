package org.kilneda.ui;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.kilneda.flow.RunResult;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;

/** Shows a {@link DesignStatus} above a view or an editor, on as many lines as it needs. */
public final class StatusBanner {
  private final Label icon;
  private final Label label;

  /** Is shown while a placed result is stale. */
  private final Button incremental;

  private Optional<DesignSession> shown = Optional.empty();

  /** The parent must have a grid layout. */
  public StatusBanner(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
    icon = new Label(row, SWT.NONE);
    icon.setImage(Icons.DESIGN.image());
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    label = new Label(row, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    incremental = new Button(row, SWT.PUSH);
    incremental.setText("Run Incrementally");
    incremental.setToolTipText("Run again, and keep what the edit allows of the last result");
    incremental.addListener(
        SWT.Selection, event -> shown.ifPresent(DesignActions::runIncrementally));
    offerIncremental(false);
  }

  private void offerIncremental(boolean isOffered) {
    incremental.setVisible(isOffered);
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.BEGINNING)
        .exclude(!isOffered)
        .applyTo(incremental);
  }

  public void show(Optional<DesignSession> design) {
    DesignStatus status =
        design.map(DesignStatus::of).orElse(new DesignStatus("Select or open a design.", false));
    String text = design.map(session -> session.name() + " \u2013 ").orElse("") + status.text();
    label.setText(LegacyActionTools.escapeMnemonics(text));
    icon.setImage(
        status.isWarning()
            ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK)
            : Icons.DESIGN.image());
    shown = design;
    offerIncremental(
        design
            .filter(session -> !session.isRunning() && session.errors().isEmpty())
            .flatMap(DesignSession::state)
            .filter(DesignState::isStale)
            .flatMap(DesignState::result)
            .flatMap(RunResult::placement)
            .isPresent());
    label.requestLayout();
  }
}
