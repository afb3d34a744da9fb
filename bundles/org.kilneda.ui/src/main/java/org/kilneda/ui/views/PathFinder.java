package org.kilneda.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.flow.PathQuery;
import org.kilneda.flow.RunResult;
import org.kilneda.launch.DesignState;
import org.kilneda.timing.PathCensus.Crossing;
import org.kilneda.timing.TimingPath;
import org.kilneda.ui.selection.PathElement;

/**
 * Answers the timing browser's questions by the queries that {@code kiln timing} puts. It keeps the
 * engine's last paths, so that a new name or order takes no new analysis.
 */
final class PathFinder {

  /**
   * What a filter finds in a design.
   *
   * @param paths in the order that was asked for
   * @param isCapped whether there may be more paths, which have more slack
   * @param error why the filter cannot be applied, or empty
   */
  record Answer(
      List<PathElement> paths,
      boolean isCapped,
      String error,
      List<InstanceSlack> instances,
      List<Crossing> crossings) {
    static final Answer NONE = new Answer(List.of(), false, "", List.of(), List.of());
  }

  private record Traced(
      RunResult result, PathQuery query, List<TimingPath> paths, List<Crossing> crossings) {}

  private volatile Optional<Traced> traced = Optional.empty();

  /** Lets go of the result that the last question was about. */
  void forget() {
    traced = Optional.empty();
  }

  /** The design must be routed. For jobs only, since it may take an analysis. */
  Answer answer(DesignState state, PathFilter filter, PathTable.Order order) {
    RunResult result = state.result().orElseThrow();
    Optional<Traced> known = traced.filter(last -> last.result == result);
    List<Crossing> crossings = known.map(Traced::crossings).orElseGet(result::clockCrossings);

    Optional<Crossing> crossing =
        crossings.stream()
            .filter(one -> CrossingTable.nameOf(one).equals(filter.clocks()))
            .findFirst();
    // Registers without a clock are in crossings too, under a name that no query finds.
    Predicate<String> isClock =
        name -> result.clocks().stream().anyMatch(clock -> clock.name().equals(name));
    PathQuery query =
        filter.query(
            crossing.map(Crossing::launch).filter(isClock),
            crossing.map(Crossing::capture).filter(isClock));
    List<TimingPath> found;
    try {
      found =
          known
              .filter(last -> last.query.equals(query))
              .map(Traced::paths)
              .orElseGet(() -> result.paths(query));
    } catch (KilnException e) {
      return new Answer(List.of(), false, describe(e.diagnostics().get(0)), List.of(), crossings);
    }
    traced = Optional.of(new Traced(result, query, found, crossings));
    List<PathElement> paths =
        elementsOf(state, found).stream()
            .filter(path -> crossing.isEmpty() || path.clocks().equals(filter.clocks()))
            .filter(filter.nameTest())
            .toList();
    return new Answer(
        order.column().sort(paths, order.isDescending()),
        found.size() == query.limit(),
        "",
        InstanceSlack.of(state, paths),
        crossings);
  }

  /** The engine names an end by its flag, such as {@code --to}, where the browser has a field. */
  private static String describe(Diagnostic error) {
    return Diagnostic.error(
            error.code(), error.location(), error.cause().replaceFirst("^--", ""), error.remedy())
        .sentences();
  }

  private static List<PathElement> elementsOf(DesignState state, List<TimingPath> worstFirst) {
    Map<Integer, Integer> countByPin = new HashMap<>();
    List<PathElement> elements = new ArrayList<>();
    for (TimingPath path : worstFirst) {
      elements.add(
          new PathElement(state, path, countByPin.merge(path.endPin(), 1, Integer::sum) - 1));
    }
    return elements;
  }
}
