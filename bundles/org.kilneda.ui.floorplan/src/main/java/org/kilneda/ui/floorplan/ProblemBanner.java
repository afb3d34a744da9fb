package org.kilneda.ui.floorplan;

import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/**
 * A line below the canvas that says what went wrong, with links to the ways out. It is hidden when
 * empty.
 */
final class ProblemBanner {
  private final Composite row;
  private final Link text;
  private Map<String, Runnable> remedies = Map.of();

  ProblemBanner(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().exclude(true).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(3, 3).applyTo(row);
    row.setVisible(false);
    new Label(row, SWT.NONE)
        .setImage(
            PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
    text = new Link(row, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.Selection, event -> remedies.getOrDefault(event.text, () -> {}).run());
  }

  /** Shows a message, which stays text whatever names are in it, and links by their labels. */
  void show(String message, Map<String, Runnable> links) {
    remedies = links;
    String markup =
        LegacyActionTools.escapeMnemonics(message).replace("<", "<\u200b")
            + links.keySet().stream()
                .sorted()
                .map(label -> "  <a>" + label + "</a>")
                .collect(Collectors.joining());
    if (!markup.equals(text.getText())) {
      text.setText(markup);
      ((GridData) row.getLayoutData()).exclude = message.isEmpty();
      row.setVisible(!message.isEmpty());
      row.getParent().layout(true, true);
    }
  }
}
