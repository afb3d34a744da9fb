package org.kilneda.core.lowering.architecture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.model.architecture.Spec;

/** Things of one kind that the file refers to by name, in the order of their definition. */
final class NameTable<T> {
  private final String kind;
  private final ArchitectureDiagnostics problems;
  private final Map<String, T> entries = new LinkedHashMap<>();

  /** Makes an empty table of what messages call a {@code kind}. */
  NameTable(String kind, ArchitectureDiagnostics problems) {
    this.kind = kind;
    this.problems = problems;
  }

  void define(Spec definition, String name, T value) {
    problems.requirePresent(definition, name != null && !name.isBlank(), "this " + kind, "name");
    if (entries.putIfAbsent(name, value) != null) {
      throw problems.error(
          definition,
          "duplicate",
          "there is already a " + kind + " \"" + name + "\"",
          "Give it another name.");
    }
  }

  T resolve(Spec user, String name) {
    T value = entries.get(name);
    if (value == null) {
      throw problems.unknown(user, kind, name, entries.keySet());
    }
    return value;
  }

  int size() {
    return entries.size();
  }

  List<T> values() {
    return List.copyOf(entries.values());
  }

  int indexOf(Spec user, String name) {
    resolve(user, name);
    return List.copyOf(entries.keySet()).indexOf(name);
  }
}
