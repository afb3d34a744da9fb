package org.kilneda.ui.views;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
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
  private static final int TYPING_PAUSE_MILLIS = 150;

  private Text search;
  private Label count;
  private TreeViewer tree;
  private int searches;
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
    tree.setContentProvider(new NetlistContent());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new ElementLabels()));
    count = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().indent(4, 2).applyTo(count);
    return tree;
  }

  @Override
  void showState() {
    int ticket = ++searches;
    if (state().isEmpty()) {
      tree.setInput(List.of());
      count.setText("");
    } else if (search.getText().isBlank()) {
      showHierarchy(state().get());
    } else {
      DesignState state = state().get();
      String text = search.getText();
      Display display = search.getDisplay();
      Job.createSystem(
              "Searching the netlist",
              monitor -> {
                NameSearch result = NameSearch.of(state, text, MAX_FOUND);
                display.asyncExec(
                    () -> {
                      if (ticket == searches && !search.isDisposed()) {
                        showFound(result);
                      }
                    });
              })
          .schedule(TYPING_PAUSE_MILLIS);
    }
  }

  @Override
  void showSession() {
    if (search.getText().isBlank()) {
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
