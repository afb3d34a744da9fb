package org.kilneda.ui.floorplan.scene;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Check;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.EndpointSlack;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.BlockElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.PathElement;
import org.kilneda.ui.selection.ScopeElement;

/**
 * Names that find an element again in another run or after a restart, such as {@code net clk}: its
 * kind, a blank, and its name in the circuit.
 */
public final class ElementNames {
  private static final String SCOPE = "scope ";
  private static final String NET = "net ";
  private static final String BLOCK = "block ";
  private static final String PATH = "path ";
  private static final String ATOM = "atom ";

  private ElementNames() {}

  /** Returns an element's name or, if its kind has none, those of its atoms. */
  public static Stream<String> of(Element element) {
    if (element instanceof ScopeElement scope) {
      return Stream.of(SCOPE + scope.prefix());
    }
    if (element instanceof NetElement net) {
      return Stream.of(NET + net.name());
    }
    if (element instanceof BlockElement block) {
      return Stream.of(BLOCK + block.state().circuit().atomName(block.cluster().atoms()[0]));
    }
    return element instanceof PathElement path
        ? Stream.of(PATH + path.path().check() + " " + path.end())
        : ofAtoms(element);
  }

  public static Stream<String> ofAtoms(Element element) {
    return element.atoms().stream()
        .mapToObj(atom -> ATOM + element.state().circuit().atomName(atom));
  }

  /** Returns the elements of a state that have some names, in the order of those. */
  public static Map<String, Element> find(DesignState state, Collection<String> names) {
    Circuit circuit = state.circuit();
    Search search = new Search(names, new HashMap<>());
    search.among(
        SCOPE,
        state.scopes().scopeCount(),
        state.scopes()::prefix,
        scope -> new ScopeElement(state, scope));
    search.among(NET, circuit.netCount(), circuit::netName, net -> new NetElement(state, net));
    search.among(
        ATOM, circuit.atomCount(), circuit::atomName, atom -> new AtomElement(state, atom));
    state
        .result()
        .ifPresent(
            result -> {
              search.among(
                  BLOCK,
                  circuit.atomCount(),
                  circuit::atomName,
                  atom -> new BlockElement(state, result.packing().blockOf(atom)));
              for (Check check : Check.values()) {
                List<TimingPath> paths =
                    Stream.concat(
                            result.timing(check).endpoints().stream().map(EndpointSlack::path),
                            result.timing(check).worstPaths().stream())
                        .toList();
                search.among(
                    PATH + check + " ",
                    paths.size(),
                    i -> circuit.pinName(paths.get(i).endPin()),
                    i -> new PathElement(state, paths.get(i)));
              }
            });
    Map<String, Element> ordered = new LinkedHashMap<>();
    names.stream()
        .filter(search.found::containsKey)
        .forEach(name -> ordered.put(name, search.found.get(name)));
    return ordered;
  }

  private record Search(Collection<String> names, Map<String, Element> found) {
    /** Looks through the numbered elements of a kind, if any of them is wanted. */
    void among(String kind, int count, IntFunction<String> nameOf, IntFunction<Element> element) {
      Set<String> wanted =
          names.stream()
              .filter(name -> name.startsWith(kind))
              .map(name -> name.substring(kind.length()))
              .collect(Collectors.toCollection(HashSet::new));
      for (int i = 0; i < count && !wanted.isEmpty(); i++) {
        if (wanted.remove(nameOf.apply(i))) {
          found.put(kind + nameOf.apply(i), element.apply(i));
        }
      }
    }
  }
}
