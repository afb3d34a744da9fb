package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.kilneda.formats.internal.tcl.Budget;

/**
 * Numbered things by name. A thing may have several names, and a name several things.
 *
 * <p>A search tests only the names that have all the runs of three characters which its pattern
 * has, so that a thousand patterns such as {@code *sync*} do not each go through a whole circuit.
 */
final class NameIndex {
  private static final int RUN = 3;
  private static final int BUCKET_BITS = 9;

  private final Budget budget;
  private final List<String> names = new ArrayList<>();
  private final List<Integer> ids = new ArrayList<>();
  private final Map<String, List<Integer>> byName = new HashMap<>();

  /** By the hash of a run: the positions of the names that have it. Filled by the first search. */
  private final BitSet[] holders = new BitSet[1 << BUCKET_BITS];

  private int hashed;

  NameIndex(Budget budget) {
    this.budget = budget;
  }

  void add(String name, int id) {
    names.add(name);
    ids.add(id);
    byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(id);
  }

  /** Returns the things with that very name. The caller must not change them. */
  List<Integer> exactly(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** Returns, in order, the things with a name that has some texts in it and passes a test. */
  List<Integer> search(List<String> literals, Predicate<String> test) {
    for (; hashed < names.size(); hashed++) {
      String name = names.get(hashed);
      for (int at = 0; at + RUN <= name.length(); at++) {
        holdersOf(name, at).set(hashed);
      }
    }
    BitSet candidates = new BitSet();
    candidates.set(0, names.size());
    for (String literal : literals) {
      for (int at = 0; at + RUN <= literal.length(); at++) {
        candidates.and(holdersOf(literal, at));
      }
    }
    budget.scan(candidates.cardinality() + names.size() / Long.SIZE);
    BitSet found = new BitSet();
    candidates.stream().filter(i -> test.test(names.get(i))).forEach(i -> found.set(ids.get(i)));
    return found.stream().boxed().toList();
  }

  private BitSet holdersOf(String text, int start) {
    int hash = 0;
    for (int at = start; at < start + RUN; at++) {
      hash = (hash + Character.toLowerCase(NamePattern.unify(text.charAt(at)))) * 0x9E3779B1;
    }
    int bucket = hash >>> Integer.SIZE - BUCKET_BITS;
    if (holders[bucket] == null) {
      holders[bucket] = new BitSet();
    }
    return holders[bucket];
  }
}
