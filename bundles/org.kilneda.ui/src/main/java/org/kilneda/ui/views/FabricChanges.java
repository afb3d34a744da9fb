package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.kilneda.core.option.Option;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.report.RunFigures;
import org.kilneda.launch.DesignEdits;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.RunComparison;
import org.kilneda.launch.run.RunRecord;
import org.kilneda.ui.Failures;

/**
 * Warns that two runs had different devices or channel widths, which makes their figures hard to
 * compare, and offers to hold the base's.
 */
final class FabricChanges {
  private final Composite rows;

  /** The parent must have a grid layout. */
  FabricChanges(Composite parent) {
    rows = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 0).spacing(5, 2).applyTo(rows);
  }

  static Optional<String> deviceOf(RunRecord run) {
    return run.figure(RunFigures.GRID_WIDTH.key())
        .flatMap(
            width ->
                run.figure(RunFigures.GRID_HEIGHT.key())
                    .map(height -> new GridSize(width.intValue(), height.intValue()).toString()));
  }

  static Optional<String> widthOf(RunRecord run) {
    return run.figure(RunFigures.CHANNEL_WIDTH.key())
        .map(tracks -> Integer.toString(tracks.intValue()));
  }

  void show(Optional<DesignSession> design, Optional<RunComparison> comparison) {
    Arrays.stream(rows.getChildren()).forEach(Control::dispose);
    comparison.ifPresent(
        runs -> {
          add(
              design.orElseThrow(),
              "device",
              FlowOptions.GRID,
              deviceOf(runs.base()),
              deviceOf(runs.run()));
          add(
              design.orElseThrow(),
              "channel width",
              FlowOptions.CHANNEL_WIDTH,
              widthOf(runs.base()),
              widthOf(runs.run()));
        });
    boolean isNeeded = rows.getChildren().length > 0;
    rows.setVisible(isNeeded);
    GridDataFactory.fillDefaults().grab(true, false).exclude(!isNeeded).applyTo(rows);
    rows.layout();
    rows.requestLayout();
  }

  private void add(
      DesignSession design,
      String what,
      Option<?> option,
      Optional<String> base,
      Optional<String> now) {
    if (base.isEmpty() || now.isEmpty() || base.equals(now)) {
      return;
    }
    new Label(rows, SWT.NONE)
        .setImage(
            PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    new Label(rows, SWT.NONE)
        .setText("The " + what + " changed from " + base.get() + " to " + now.get() + ".");
    Button hold = new Button(rows, SWT.PUSH);
    hold.setText("Hold at " + base.get());
    hold.setEnabled(
        !design
            .state()
            .map(state -> FlowOptions.settingsOf(state.request().options()))
            .orElse(List.of())
            .contains(option.key() + "=" + base.get()));
    hold.setToolTipText("Set " + option.key() + " for the runs to come");
    hold.addListener(
        SWT.Selection,
        event ->
            hold.setEnabled(
                !Failures.attempt("Hold", () -> DesignEdits.hold(design, option, base.get()))));
  }
}
