package org.kilneda.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.progress.Progress;
import org.logicng.formulas.FormulaFactory;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDConstruction;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;

/**
 * Computes reliability exactly, from binary decision diagrams over the inputs and a variable for
 * each fault.
 */
public final class Exact {
  /** The diagrams are walked by recursion, as deep as there are variables. */
  private static final int MOST_VARIABLES = 1500;

  /**
   * The steps that are allowed for each node of the limit, since nodes that are made again and
   * again take time though they take no memory.
   */
  private static final int STEPS_PER_NODE = 10;

  private Exact() {}

  /** Returns nothing if the diagrams would need more nodes than a limit. */
  public static Optional<Reliability> of(GateNetlist netlist, int nodeLimit, Progress progress) {
    long variables =
        IntStream.range(0, netlist.size())
            .filter(node -> netlist.node(node).net() != Node.INNER)
            .count();
    if (variables > MOST_VARIABLES) {
      return Optional.empty();
    }
    try {
      Diagrams diagrams = new Diagrams((int) variables + 1, nodeLimit, progress);
      int[] right = Miter.of(netlist, diagrams);
      double[] byOutput =
          Arrays.stream(right, 0, right.length - 1)
              .mapToDouble(root -> 1 - diagrams.chanceOfZero(root))
              .toArray();
      double failure = diagrams.chanceOfZero(right[right.length - 1]);
      double whole = 1 - failure;
      return Optional.of(new Reliability(whole, byOutput, whole, whole, 0, failure));
    } catch (TooLarge refusal) {
      return Optional.empty();
    }
  }

  /** Unwinds the library, which has no limit of its own within one operation. */
  private static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final class Diagrams extends BDDKernel implements Miter.Algebra {
    private final BDDConstruction operations = new BDDConstruction(this);
    private final List<Double> chances = new ArrayList<>();
    private final Map<Integer, Double> known = new HashMap<>(Map.of(BDD_FALSE, 1.0, BDD_TRUE, 0.0));
    private final int nodeLimit;
    private final Progress progress;
    private long steps;

    Diagrams(int variables, int nodeLimit, Progress progress) {
      super(
          new FormulaFactory(),
          variables,
          Math.min(nodeLimit, 1 << 16) + 2 * variables,
          Math.min(nodeLimit / 4 + 3, 1 << 17));
      this.nodeLimit = nodeLimit;
      this.progress = progress;
    }

    /** The library's constructor calls this too, before there is a limit. */
    @Override
    protected int makeNode(int level, int low, int high) throws BddReorderRequest {
      if (progress != null
          && (nodesize - freenum > nodeLimit || ++steps > (long) STEPS_PER_NODE * nodeLimit)) {
        throw new TooLarge();
      }
      if (progress != null && steps % (1 << 16) == 0) {
        progress.checkpoint((double) (nodesize - freenum) / nodeLimit, "decision diagrams");
      }
      return super.makeNode(level, low, high);
    }

    @Override
    public int one() {
      return BDD_TRUE;
    }

    @Override
    public int variable(double chance) {
      chances.add(chance);
      return operations.ithVar(chances.size() - 1);
    }

    @Override
    public int not(int a) {
      return addRef(operations.not(a), null);
    }

    @Override
    public int and(int a, int b) {
      return addRef(operations.and(a, b), null);
    }

    @Override
    public int xor(int a, int b) {
      return addRef(operations.equivalence(a, not(b)), null);
    }

    /** Adds up the ways to fail, without a subtraction that would lose a tiny chance. */
    double chanceOfZero(int root) {
      if (!known.containsKey(root)) {
        double chance = chances.get(operations.bddVar(root));
        known.put(
            root,
            (1 - chance) * chanceOfZero(operations.bddLow(root))
                + chance * chanceOfZero(operations.bddHigh(root)));
      }
      return known.get(root);
    }
  }
}
