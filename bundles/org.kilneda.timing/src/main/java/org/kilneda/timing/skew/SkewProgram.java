package org.kilneda.timing.skew;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.clock.ClockRibs;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * The 0-1 program that assigns skews. It finds the least lateness that all setup links can be held
 * to, and then the greatest margin {@code R} that each can have in proportion to its criticality.
 *
 * <p>There is a binary variable for each delay block, where the thesis has one for each level. A
 * bound on the difference of two levels is then a few inequalities between two variables each.
 * Those need no relaxation or rounding at any size, and the solver returns the fewest blocks that
 * do.
 */
public final class SkewProgram {
  /**
   * At the very least lateness no margin is left, so the trial lies this share of a block above it.
   */
  static final double TOLERANCE = 0.1;

  private static final int HALVINGS = 12;
  private static final double ROUNDING = 1e-9;

  /**
   * The worst path from one rib to another.
   *
   * @param latenessNs its slack without skew, negated
   */
  public record Link(int from, int to, double latenessNs, double criticality) {}

  /**
   * An optimum.
   *
   * @param latenessNs the least that the worst setup link can have
   */
  public record Solution(List<Integer> levels, double latenessNs, double marginNs) {}

  private final ClockRibs ribs;
  private final List<Link> setups;
  private final List<Link> holds;
  private final double slowBlockNs;

  /**
   * Takes the delay that a block is given in hold checks. A hold that fails already gets no worse.
   */
  public SkewProgram(ClockRibs ribs, List<Link> setups, List<Link> holds, double slowBlockNs) {
    this.ribs = ribs;
    this.setups = setups;
    this.holds = holds;
    this.slowBlockNs = slowBlockNs;
  }

  public Solution solve() {
    double latenessNs = leastLatenessNs();
    if (setups.stream().allMatch(link -> link.criticality == 0)) {
      return new Solution(levelsFor(latenessNs, 0).orElseThrow(), latenessNs, 0);
    }
    double trialNs = latenessNs + TOLERANCE * ribs.blockNs();
    double marginNs = 0;
    double stepNs = ribs.blocks() * ribs.blockNs();
    for (int halving = 0; halving < HALVINGS; halving++) {
      stepNs /= 2;
      marginNs += levelsFor(trialNs, marginNs + stepNs).isPresent() ? stepNs : 0;
    }
    return new Solution(levelsFor(trialNs, marginNs).orElseThrow(), latenessNs, marginNs);
  }

  /** The optimum is the lateness of some link under some skew, and no worse than with none. */
  private double leastLatenessNs() {
    double unskewedNs = setups.stream().mapToDouble(Link::latenessNs).max().orElse(0);
    double[] candidatesNs =
        setups.stream()
            .flatMapToDouble(
                link ->
                    IntStream.rangeClosed(-ribs.blocks(), ribs.blocks())
                        .mapToDouble(blocks -> link.latenessNs + blocks * ribs.blockNs()))
            .filter(
                ns ->
                    ns < unskewedNs && ns >= unskewedNs - ribs.blocks() * ribs.blockNs() - ROUNDING)
            .sorted()
            .toArray();
    int low = 0;
    int high = candidatesNs.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (levelsFor(candidatesNs[middle], 0).isPresent()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low < candidatesNs.length ? candidatesNs[low] : unskewedNs;
  }

  private Optional<List<Integer>> levelsFor(double latenessNs, double marginNs) {
    ISolver solver = SolverFactory.newLight();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(ribs.count() * ribs.blocks());
    try {
      for (int rib = 0; rib < ribs.count(); rib++) {
        requireLead(solver, rib, rib, -1);
      }
      for (Link link : setups) {
        // Skew cannot help a path within one rib, so that has no margin to earn.
        double excessNs =
            link.latenessNs + (link.from == link.to ? 0 : link.criticality * marginNs) - latenessNs;
        requireLead(
            solver, link.to, link.from, (int) Math.ceil(excessNs / ribs.blockNs() - ROUNDING));
      }
      for (Link link : holds) {
        requireLead(
            solver,
            link.from,
            link.to,
            -(int) Math.max(0, -link.latenessNs / slowBlockNs + ROUNDING));
      }
      return solver.isSatisfiable() ? Optional.of(levelsOf(solver.model())) : Optional.empty();
    } catch (ContradictionException infeasible) {
      return Optional.empty();
    } catch (TimeoutException e) {
      throw new IllegalStateException("a solver without a limit has reached it", e);
    }
  }

  /** Requires one rib to use at least some more blocks than another, or at most some fewer. */
  private void requireLead(ISolver solver, int later, int earlier, int lead)
      throws ContradictionException {
    for (int level = Math.max(0, 1 - lead); level <= ribs.blocks(); level++) {
      VecInt either = new VecInt();
      if (level > 0) {
        either.push(-uses(earlier, level));
      }
      if (level + lead <= ribs.blocks()) {
        either.push(uses(later, level + lead));
      }
      solver.addClause(either);
    }
  }

  /** Returns the variable that says that a rib uses at least so many blocks. */
  private int uses(int rib, int blocks) {
    return rib * ribs.blocks() + blocks;
  }

  private List<Integer> levelsOf(int[] literals) {
    int[] levels = new int[ribs.count()];
    Arrays.stream(literals)
        .filter(literal -> literal > 0)
        .forEach(literal -> levels[(literal - 1) / ribs.blocks()]++);
    return Arrays.stream(levels).boxed().toList();
  }
}
