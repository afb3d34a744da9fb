package org.kilneda.ui;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.DesignState;

/**
 * Shows a {@link DesignStatus} above a view or an editor, on one line whose height never changes.
 * Its tooltip has the whole text. Of the banners in sight, only one says that a design is stale.
 */
public final class StatusBanner {
  private final Composite row;
  private final CLabel label;
  private final StaleNotice notice;
  private final boolean isInEditor;

  /** Is shown while a placed result is stale. */
  private final Hyperlink incremental;

  private Optional<DesignSession> shown = Optional.empty();
  private DesignStatus status = new DesignStatus("", false);

  /** Makes the banner of a view. The parent must have a grid layout. */
  public StatusBanner(Composite parent) {
    this(parent, false);
  }

  /** Makes a banner, which goes before those of the views if it is an editor's. */
  public StatusBanner(Composite parent, boolean isInEditor) {
    this.isInEditor = isInEditor;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(1, 6, 0, 0).applyTo(row);
    label = new CLabel(row, SWT.NONE);
    label.setImage(Icons.DESIGN.image());
    label.setText(" ");
    GridDataFactory.fillDefaults().grab(true, true).hint(1, SWT.DEFAULT).applyTo(label);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(row);
    incremental = new Hyperlink(row, SWT.NONE);
    incremental.setText("");
    incremental.setUnderlined(true);
    incremental.setToolTipText("Run again, and keep what the edit allows of the last result");
    incremental.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(
            event -> shown.ifPresent(DesignActions::runIncrementally)));
    Theme.follow(row, isDark -> incremental.setForeground(Theme.good(row)));
    notice = StaleNotice.of(parent.getDisplay());
    notice.add(this);
    row.addListener(SWT.Dispose, event -> notice.remove(this));
  }

  public void show(Optional<DesignSession> design) {
    shown = design;
    status =
        design.map(DesignStatus::of).orElse(new DesignStatus("Select or open a design.", false));
    notice.update();
  }

  boolean isInEditor() {
    return isInEditor;
  }

  Control control() {
    return row;
  }

  /** Returns the design on show, if its status is that its results are stale. */
  Optional<DesignSession> staleDesign() {
    return shown.filter(design -> status.isStale());
  }

  /** Shows the status or, if another part tells it, only the design's name. */
  void paint(boolean isToldElsewhere) {
    String name = shown.map(DesignSession::name).orElse("");
    String whole = (name.isEmpty() ? "" : name + " \u2013 ") + status.text();
    label.setText(
        LegacyActionTools.escapeMnemonics(isToldElsewhere ? name : whole.replace('\n', ' ')));
    label.setToolTipText(LegacyActionTools.escapeMnemonics(whole));
    label.setImage(
        status.isWarning() && !isToldElsewhere
            ? PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK)
            : Icons.DESIGN.image());
    boolean isOffered =
        !isToldElsewhere
            && staleDesign()
                .filter(design -> design.errors().isEmpty())
                .filter(
                    design ->
                        design.runOnShow().isPresent()
                            || design.state().flatMap(DesignState::placement).isPresent())
                .isPresent();
    incremental.setText(isOffered ? "Run Incrementally" : "");
    incremental.setVisible(isOffered);
    GridDataFactory.swtDefaults().exclude(!isOffered).applyTo(incremental);
    row.layout(true);
  }
}
