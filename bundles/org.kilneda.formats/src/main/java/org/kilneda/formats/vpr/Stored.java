package org.kilneda.formats.vpr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * A result and the file that holds it, whose digest the next stage's file records.
 *
 * @param <T> the kind of result
 * @param lines where the file states each block or net, by name, as far as that is known
 */
public record Stored<T>(T value, SourceFile source, Map<String, Integer> lines) {
  /** Returns a check's faults, with those that have no place yet at the line of their object. */
  public List<Diagnostic> located(List<Diagnostic> faults) {
    List<Diagnostic> located = new ArrayList<>();
    for (Diagnostic fault : faults) {
      boolean hasPlace = !fault.location().file().isEmpty();
      located.add(hasPlace ? fault : fault.at(source.at(lines.getOrDefault(fault.object(), 0))));
    }
    return located;
  }
}
