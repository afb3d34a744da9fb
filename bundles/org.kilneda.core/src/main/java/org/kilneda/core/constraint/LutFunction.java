package org.kilneda.core.constraint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.logic.Cover;

/** The truth table of a LUT over the nets that it reads, with constants put in. */
final class LutFunction {
  private static final int MAX_INPUTS = 16;

  /** A constant behind more LUTs than this counts as a signal, which can only add edges. */
  private static final int CONSTANT_DEPTH = 4;

  /** Bit {@code i} of a row's number is the level of the {@code i}th net. */
  private final List<Integer> nets;

  private final BitSet table = new BitSet();

  /** The bits that constants decide, and their levels. */
  private int fixedBits;

  private int fixedLevels;

  private LutFunction(Cover cover, IntFunction<Optional<Boolean>> levelOfNet) {
    nets = Arrays.stream(cover.inputs()).boxed().toList();
    for (int net : nets) {
      Optional<Boolean> level = levelOfNet.apply(net);
      fixedBits |= level.isPresent() ? bitOf(net) : 0;
      fixedLevels |= level.orElse(false) ? bitOf(net) : 0;
    }
    for (int row = 0; row < rowCount(); row++) {
      int levels = row & ~fixedBits | fixedLevels;
      IntPredicate holds = literal -> ((levels & bitOf(literal >> 1)) == 0) == (literal % 2 == 1);
      boolean isListed =
          Arrays.stream(cover.cubes()).anyMatch(cube -> Arrays.stream(cube).allMatch(holds));
      table.set(row, isListed != cover.isInverted());
    }
  }

  /** Returns the function of an atom, if it is a LUT that lists its rows. */
  static Optional<LutFunction> of(Circuit circuit, int atom) {
    return of(circuit, atom, Map.of());
  }

  /** Returns the function of an atom with some of its nets held at a level. */
  static Optional<LutFunction> of(Circuit circuit, int atom, Map<Integer, Boolean> held) {
    return circuit.details(atom).cover().isEmpty()
        ? Optional.empty()
        : of(circuit, atom, held, CONSTANT_DEPTH);
  }

  private static Optional<LutFunction> of(
      Circuit circuit, int lut, Map<Integer, Boolean> held, int depth) {
    Cover cover = Cover.of(circuit, lut);
    return cover.inputs().length > MAX_INPUTS
        ? Optional.empty()
        : Optional.of(
            new LutFunction(
                cover,
                net -> Optional.ofNullable(held.get(net)).or(() -> levelOf(circuit, net, depth))));
  }

  /** Returns the level of a constant net, if that is known. */
  static Optional<Boolean> levelOf(Circuit circuit, int net) {
    return levelOf(circuit, net, CONSTANT_DEPTH);
  }

  private static Optional<Boolean> levelOf(Circuit circuit, int net, int depth) {
    int atom = circuit.atomOf(circuit.driver(net));
    if (depth == 0 || !circuit.isConstant(net)) {
      return Optional.empty();
    }
    CellModel.Kind kind = circuit.model(atom).kind();
    if (kind == CellModel.Kind.LUT) {
      return of(circuit, atom, Map.of(), depth - 1).flatMap(LutFunction::level);
    }
    int initial = circuit.details(atom).initialValue();
    return kind == CellModel.Kind.LATCH && initial <= 1
        ? Optional.of(initial == 1)
        : Optional.empty();
  }

  /** Returns the output's level, if it has only one. */
  Optional<Boolean> level() {
    int ones = table.cardinality();
    return ones == 0 || ones == rowCount() ? Optional.of(ones > 0) : Optional.empty();
  }

  /** Returns the level of a net that fixes the output whatever the others do: low for an AND. */
  Optional<Boolean> controllingLevel(int net) {
    int bit = bitOf(net);
    return Stream.of(false, true)
        .filter(
            isHigh ->
                IntStream.range(0, rowCount())
                        .map(row -> isHigh ? row | bit : row & ~bit)
                        .mapToObj(table::get)
                        .distinct()
                        .count()
                    == 1)
        .findFirst();
  }

  ClockSense senseOf(int net) {
    int bit = bitOf(net);
    boolean rises = false;
    boolean falls = false;
    for (int row = 0; row < rowCount(); row++) {
      rises |= !table.get(row & ~bit) && table.get(row | bit);
      falls |= table.get(row & ~bit) && !table.get(row | bit);
    }
    return ClockSense.of(rises, falls);
  }

  /**
   * Returns whether the other inputs can make the output follow a net whatever some rivals do. That
   * holds for a data input of a multiplexer, but not for its select or for the enable of a gate.
   */
  boolean canFollow(int net, List<Integer> rivals) {
    int bit = bitOf(net);
    int rivalBits = rivals.stream().mapToInt(this::bitOf).reduce(0, (a, b) -> a | b);
    BitSet spoilt = new BitSet();
    for (int row = 0; row < rowCount(); row++) {
      if (table.get(row) == table.get(row ^ bit) || table.get(row) != table.get(row & ~rivalBits)) {
        spoilt.set(row & ~(bit | rivalBits));
      }
    }
    return spoilt.cardinality() < rowCount() >> Integer.bitCount(bit | rivalBits);
  }

  private int rowCount() {
    return 1 << nets.size();
  }

  /** Returns 0 for a net that no row looks at. */
  private int bitOf(int net) {
    return nets.contains(net) ? 1 << nets.indexOf(net) : 0;
  }
}
