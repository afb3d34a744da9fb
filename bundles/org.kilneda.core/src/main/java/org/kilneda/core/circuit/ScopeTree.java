package org.kilneda.core.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;

/**
 * The hierarchy of a flat circuit, recovered from the {@code /} and {@code .} in its atoms' names.
 * Scope 0 is the top, and a scope comes before those in it.
 *
 * <p>Synthesis leaves much logic with names such as {@code $abc$12$n7}. Such an atom joins the
 * scope that most of its nearest named neighbours are in.
 */
public final class ScopeTree {
  public static final int TOP = 0;

  private static final Pattern ANONYMOUS = Pattern.compile("\\$.*|(new_)?n\\d+_?|\\[\\d+]|_\\d+_");
  private static final int UNKNOWN = -1;

  /** A net with more sinks, such as a clock or a reset, says nothing about where logic belongs. */
  private static final int MAX_LOCAL_SINKS = 32;

  private final Circuit circuit;
  private final List<String> prefixes = new ArrayList<>(List.of(""));
  private final IntList parents = new IntList();
  private final int[] atomScope;
  private final Rows children;
  private final Rows ownAtoms;
  private final int[] sizes;

  public ScopeTree(Circuit circuit) {
    this.circuit = circuit;
    parents.add(UNKNOWN);
    atomScope = new int[circuit.atomCount()];
    Map<String, Integer> byPrefix = new HashMap<>();
    Arrays.setAll(atomScope, atom -> namedScope(atom, byPrefix));
    adoptAnonymous();
    children = Rows.groupBy(parents.toArray(), prefixes.size());
    ownAtoms = Rows.groupBy(atomScope, prefixes.size());
    sizes = new int[prefixes.size()];
    for (int scope = sizes.length - 1; scope >= TOP; scope--) {
      sizes[scope] += ownAtoms.size(scope);
      if (scope != TOP) {
        sizes[parent(scope)] += sizes[scope];
      }
    }
  }

  private int namedScope(int atom, Map<String, Integer> byPrefix) {
    String name = circuit.atomName(atom);
    if (circuit.model(atom).isPad()) {
      return TOP;
    }
    // In Verilog, a name such as n1 is the user's, and the constants belong to the top.
    if (circuit.isSynthesized() ? name.startsWith("$n") : ANONYMOUS.matcher(name).matches()) {
      return UNKNOWN;
    }
    int scope = TOP;
    for (int i = 1; i < name.length() - 1 && name.charAt(i) != '$'; i++) {
      if (name.charAt(i) == '/' || name.charAt(i) == '.') {
        int parent = scope;
        scope =
            byPrefix.computeIfAbsent(name.substring(0, i + 1), prefix -> addScope(prefix, parent));
      }
    }
    return scope;
  }

  private int addScope(String prefix, int parent) {
    prefixes.add(prefix);
    parents.add(parent);
    return prefixes.size() - 1;
  }

  /** Spreads the known scopes outwards, one connection at a time. */
  private void adoptAnonymous() {
    BitSet frontier = new BitSet();
    IntStream.range(0, atomScope.length)
        .filter(atom -> atomScope[atom] == UNKNOWN)
        .forEach(frontier::set);
    while (scopeCount() > 1 && !frontier.isEmpty()) {
      int[] atoms = frontier.stream().toArray();
      int[] votes = Arrays.stream(atoms).map(this::commonestNeighbourScope).toArray();
      frontier.clear();
      for (int i = 0; i < atoms.length; i++) {
        atomScope[atoms[i]] = votes[i];
      }
      for (int atom : atoms) {
        if (atomScope[atom] != UNKNOWN) {
          forEachNeighbour(atom, other -> frontier.set(other, atomScope[other] == UNKNOWN));
        }
      }
    }
    Arrays.setAll(atomScope, atom -> Math.max(TOP, atomScope[atom]));
  }

  private int commonestNeighbourScope(int atom) {
    Map<Integer, Integer> votes = new TreeMap<>();
    forEachNeighbour(atom, other -> votes.merge(atomScope[other], 1, Integer::sum));
    votes.remove(UNKNOWN);
    return votes.isEmpty()
        ? UNKNOWN
        : Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private void forEachNeighbour(int atom, IntConsumer action) {
    for (int pin = circuit.firstPin(atom); pin < circuit.endPin(atom); pin++) {
      int net = circuit.netOf(pin);
      if (circuit.sinkCount(net) > MAX_LOCAL_SINKS || circuit.kindOf(pin) == PortKind.CLOCK) {
        continue;
      }
      if (!circuit.isDriver(pin)) {
        action.accept(circuit.atomOf(circuit.driver(net)));
      }
      for (int i = 0; circuit.isDriver(pin) && i < circuit.sinkCount(net); i++) {
        action.accept(circuit.atomOf(circuit.sink(net, i)));
      }
    }
  }

  /** Returns a name up to and with its last separator, which is nothing for a name at the top. */
  public static String prefixOf(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1);
  }

  public Circuit circuit() {
    return circuit;
  }

  public int scopeCount() {
    return prefixes.size();
  }

  /** Returns the innermost scope that holds an atom. */
  public int scopeOf(int atom) {
    return atomScope[atom];
  }

  /** Returns the scope around one, or -1 for the top. */
  public int parent(int scope) {
    return parents.get(scope);
  }

  /** Returns what the named atoms of a scope start with, such as {@code cpu/alu.}. */
  public String prefix(int scope) {
    return prefixes.get(scope);
  }

  /** Returns a scope's name from the top, such as {@code cpu/alu}. That of the top is empty. */
  public String path(int scope) {
    return scope == TOP ? "" : prefix(scope).substring(0, prefix(scope).length() - 1);
  }

  /** Returns the last part of a scope's prefix, or the circuit's name for the top. */
  public String name(int scope) {
    String prefix = prefix(scope);
    return scope == TOP
        ? circuit.name()
        : prefix.substring(prefix(parent(scope)).length(), prefix.length() - 1);
  }

  /** Returns, for each scope, the scopes directly in it. */
  public Rows children() {
    return children;
  }

  /** Returns, for each scope, the atoms directly in it. */
  public Rows ownAtoms() {
    return ownAtoms;
  }

  /** Returns the number of atoms in a scope, at any depth. */
  public int size(int scope) {
    return sizes[scope];
  }

  /** Returns the atoms in a scope, at any depth. */
  public BitSet atomsIn(int scope) {
    BitSet atoms = new BitSet();
    IntList open = new IntList();
    open.add(scope);
    while (!open.isEmpty()) {
      int next = open.removeLast();
      for (int i = ownAtoms.start(next); i < ownAtoms.end(next); i++) {
        atoms.set(ownAtoms.item(i));
      }
      for (int i = children.start(next); i < children.end(next); i++) {
        open.add(children.item(i));
      }
    }
    return atoms;
  }
}
