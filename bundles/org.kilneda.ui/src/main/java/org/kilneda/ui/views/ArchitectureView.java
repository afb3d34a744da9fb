package org.kilneda.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.ElementLabels;

/**
 * The view of the design's architecture. Selecting a kind of block selects all blocks of that kind.
 */
public final class ArchitectureView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".architecture";

  private final FabricTree content = new FabricTree();
  private TreeViewer tree;

  @Override
  StructuredViewer createContent(Composite parent) {
    tree = new TreeViewer(parent, SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getControl());
    tree.setUseHashlookup(true);
    tree.setContentProvider(content);
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new ElementLabels()));
    return tree;
  }

  @Override
  void showState() {
    Object[] expanded = tree.getExpandedElements();
    tree.setInput(state().orElse(null));
    tree.setExpandedElements(expanded);
    tree.expandToLevel(2);
  }

  @Override
  void follow(List<Element> elements) {
    Element first = elements.get(0);
    Optional<BlockElement> block =
        first instanceof AtomElement atom
            ? atom.block()
            : Optional.of(first)
                .filter(BlockElement.class::isInstance)
                .map(BlockElement.class::cast);
    block.ifPresent(
        one ->
            tree.setSelection(
                new StructuredSelection(content.elementOf(one.cluster().type())), true));
  }
}
