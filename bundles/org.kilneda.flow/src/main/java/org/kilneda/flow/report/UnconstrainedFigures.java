package org.kilneda.flow.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.flow.RunResult;
import org.kilneda.timing.Unconstrained;
import org.kilneda.timing.Unconstrained.Cause;
import org.kilneda.timing.Unconstrained.Extent;
import org.kilneda.timing.Unconstrained.Gap;

/** What is unconstrained, as the summary, the console and the reports give it. */
record UnconstrainedFigures(Unconstrained left) {

  /** How an extent is called: in the summary, after a count, and in a table of what is missing. */
  private record Words(String key, String noun, String rest, String missing) {}

  /** Returns the figures of a result that leaves anything unconstrained. */
  static Optional<UnconstrainedFigures> of(RunResult result) {
    return result
        .unconstrained()
        .filter(left -> !left.gaps().isEmpty())
        .map(UnconstrainedFigures::new);
  }

  private static Words wordsFor(Extent extent) {
    return switch (extent) {
      case ENDPOINT -> new Words("endpoints", "endpoint", "", "setup");
      case SOME_PATHS -> new Words("partly_timed", "endpoint", " in part", "in part");
      case HOLD -> new Words("without_hold", "endpoint", " for hold", "hold");
      case INPUT -> new Words("inputs", "input", "", "input");
      case CLOCK_GATE -> new Words("clock_enables", "clock enable", "", "gating");
    };
  }

  static String missingAt(Extent extent) {
    return wordsFor(extent).missing();
  }

  static String textOf(Cause cause) {
    return switch (cause) {
      case NO_CLOCK -> "no clock reaches it";
      case NO_OUTPUT_DELAY -> "it has no output delay";
      case NO_ARC -> "the architecture gives it no timing";
      case FROM_NO_CLOCK -> "data comes from a register with no clock";
      case FROM_NO_ARC -> "data comes from a hard block's pin with no timing";
      case NO_INPUT_DELAY -> "an input has no input delay";
      case NO_PERIOD -> "a clock has no period";
      case CLOCK_CROSSING -> "data comes from another clock, and no file relates the two";
      case NO_GATING_CHECK -> "it gates a clock, and such a signal is not timed";
    };
  }

  void addTo(RunFigures figures) {
    for (Extent extent : Extent.values()) {
      Words words = wordsFor(extent);
      figures.count(
          "unconstrained." + words.key(),
          "unconstrained " + words.noun() + "s" + words.rest(),
          left.gaps(extent).size());
    }
    long outputs =
        left.gaps(Extent.ENDPOINT).stream()
            .filter(gap -> gap.cause() == Cause.NO_OUTPUT_DELAY)
            .count();
    figures.count("unconstrained.outputs", "unconstrained outputs", outputs);
  }

  /** Returns the counts that are not zero, in words. */
  String line() {
    StringJoiner line = new StringJoiner(", ");
    for (Extent extent : Extent.values()) {
      int count = left.gaps(extent).size();
      Words words = wordsFor(extent);
      if (count > 0) {
        line.add(count + " " + words.noun() + (count > 1 ? "s" : "") + words.rest());
      }
    }
    return line.toString();
  }

  /** Returns a table of the first few gaps, whose first row is the heading. */
  List<String[]> rows(Circuit circuit, int limit) {
    List<String[]> rows = new ArrayList<>();
    rows.add(new String[] {"line", "check", "pin", "cause"});
    for (Gap gap : left.gaps().stream().limit(limit).toList()) {
      rows.add(
          new String[] {
            SlackTables.lineOf(circuit, circuit.location(circuit.atomOf(gap.pin()))),
            missingAt(gap.extent()),
            circuit.pinName(gap.pin()),
            "(" + textOf(gap.cause()) + ")"
          });
    }
    return rows;
  }
}
