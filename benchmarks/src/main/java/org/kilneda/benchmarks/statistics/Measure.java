package org.kilneda.benchmarks.statistics;

import java.util.List;
import java.util.Optional;

/** Something to find out about each routed circuit under a model of variation. */
public interface Measure {

  /** Returns the titles of the figures, each at most ten characters long. */
  List<String> columns();

  double[] of(Subject subject);

  /** Returns the measure of a name, if there is one. */
  static Optional<Measure> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "accuracy" -> new Accuracy();
          case "affine" -> new AffineRanges();
          case "speed" -> new Speed();
          default -> null;
        });
  }
}
