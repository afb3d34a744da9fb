package org.kilneda.timing.statistical;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntSupplier;

/**
 * The statistical maximum of very many canonical forms.
 *
 * <p>Taking them in turn goes wrong: once many are blended, one more that is much like an earlier
 * one looks like a fresh rival, which raises the mean and lowers the sigma. So a pool of partial
 * maxima is kept, and the two that are most alike are always merged first, in the spirit of Sinha,
 * Zhou and Shenoy (2007). The last pool is merged all at once, since the maximum of many is too
 * skewed to be built up from normal variables.
 */
final class CanonicalMax {
  private static final int POOL = ManyWayMax.MOST_FORMS;

  private final IntSupplier newVariable;
  private final CanonicalForm[] pool = new CanonicalForm[POOL + 1];

  /** What merging two members would lose. */
  private final double[][] losses = new double[POOL + 1][POOL + 1];

  private int size;

  private record Pair(int kept, int gone, double loss) {}

  /** Takes a source of numbers for local variables that no form has yet. */
  CanonicalMax(IntSupplier newVariable) {
    this.newVariable = newVariable;
  }

  /** Adds a copy of a form that has no residual. It is quickest with the greatest first. */
  void add(CanonicalForm form) {
    for (int member = 0; member < size; member++) {
      if (pool[member].surelyExceeds(form, 0, 0)) {
        return;
      }
    }
    if (pool[size] == null) {
      pool[size] = form.zero();
    }
    pool[size].set(form, 0);
    compare(size++);
    if (size > POOL) {
      merge(closestPair());
    }
  }

  /** Returns the maximum of all so far, or nothing if there were none. */
  Optional<CanonicalForm> result() {
    while (size == 2 || size > 2 && closestPair().loss() == 0) {
      merge(closestPair());
    }
    if (size > 2) {
      ManyWayMax.intoFirst(Arrays.asList(pool).subList(0, size));
      pool[0].nameResidual(newVariable.getAsInt());
      size = 1;
    }
    return Optional.ofNullable(pool[0]);
  }

  private void compare(int member) {
    for (int other = 0; other < size; other++) {
      losses[member][other] = other == member ? 0 : lossOf(pool[member], pool[other]);
      losses[other][member] = losses[member][other];
    }
  }

  /**
   * Returns the variance of the difference, or 0 if one is decisively the greater. Forgiving a
   * smaller lead would lose the tails, which decide among many rivals.
   */
  private static double lossOf(CanonicalForm one, CanonicalForm other) {
    double variance = one.varianceFrom(other);
    double leadNs = one.meanNs() - other.meanNs();
    double decisive = CanonicalForm.DECISIVE_SIGMAS * CanonicalForm.DECISIVE_SIGMAS;
    return leadNs * leadNs >= decisive * variance ? 0 : variance;
  }

  private Pair closestPair() {
    int kept = 0;
    int gone = 1;
    for (int one = 0; one < size; one++) {
      for (int other = one + 1; other < size; other++) {
        if (losses[one][other] < losses[kept][gone]) {
          kept = one;
          gone = other;
        }
      }
    }
    return new Pair(kept, gone, losses[kept][gone]);
  }

  private void merge(Pair pair) {
    int kept = pair.kept();
    int gone = pair.gone();
    boolean changes = pool[kept].max(pool[gone]) > 0;
    pool[kept].nameResidual(newVariable.getAsInt());
    CanonicalForm spare = pool[gone];
    pool[gone] = pool[--size];
    pool[size] = spare;
    for (int other = 0; other < size; other++) {
      losses[gone][other] = losses[size][other];
      losses[other][gone] = losses[size][other];
    }
    if (changes) {
      compare(kept);
    }
  }
}
