package org.kilneda.ui.views;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeColumn;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.flow.report.InstanceUsage;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.ScopeElement;

/** The tree of a circuit's instances, with a column for each kind of atom in them. */
final class InstanceTree implements ITreeContentProvider {
  private static final String WIDEST_COUNT = "00000 (000)";

  private final TreeViewer viewer;
  private InstanceUsage usage;

  InstanceTree(Composite parent) {
    Composite holder = new Composite(parent, SWT.NONE);
    viewer = new TreeViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(this);
    viewer.getTree().setHeaderVisible(true);
  }

  TreeViewer viewer() {
    return viewer;
  }

  void clear() {
    viewer.setInput(List.of());
    Stream.of(viewer.getTree().getColumns()).forEach(TreeColumn::dispose);
    viewer.getTree().getParent().setLayout(new TreeColumnLayout());
  }

  void show(DesignState state, InstanceUsage counts) {
    Object[] expanded = viewer.getExpandedElements();
    clear();
    usage = counts;
    Composite holder = viewer.getTree().getParent();
    TreeColumnLayout layout = (TreeColumnLayout) holder.getLayout();
    addColumn(layout, "Instance", SWT.LEFT, new ColumnWeightData(1, 140))
        .setLabelProvider(
            ColumnLabelProvider.createTextImageProvider(
                row -> ((ScopeElement) row).name(), row -> Icons.SCOPE.image()));
    IntStream.range(0, usage.kinds().size()).forEach(kind -> addCounts(layout, kind));
    viewer.setInput(List.of(new ScopeElement(state, ScopeTree.TOP)));
    viewer.setExpandedElements(expanded);
    viewer.expandToLevel(2);
    holder.layout();
  }

  private void addCounts(TreeColumnLayout layout, int kind) {
    String title = usage.kinds().get(kind);
    int width =
        Math.max(
            Columns.widthOf(viewer.getTree(), title),
            Columns.widthOf(viewer.getTree(), WIDEST_COUNT));
    TreeViewerColumn column = addColumn(layout, title, SWT.RIGHT, new ColumnPixelData(width));
    column
        .getColumn()
        .setToolTipText("With all that is in the instance; its own share is in brackets");
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(
            row -> usage.text(((ScopeElement) row).scope(), kind)));
  }

  private TreeViewerColumn addColumn(
      TreeColumnLayout layout, String title, int alignment, ColumnLayoutData width) {
    TreeViewerColumn column = new TreeViewerColumn(viewer, alignment);
    column.getColumn().setText(title);
    layout.setColumnData(column.getColumn(), width);
    return column;
  }

  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public boolean hasChildren(Object item) {
    ScopeElement parent = (ScopeElement) item;
    return parent.state().scopes().children().size(parent.scope()) > 0;
  }

  @Override
  public Object[] getChildren(Object item) {
    ScopeElement parent = (ScopeElement) item;
    return usage.children(parent.scope()).stream()
        .map(child -> new ScopeElement(parent.state(), child))
        .toArray();
  }

  @Override
  public Object getParent(Object item) {
    return item instanceof ScopeElement child && child.scope() != ScopeTree.TOP
        ? new ScopeElement(child.state(), child.state().scopes().parent(child.scope()))
        : null;
  }
}
