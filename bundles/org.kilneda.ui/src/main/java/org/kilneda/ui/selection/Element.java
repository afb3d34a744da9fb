package org.kilneda.ui.selection;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.views.properties.IPropertySource;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;

/**
 * A selectable object of a design, such as an atom, a block, a net or a path, in one state of that
 * design. It is cheap to make, and shows its facts in Properties.
 */
public interface Element extends IAdaptable {
  DesignState state();

  String name();

  /** Returns a few words to show after the name. */
  String note();

  Icons icon();

  /** Returns the atoms that this element stands for. */
  BitSet atoms();

  /** Returns labelled facts, in the order in which to show them. */
  Map<String, String> facts();

  /** Returns the line that this element comes from. */
  default Optional<Location> source() {
    return Optional.empty();
  }

  /** Returns what is equal for the same part in a later state. */
  default Object identity() {
    return List.of(getClass(), name());
  }

  @Override
  default <T> T getAdapter(Class<T> adapter) {
    return adapter == IPropertySource.class ? adapter.cast(new FactSheet(facts())) : null;
  }

  /** Returns the elements of a selection, and what its other items adapt to. */
  static List<Element> in(ISelection selection) {
    return selection instanceof IStructuredSelection items
        ? items.stream()
            .map(item -> Adapters.adapt(item, Element.class))
            .filter(Objects::nonNull)
            .toList()
        : List.of();
  }
}
