package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.ScopeElement;

/**
 * The scopes and the atoms of a circuit, sorted by name: bit 9 before bit 10, and the names that
 * synthesis made up last.
 */
record NetlistOrder(ScopeTree tree, int[] scopes, int[] atoms) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** Sorts a circuit, which takes a second if it is large. */
  static NetlistOrder of(ScopeTree tree) {
    return new NetlistOrder(
        tree,
        sorted(tree.scopeCount(), tree::name),
        sorted(tree.circuit().atomCount(), tree.circuit()::atomName));
  }

  private static int[] sorted(int count, IntFunction<String> name) {
    String[] keys =
        IntStream.range(0, count).mapToObj(name).map(NetlistOrder::keyOf).toArray(String[]::new);
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparing(number -> keys[number]))
        .mapToInt(number -> number)
        .toArray();
  }

  private static String keyOf(String name) {
    return (name.contains("$") || name.contains("~") ? "1" : "0")
        + NUMBER.matcher(name).replaceAll(digits -> digits.group().length() + digits.group());
  }

  List<Element> scopesIn(ScopeElement parent) {
    return Arrays.stream(scopes)
        .filter(scope -> tree.parent(scope) == parent.scope())
        .<Element>mapToObj(scope -> new ScopeElement(parent.state(), scope))
        .toList();
  }

  List<Element> atoms(DesignState state, IntPredicate isWanted) {
    return Arrays.stream(atoms)
        .filter(isWanted)
        .<Element>mapToObj(atom -> new AtomElement(state, atom))
        .toList();
  }
}
