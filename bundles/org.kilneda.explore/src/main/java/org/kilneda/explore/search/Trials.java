package org.kilneda.explore.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The points of a grid that have been measured, each once. A point has a level of each parameter,
 * and a lower score is better.
 */
public final class Trials {
  private final List<Integer> sizes;
  private final Function<List<List<Integer>>, List<Double>> measure;
  private final Map<List<Integer>, Double> scores = new LinkedHashMap<>();

  /**
   * Starts with nothing measured.
   *
   * @param sizes the levels of each parameter
   * @param measure scores some points, which it may do side by side; one that fails is infinite
   */
  public Trials(List<Integer> sizes, Function<List<List<Integer>>, List<Double>> measure) {
    this.sizes = sizes;
    this.measure = measure;
  }

  List<Integer> sizes() {
    return sizes;
  }

  /** Returns what has been measured, in order. */
  public Map<List<Integer>, Double> scores() {
    return Collections.unmodifiableMap(scores);
  }

  /**
   * Measures each given point that is new, and returns the best of all the given points; of equals,
   * the first.
   */
  public List<Integer> bestOf(Collection<List<Integer>> points) {
    List<List<Integer>> fresh =
        points.stream().distinct().filter(point -> !scores.containsKey(point)).toList();
    List<Double> measured = fresh.isEmpty() ? List.of() : measure.apply(fresh);
    IntStream.range(0, fresh.size()).forEach(i -> scores.put(fresh.get(i), measured.get(i)));
    return Collections.min(points, Comparator.comparingDouble(scores::get));
  }

  public List<Integer> best() {
    return bestOf(scores.keySet());
  }

  /** Returns each of some points at each of some levels of a parameter. */
  static List<List<Integer>> varied(List<List<Integer>> points, int parameter, int... levels) {
    List<List<Integer>> varied = new ArrayList<>();
    for (List<Integer> point : points) {
      for (int level : levels) {
        List<Integer> changed = new ArrayList<>(point);
        changed.set(parameter, level);
        varied.add(changed);
      }
    }
    return varied;
  }

  /** Returns the whole grid. */
  public List<List<Integer>> allPoints() {
    List<List<Integer>> points = List.of(Collections.nCopies(sizes.size(), 0));
    for (int parameter = 0; parameter < sizes.size(); parameter++) {
      points = varied(points, parameter, IntStream.range(0, sizes.get(parameter)).toArray());
    }
    return points;
  }
}
