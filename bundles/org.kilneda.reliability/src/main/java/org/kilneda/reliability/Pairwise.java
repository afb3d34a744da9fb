package org.kilneda.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.progress.Progress;

/**
 * A reliability estimator that propagates the probability of each signal, and of each pair of
 * signals, through the gates, after Ercolani and others (1989). Three signals are taken to
 * correlate as the product of their pairs, within what those allow.
 *
 * <p>A signal has a row of the table only from when it is made until it is last read.
 */
public final class Pairwise {
  /** The most signals that can be live at once. The table of pairs then takes 290 MB. */
  public static final int MOST_SIGNALS = 6000;

  private final List<Operation> operations;
  private final int[] slotOf;
  private final double[] chanceOf;
  private final BitSet live = new BitSet();

  /** By two slots: the chance that both are 1. */
  private double[][] both;

  /**
   * A variable has no operands. Those of a gate are literals: twice an operation, plus 1 if
   * negated.
   */
  private record Operation(Node.Kind kind, int left, int right, double chance) {}

  private Pairwise(List<Operation> operations) {
    this.operations = operations;
    slotOf = new int[operations.size()];
    chanceOf = new double[slotOf.length];
  }

  /** Returns nothing if more than {@link #MOST_SIGNALS} would be needed at once. */
  public static Optional<Reliability> of(GateNetlist netlist, Progress progress) {
    Recorder recorder = new Recorder();
    int[] results = Miter.of(netlist, recorder);
    Pairwise table = new Pairwise(recorder.operations);
    if (!table.propagate(progress)) {
      return Optional.empty();
    }
    double[] chances = Arrays.stream(results).mapToDouble(table::chanceOf).toArray();
    return Optional.of(
        new Reliability(
            chances[chances.length - 1], Arrays.copyOf(chances, chances.length - 1), 0, 1, 0));
  }

  private boolean propagate(Progress progress) {
    int[] lastUse = IntStream.range(0, slotOf.length).toArray();
    IntStream.range(0, slotOf.length)
        .forEach(at -> operandsOf(at).forEach(operand -> lastUse[operand] = at));
    Rows dying = Rows.groupBy(lastUse, slotOf.length);
    for (int at = 0; at < slotOf.length; at++) {
      slotOf[at] = live.nextClearBit(0);
      live.set(slotOf[at]);
      Arrays.stream(dying.row(at)).forEach(dead -> live.clear(slotOf[dead]));
    }
    int slots = Arrays.stream(slotOf).max().orElseThrow() + 1;
    if (slots > MOST_SIGNALS) {
      return false;
    }
    both = new double[slots][slots];
    for (int at = 0; at < slotOf.length; at++) {
      if (at % 1024 == 0) {
        progress.checkpoint((double) at / slotOf.length, "pairs");
      }
      compute(at);
      live.set(slotOf[at]);
      Arrays.stream(dying.row(at)).forEach(dead -> live.clear(slotOf[dead]));
    }
    return true;
  }

  private IntStream operandsOf(int at) {
    Operation operation = operations.get(at);
    return operation.kind == Node.Kind.INPUT
        ? IntStream.empty()
        : IntStream.of(operation.left >> 1, operation.right >> 1);
  }

  private double chanceOf(int literal) {
    return Math.abs((literal & 1) - chanceOf[literal >> 1]);
  }

  /** Returns the chance that a literal and the signal in a slot are both 1. */
  private double with(int literal, int slot) {
    double plain = both[slotOf[literal >> 1]][slot];
    return literal % 2 == 0 ? plain : both[slot][slot] - plain;
  }

  private void compute(int at) {
    Operation gate = operations.get(at);
    boolean isInput = gate.kind == Node.Kind.INPUT;
    double a = chanceOf(gate.left);
    double b = chanceOf(gate.right);
    double plain = isInput ? 0 : with(gate.left, slotOf[gate.right >> 1]);
    double ab = gate.right % 2 == 0 ? plain : a - plain;
    double y =
        Math.max(
            0,
            Math.min(1, isInput ? gate.chance : gate.kind == Node.Kind.AND ? ab : a + b - 2 * ab));
    int own = slotOf[at];
    for (int slot = live.nextSetBit(0); slot >= 0; slot = live.nextSetBit(slot + 1)) {
      double m = both[slot][slot];
      double joint = y * m;
      if (!isInput) {
        double am = with(gate.left, slot);
        double bm = with(gate.right, slot);
        double abm = allThree(a, b, m, ab, am, bm);
        joint = gate.kind == Node.Kind.AND ? abm : am + bm - 2 * abm;
      }
      both[own][slot] = Math.max(Math.max(0, y + m - 1), Math.min(joint, Math.min(y, m)));
      both[slot][own] = both[own][slot];
    }
    both[own][own] = y;
    chanceOf[at] = y;
  }

  private static double allThree(double a, double b, double m, double ab, double am, double bm) {
    double least = Math.max(Math.max(0, ab + am - a), Math.max(ab + bm - b, am + bm - m));
    double most = Math.min(Math.min(ab, am), Math.min(bm, 1 - a - b - m + ab + am + bm));
    return Math.max(least, Math.min(most, a * b * m > 0 ? ab * am * bm / (a * b * m) : 0));
  }

  /** Lists the operations of a miter. The first is the constant 1. */
  private static final class Recorder implements Miter.Algebra {
    private final List<Operation> operations =
        new ArrayList<>(List.of(new Operation(Node.Kind.INPUT, 0, 0, 1)));

    private int add(Operation operation) {
      operations.add(operation);
      return 2 * (operations.size() - 1);
    }

    @Override
    public int one() {
      return 0;
    }

    @Override
    public int variable(double chance) {
      return add(new Operation(Node.Kind.INPUT, 0, 0, chance));
    }

    @Override
    public int not(int a) {
      return a ^ 1;
    }

    @Override
    public int and(int a, int b) {
      return add(new Operation(Node.Kind.AND, a, b, 0));
    }

    @Override
    public int xor(int a, int b) {
      return add(new Operation(Node.Kind.XOR, a, b, 0));
    }
  }
}
