package org.kilneda.timing;

import java.util.List;
import java.util.OptionalDouble;
import org.kilneda.core.constraint.Check;

/**
 * The outcome of one check over a whole design. Every list has the worst first.
 *
 * @param worstPaths at most one for each endpoint and launching clock
 * @param clockPairs the worst path from each clock to each other; a pair has two if only some of
 *     its paths have a binding requirement
 * @param endpoints all that have a binding requirement
 */
public record CheckResult(
    Check check,
    List<TimingPath> worstPaths,
    List<TimingPath> clockPairs,
    List<EndpointSlack> endpoints) {

  /** Returns the result for a design that has not been timed. */
  public static CheckResult empty(Check check) {
    return new CheckResult(check, List.of(), List.of(), List.of());
  }

  public OptionalDouble worstSlackNs() {
    return endpoints.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(endpoints.get(0).slackNs());
  }

  public List<EndpointSlack> violations() {
    int count = 0;
    while (count < endpoints.size() && endpoints.get(count).isViolated()) {
      count++;
    }
    return endpoints.subList(0, count);
  }
}
