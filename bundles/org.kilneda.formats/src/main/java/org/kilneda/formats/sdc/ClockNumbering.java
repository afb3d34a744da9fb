package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.Derivation;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;

/**
 * The final order of a script's clocks, in which none is replaced and masters come first. It takes
 * constraints from the numbers of a {@link ClockTable} to positions in that order.
 */
final class ClockNumbering {
  private final ClockTable table;
  private final Map<Integer, Integer> positions = new LinkedHashMap<>();
  private final List<Clock> clocks = new ArrayList<>();

  /**
   * Works out all clocks.
   *
   * @throws InputException with an error for each generated clock that has no waveform
   */
  ClockNumbering(ClockTable table, ClockLatencies latencies) {
    this.table = table;
    Set<Diagnostic> errors = new LinkedHashSet<>();
    for (int id : table.ids().toArray()) {
      try {
        for (int next : table.lineage(id)) {
          if (!positions.containsKey(next)) {
            clocks.add(latencies.applyTo(next, clockOf(next)));
            positions.put(next, positions.size());
          }
        }
      } catch (InputException e) {
        errors.addAll(e.diagnostics());
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(List.copyOf(errors));
    }
  }

  private Clock clockOf(int id) {
    ClockDefinition clock = table.get(id);
    Waveform wave = table.waveformOf(id);
    Optional<Derivation> derivation =
        clock.shape() instanceof ClockDefinition.Generated generated
            ? table.masterOf(id).map(positions::get).map(generated.rule()::derivationFrom)
            : Optional.empty();
    return new Clock(
        clock.name(),
        clock.pins(),
        wave.periodNs(),
        wave.riseNs(),
        wave.fallNs(),
        0,
        0,
        clock.location(),
        derivation);
  }

  List<Clock> clocks() {
    return clocks;
  }

  /** Returns a clock's position, unless it was replaced. */
  Optional<Integer> positionOf(int id) {
    return Optional.ofNullable(positions.get(id));
  }

  /** Returns an end with its clocks renumbered, unless all that it named was replaced. */
  Optional<PathEnd> apply(PathEnd end) {
    List<Integer> kept = end.clocks().stream().flatMap(id -> positionOf(id).stream()).toList();
    return Optional.of(new PathEnd(kept, end.pins(), end.transition()))
        .filter(renumbered -> renumbered.isAnywhere() == end.isAnywhere());
  }

  /** Makes something anew between two renumbered ends, unless either is gone. */
  <T> Stream<T> between(PathEnd from, PathEnd to, BiFunction<PathEnd, PathEnd, T> make) {
    return apply(from).flatMap(start -> apply(to).map(end -> make.apply(start, end))).stream();
  }
}
