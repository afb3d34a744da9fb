package org.kilneda.ui.selection;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.launch.DesignState;

/**
 * The scopes, atoms and nets whose names hold a text, whatever its case. A {@code *} stands for
 * anything, and a net goes by its aliases too.
 *
 * @param found the first of them, those with just that name before all others
 * @param total how many there are
 */
public record NameSearch(List<Element> found, int total) {
  public static NameSearch of(DesignState state, String text, int limit) {
    String[] parts = text.strip().toLowerCase(Locale.ROOT).split("\\*");
    Circuit circuit = state.circuit();
    List<Element> all =
        Stream.of(
                IntStream.range(1, state.scopes().scopeCount())
                    .filter(scope -> holds(state.scopes().name(scope), parts))
                    .<Element>mapToObj(scope -> new ScopeElement(state, scope)),
                IntStream.range(0, circuit.atomCount())
                    .filter(atom -> holds(circuit.atomName(atom), parts))
                    .<Element>mapToObj(atom -> new AtomElement(state, atom)),
                circuit.wires().entrySet().stream()
                    .filter(wire -> holds(wire.getKey(), parts))
                    .mapToInt(Map.Entry::getValue)
                    .distinct()
                    .<Element>mapToObj(net -> new NetElement(state, net)))
            .flatMap(Function.identity())
            .sorted(Comparator.comparing(element -> !element.name().equals(text.strip())))
            .toList();
    return new NameSearch(all.stream().limit(limit).toList(), all.size());
  }

  private static boolean holds(String name, String[] parts) {
    String lower = name.toLowerCase(Locale.ROOT);
    int from = 0;
    for (String part : parts) {
      int at = lower.indexOf(part, from);
      if (at < 0) {
        return false;
      }
      from = at + part.length();
    }
    return true;
  }
}
