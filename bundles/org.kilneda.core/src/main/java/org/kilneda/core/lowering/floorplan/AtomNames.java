package org.kilneda.core.lowering.floorplan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.AtomAlias;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PadNames;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.collect.IntList;

/**
 * Finds atoms by more than their own names: by their aliases and their instances, and with either
 * separator of the hierarchy.
 */
final class AtomNames {
  private final Circuit circuit;
  private final List<AtomAlias> aliases;
  private final Map<String, IntList> byName = new HashMap<>();
  private ScopeTree scopes;

  AtomNames(Circuit circuit) {
    this.circuit = circuit;
    aliases = AtomAlias.allOf(circuit);
    aliases.forEach(alias -> add(alias.name(), alias.atom()));
    for (int atom = 0; atom < circuit.atomCount(); atom++) {
      String name = circuit.atomName(atom);
      add(name, atom);
      if (circuit.model(atom).kind() == CellModel.Kind.OUTPUT_PAD
          && name.endsWith(PadNames.OUTPUT)) {
        add(PadNames.portOf(name), atom);
      }
    }
  }

  private void add(String name, int atom) {
    byName.computeIfAbsent(dotted(name), any -> new IntList()).add(atom);
  }

  private static String dotted(String name) {
    return name.replace('/', '.');
  }

  /** Returns the atoms that have a name as their own or as an alias. */
  int[] called(String name) {
    return byName.getOrDefault(dotted(name), new IntList()).toArray();
  }

  /**
   * Returns the atoms of an instance, at any depth: those that are named after it, and the logic
   * that synthesis named and {@link ScopeTree} counts to it. The path may end with its separator.
   */
  int[] inInstance(String path) {
    if (scopes == null) {
      scopes = new ScopeTree(circuit);
    }
    String prefix = dotted(path).endsWith(".") ? dotted(path) : dotted(path) + ".";
    boolean[] isInside = new boolean[scopes.scopeCount()];
    for (int scope = 0; scope < isInside.length; scope++) {
      isInside[scope] = dotted(scopes.prefix(scope)).startsWith(prefix);
    }
    return IntStream.range(0, circuit.atomCount())
        .filter(
            atom ->
                isInside[scopes.scopeOf(atom)] || dotted(circuit.atomName(atom)).startsWith(prefix))
        .toArray();
  }

  /** Returns the atoms that have an alias which a pattern may match, and which passes a test. */
  IntStream withAlias(Predicate<String> test) {
    return aliases.stream()
        .filter(alias -> !alias.isForeign() && test.test(alias.name()))
        .mapToInt(AtomAlias::atom);
  }
}
