package org.kilneda.ui.floorplan.parts;

import java.util.Optional;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.selection.ScopeElement;

/** Finds the counterpart of a selected element in another state of its design. */
final class ElementTracker {
  private ElementTracker() {}

  /**
   * Returns the counterpart of an element in another state. Blocks do not outlive their run; a path
   * becomes the worst to its end.
   */
  static Optional<Element> of(Element element, DesignState state) {
    if (element.state().circuit() != state.circuit()) {
      return Optional.empty();
    }
    if (element.state().result().equals(state.result())) {
      return Optional.of(element);
    }
    if (element instanceof AtomElement atom) {
      return Optional.of(new AtomElement(state, atom.atom()));
    }
    if (element instanceof NetElement net) {
      return Optional.of(new NetElement(state, net.net()));
    }
    if (element instanceof ScopeElement scope) {
      return Optional.of(new ScopeElement(state, scope.scope()));
    }
    return element instanceof PathElement old
        ? state.result().stream()
            .flatMap(result -> result.timing(old.path().check()).endpoints().stream())
            .filter(slack -> slack.end().pin() == old.path().endPin())
            .<Element>map(slack -> new PathElement(state, slack.path()))
            .findFirst()
        : Optional.empty();
  }
}
