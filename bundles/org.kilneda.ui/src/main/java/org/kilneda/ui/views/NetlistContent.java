package org.kilneda.ui.views;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.Viewer;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.PartElement;
import org.kilneda.ui.selection.ScopeElement;

/**
 * The hierarchy of a circuit as a tree. A level is made only when it is opened, and a long one is
 * cut into ranges, so that no level costs more than a few hundred items.
 */
final class NetlistContent implements ITreeContentProvider {
  private static final int RANGE = 250;

  /** Consecutive members of a scope. */
  private record Range(Element scope, List<Element> members) implements Element {
    @Override
    public DesignState state() {
      return scope.state();
    }

    @Override
    public String name() {
      return members.get(0).name() + " \u2026 " + members.get(members.size() - 1).name();
    }

    @Override
    public String note() {
      return Counts.of(members.size(), members.get(0) instanceof AtomElement ? "atom" : "scope");
    }

    @Override
    public Icons icon() {
      return Icons.NETLIST;
    }

    @Override
    public BitSet atoms() {
      BitSet atoms = new BitSet();
      members.forEach(member -> atoms.or(member.atoms()));
      return atoms;
    }

    @Override
    public Map<String, String> facts() {
      return Counts.byKind(state().circuit(), atoms());
    }

    @Override
    public Object identity() {
      return List.of(scope.identity(), members.get(0).identity());
    }
  }

  private final Map<Integer, List<Element>> rows = new HashMap<>();
  private NetlistOrder order;

  /** Takes the order of the circuit whose elements are about to be shown. */
  void sortBy(NetlistOrder next) {
    order = next;
  }

  @Override
  public void inputChanged(Viewer viewer, Object before, Object after) {
    rows.clear();
  }

  /** The input is the list of the elements at the top. */
  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public boolean hasChildren(Object item) {
    return item instanceof ScopeElement
        || item instanceof PartElement
        || item instanceof Range
        || item instanceof AtomElement;
  }

  @Override
  public Object[] getChildren(Object item) {
    if (item instanceof ScopeElement scope) {
      return rowsOf(scope).toArray();
    }
    if (item instanceof PartElement part) {
      return cut(part, order.atoms(part.state(), part.members()::get)).toArray();
    }
    if (item instanceof Range range) {
      return range.members.toArray();
    }
    return item instanceof AtomElement atom ? atom.nets().toArray() : new Object[0];
  }

  @Override
  public Object getParent(Object item) {
    if (item instanceof Range range) {
      return range.scope;
    }
    if (item instanceof NetElement net) {
      Circuit circuit = net.state().circuit();
      return new AtomElement(net.state(), circuit.atomOf(circuit.driver(net.net())));
    }
    if (item instanceof AtomElement atom) {
      return holderOf(atom, atom.state().scopes().scopeOf(atom.atom()));
    }
    return item instanceof ScopeElement scope && scope.scope() != ScopeTree.TOP
        ? holderOf(scope, scope.state().scopes().parent(scope.scope()))
        : null;
  }

  private Element holderOf(Element member, int scope) {
    ScopeElement parent = new ScopeElement(member.state(), scope);
    return rowsOf(parent).stream()
        .filter(row -> row instanceof Range range && range.members.contains(member))
        .findFirst()
        .orElse(parent);
  }

  /** Scopes and atoms are cut apart, so that many atoms do not hide the hierarchy. */
  private List<Element> rowsOf(ScopeElement parent) {
    DesignState state = parent.state();
    return rows.computeIfAbsent(
        parent.scope(),
        scope ->
            Stream.of(
                    order.scopesIn(parent),
                    order.atoms(state, atom -> state.scopes().scopeOf(atom) == scope))
                .flatMap(members -> cut(parent, members))
                .toList());
  }

  private static Stream<Element> cut(Element scope, List<Element> members) {
    return members.size() <= RANGE
        ? members.stream()
        : IntStream.iterate(0, from -> from < members.size(), from -> from + RANGE)
            .mapToObj(
                from ->
                    new Range(
                        scope, members.subList(from, Math.min(members.size(), from + RANGE))));
  }
}
