package org.kilneda.ui.floorplan;

import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/**
 * A line below the canvas that says what went wrong, with links to the ways out. It keeps its
 * height whatever it says, so that the drawing does not move.
 */
final class ProblemBanner {
  private static final int LINES = 2;

  private final Composite row;
  private final Label text;
  private final Link links;
  private Map<String, Runnable> remedies = Map.of();

  ProblemBanner(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(3, 1).applyTo(row);
    row.setVisible(false);
    Label icon = new Label(row, SWT.NONE);
    icon.setImage(
        PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
    GridDataFactory.fillDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    text = new Label(row, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, LINES * text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(text);
    links = new Link(row, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(links);
    links.addListener(SWT.Selection, event -> remedies.getOrDefault(event.text, () -> {}).run());
  }

  /** Shows a message, or nothing if that is empty, and links by their labels. */
  void show(String message, Map<String, Runnable> choices) {
    remedies = choices;
    text.setText(LegacyActionTools.escapeMnemonics(message));
    text.setToolTipText(text.getText());
    links.setText(
        choices.keySet().stream()
            .sorted()
            .map(label -> "<a>" + label + "</a>")
            .collect(Collectors.joining("  ")));
    row.setVisible(!message.isEmpty());
    row.layout();
  }
}
