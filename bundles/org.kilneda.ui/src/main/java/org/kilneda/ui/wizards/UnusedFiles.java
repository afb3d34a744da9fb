package org.kilneda.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * The list of the files in a folder that an import has no use for. Each says why, and is copied if
 * it is ticked.
 */
final class UnusedFiles {
  private static final int MOST_ROWS = 500;

  private final Table table;
  private final Map<Path, Boolean> ticks = new HashMap<>();
  private List<Path> files = List.of();
  private VprFolder folder = VprFolder.EMPTY;

  /** Takes a table with check boxes. */
  UnusedFiles(Table table) {
    this.table = table;
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem row && event.detail == SWT.CHECK) {
            if (row.getData() instanceof Path file && Files.isRegularFile(file)) {
              ticks.put(file, row.getChecked());
            } else {
              row.setChecked(false);
            }
          }
        });
  }

  /** Lists what is in a folder but not among some copies, the user's inputs first. */
  void show(VprFolder shown, Copies used) {
    List<Path> unused =
        shown.files().stream()
            .filter(file -> !used.has(file))
            .sorted(Comparator.comparing(file -> !shown.isInput(file)))
            .toList();
    if (unused.equals(files)) {
      return;
    }
    files = unused;
    folder = shown;
    table.removeAll();
    for (Path file : files.subList(0, Math.min(MOST_ROWS, files.size()))) {
      TableItem row = new TableItem(table, SWT.NONE);
      row.setData(file);
      row.setText(file.getFileName() + ": " + folder.whyUnused(file));
      row.setChecked(isTicked(file));
    }
    if (files.size() > MOST_ROWS) {
      new TableItem(table, SWT.NONE)
          .setText(files.size() - MOST_ROWS + " more, which are not copied");
    }
  }

  private boolean isTicked(Path file) {
    return ticks.getOrDefault(file, folder.isInput(file));
  }

  List<Path> ticked() {
    return files.stream().limit(MOST_ROWS).filter(this::isTicked).toList();
  }
}
