package org.kilneda.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IMemento;

/**
 * Saves which rows of a table or a tree are selected and expanded, and finds them again. A row is
 * stored as the keys on the way to it, so that only those levels of a tree are made.
 */
final class ViewerMemento {
  private static final int MAX_ROWS = 200;
  private static final String SELECTED = "selected";
  private static final String EXPANDED = "expanded";
  private static final String ROW = "row";

  private final StructuredViewer viewer;
  private final Function<Object, String> keyOf;
  private final Map<TreePath, Map<String, Object>> childrenByKey = new HashMap<>();

  ViewerMemento(StructuredViewer viewer, Function<Object, String> keyOf) {
    this.viewer = viewer;
    this.keyOf = keyOf;
  }

  void save(IMemento memento) {
    if (viewer instanceof TreeViewer tree) {
      save(memento, EXPANDED, List.of(tree.getExpandedTreePaths()));
      save(memento, SELECTED, List.of(tree.getStructuredSelection().getPaths()));
    } else {
      save(
          memento,
          SELECTED,
          viewer.getStructuredSelection().stream().map(TreePath.EMPTY::createChildPath).toList());
    }
  }

  private void save(IMemento memento, String type, List<TreePath> paths) {
    for (TreePath path : paths.subList(0, Math.min(MAX_ROWS, paths.size()))) {
      IMemento saved = memento.createChild(type);
      for (int level = 0; level < path.getSegmentCount(); level++) {
        saved.createChild(ROW, keyOf.apply(path.getSegment(level)));
      }
    }
  }

  /** Expands and selects those of the saved rows that the viewer has. */
  void restore(IMemento memento) {
    if (viewer.getInput() == null) {
      return;
    }
    List<TreePath> selected = find(memento, SELECTED);
    if (viewer instanceof TreeViewer tree) {
      find(memento, EXPANDED).forEach(path -> tree.setExpandedState(path, true));
      tree.setSelection(new TreeSelection(selected.toArray(TreePath[]::new)), true);
    } else {
      viewer.setSelection(
          new StructuredSelection(selected.stream().map(TreePath::getLastSegment).toList()), true);
    }
  }

  private List<TreePath> find(IMemento memento, String type) {
    List<TreePath> found = new ArrayList<>();
    for (IMemento saved : memento.getChildren(type)) {
      Optional<TreePath> path = Optional.of(TreePath.EMPTY);
      for (IMemento row : saved.getChildren(ROW)) {
        path = path.flatMap(parent -> childOf(parent, row.getID()));
      }
      path.ifPresent(found::add);
    }
    return found;
  }

  private Optional<TreePath> childOf(TreePath parent, String key) {
    return Optional.ofNullable(childrenByKey.computeIfAbsent(parent, this::childrenOf).get(key))
        .map(parent::createChildPath);
  }

  private Map<String, Object> childrenOf(TreePath parent) {
    Object[] rows =
        parent.getSegmentCount() == 0
            ? ((IStructuredContentProvider) viewer.getContentProvider())
                .getElements(viewer.getInput())
            : ((ITreeContentProvider) viewer.getContentProvider())
                .getChildren(parent.getLastSegment());
    Map<String, Object> byKey = new HashMap<>();
    Arrays.stream(rows).forEach(row -> byKey.putIfAbsent(keyOf.apply(row), row));
    return byKey;
  }
}
