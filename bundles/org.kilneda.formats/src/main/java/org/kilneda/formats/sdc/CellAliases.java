package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomAlias;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.formats.internal.tcl.Budget;

/** Finds cells by what is not their own name: by an {@link AtomAlias}, or by their instance. */
final class CellAliases {
  private final Circuit circuit;
  private final Budget budget;
  private final Map<Integer, List<String>> byAtom = new HashMap<>();
  private final NameIndex forPatterns;
  private final NameIndex foreign;
  private ScopeTree scopes;
  private NameIndex instances;

  CellAliases(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    forPatterns = new NameIndex(budget);
    foreign = new NameIndex(budget);
    AtomAlias.allOf(circuit).forEach(this::add);
  }

  private void add(AtomAlias alias) {
    if (alias.isForeign()) {
      foreign.add(alias.name(), alias.atom());
    } else {
      forPatterns.add(alias.name(), alias.atom());
      byAtom.computeIfAbsent(alias.atom(), any -> new ArrayList<>()).add(alias.name());
    }
  }

  /** Returns the aliases of a cell that a pattern may match. */
  List<String> of(int atom) {
    return byAtom.getOrDefault(atom, List.of());
  }

  /** Returns the cells with an alias that a name or a pattern means. Some may come twice. */
  List<Integer> find(String written, NameSearch search) {
    List<Integer> found = new ArrayList<>(search.byPattern(forPatterns, written));
    if (NamePattern.spellsOutBus(written)) {
      found.addAll(new NameSearch(false, search.ignoresCase()).byPattern(foreign, written));
    }
    return found;
  }

  List<Integer> findByExpression(String expression, NameSearch search) {
    return search.byExpression(forPatterns, expression);
  }

  /** Returns the cells in the instances that a search of their names finds, at any depth. */
  List<Integer> inInstances(Function<NameIndex, List<Integer>> search) {
    if (scopes == null) {
      scopes = new ScopeTree(circuit);
      instances = new NameIndex(budget);
      IntStream.range(1, scopes.scopeCount())
          .forEach(scope -> instances.add(scopes.path(scope), scope));
    }
    BitSet found = new BitSet();
    for (int scope : search.apply(instances)) {
      budget.scan(scopes.size(scope));
      // The tree only guesses the instance of an atom that has no path in its name.
      scopes.atomsIn(scope).stream()
          .filter(atom -> circuit.atomName(atom).startsWith(scopes.prefix(scope)))
          .forEach(found::set);
    }
    return found.stream().boxed().toList();
  }
}
