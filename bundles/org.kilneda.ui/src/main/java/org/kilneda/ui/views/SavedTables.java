package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.ui.IMemento;

/** Keeps a table of texts in a view's memento, for a view whose results are not a design's. */
final class SavedTables {
  private static final String CELL = "cell";

  private SavedTables() {}

  static void save(IMemento memento, String name, List<List<String>> rows) {
    for (List<String> cells : rows) {
      IMemento row = memento.createChild(name);
      IntStream.range(0, cells.size()).forEach(i -> row.putString(CELL + i, cells.get(i)));
    }
  }

  static List<List<String>> restore(IMemento memento, String name) {
    return Arrays.stream(memento.getChildren(name))
        .map(
            row ->
                IntStream.range(0, row.getAttributeKeys().length)
                    .mapToObj(i -> row.getString(CELL + i))
                    .toList())
        .toList();
  }
}
