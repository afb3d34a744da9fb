package org.kilneda.ui.views;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Preparation;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.ElementLabels;
import org.kilneda.ui.selection.NameSearch;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.PartElement;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.selection.ScopeElement;

/** The view of the circuit's hierarchy, or of what a search finds in it. */
public final class NetlistView extends DesignView {
  public static final String ID = Icons.BUNDLE + ".netlist";

  private static final int MAX_FOUND = 500;
  private static final int MAX_REVEALED = 40;
  private static final String SEARCH = "search";

  private final NetlistContent content = new NetlistContent();
  private Text search;
  private Label count;
  private TreeViewer tree;
  private Preparation preparation;
  private Optional<NetlistOrder> order = Optional.empty();
  private Map<String, Integer> parts = Map.of();

  @Override
  StructuredViewer createContent(Composite parent) {
    search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Find by name; * matches anything");
    GridDataFactory.fillDefaults().applyTo(search);
    search.addModifyListener(event -> showState());
    tree = new TreeViewer(parent, SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getControl());
    tree.setUseHashlookup(true);
    tree.setContentProvider(content);
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new ElementLabels()));
    preparation = new Preparation(parent, "Listing the netlist");
    count = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().indent(4, 2).applyTo(count);
    return tree;
  }

  @Override
  void showState() {
    order =
        order.filter(known -> state().filter(state -> state.scopes() == known.tree()).isPresent());
    if (order.isEmpty()) {
      tree.setInput(List.of());
      count.setText(state().isPresent() ? "Sorting\u2026" : "");
    }
    state().ifPresentOrElse(this::prepare, preparation::cancel);
  }

  /** What the tree is to show: the hierarchy, or what a search has found. */
  private record Listing(NetlistOrder order, Optional<NameSearch> found) {}

  private void prepare(DesignState state) {
    Optional<NetlistOrder> known = order;
    Optional<String> text = Optional.of(search.getText()).filter(typed -> !typed.isBlank());
    preparation.request(
        state,
        () ->
            new Listing(
                known.orElseGet(() -> NetlistOrder.of(state.scopes())),
                text.map(typed -> NameSearch.of(state, typed, MAX_FOUND))),
        listing -> {
          order = Optional.of(listing.order);
          content.sortBy(listing.order);
          listing.found.ifPresentOrElse(this::showFound, () -> showHierarchy(state));
          restoreRows();
        });
  }

  @Override
  boolean isFilling() {
    return preparation.isPending();
  }

  @Override
  void save(IMemento memento) {
    memento.putString(SEARCH, search.getText());
  }

  @Override
  void restore(IMemento memento) {
    Optional.ofNullable(memento.getString(SEARCH)).ifPresent(search::setText);
  }

  @Override
  void showSession() {
    if (search.getText().isBlank() && !isFilling()) {
      state().filter(state -> state.session().parts() != parts).ifPresent(this::showHierarchy);
    }
  }

  private void showHierarchy(DesignState state) {
    Object[] expanded = tree.getExpandedElements();
    ScopeElement top = new ScopeElement(state, ScopeTree.TOP);
    boolean isSameCircuit =
        expanded.length > 0 && ((Element) expanded[0]).state().circuit() == state.circuit();
    parts = state.session().parts();
    tree.setInput(
        Stream.<Element>concat(PartElement.allOf(state, parts).stream(), Stream.of(top)).toList());
    if (isSameCircuit) {
      tree.setExpandedElements(expanded);
    }
    tree.expandToLevel(top, 1);
    count.setText(
        Counts.of(state.circuit().atomCount(), "atom")
            + ", "
            + Counts.of(state.circuit().netCount(), "net"));
  }

  private void showFound(NameSearch result) {
    tree.setInput(result.found());
    count.setText(
        result.total()
            + " found"
            + (result.total() > MAX_FOUND ? "; the first " + MAX_FOUND + " are shown" : ""));
  }

  @Override
  void follow(List<Element> elements) {
    if (isFilling()) {
      return;
    }
    DesignState state = state().orElseThrow();
    List<Element> shown =
        elements.stream().flatMap(element -> inTree(state, element)).limit(MAX_REVEALED).toList();
    tree.setSelection(new StructuredSelection(shown), true);
  }

  private static Stream<Element> inTree(DesignState state, Element element) {
    if (element instanceof ScopeElement scope) {
      return Stream.of(new ScopeElement(state, scope.scope()));
    }
    if (element instanceof NetElement net) {
      return Stream.of(new NetElement(state, net.net()));
    }
    if (element instanceof PathElement path) {
      return Stream.of(new AtomElement(state, state.circuit().atomOf(path.path().endPin())));
    }
    BitSet atoms = element.atoms();
    return atoms.cardinality() > MAX_REVEALED
        ? Stream.of()
        : atoms.stream().mapToObj(atom -> new AtomElement(state, atom));
  }
}
