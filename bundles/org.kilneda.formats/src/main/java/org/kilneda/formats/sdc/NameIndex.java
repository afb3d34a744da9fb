package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Numbered things by name. A thing may have several names, and a name several things. */
final class NameIndex {
  private final Map<String, List<Integer>> byName = new HashMap<>();

  void add(String name, int id) {
    byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(id);
  }

  /** Returns, in order, the things with that very name, or failing those, all that match. */
  List<Integer> find(NamePattern pattern) {
    Set<Integer> found = new TreeSet<>(byName.getOrDefault(pattern.text(), List.of()));
    if (found.isEmpty() || pattern.hasWildcard()) {
      for (Map.Entry<String, List<Integer>> entry : byName.entrySet()) {
        if (pattern.matches(entry.getKey()) || pattern.includesBit(entry.getKey())) {
          found.addAll(entry.getValue());
        }
      }
    }
    return new ArrayList<>(found);
  }
}
