package org.kilneda.ui.schematic.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.logic.Cover;

/** Writes the function of a LUT as a sum of products. */
final class LutEquation {
  private static final int MAX_INPUTS = 10;
  private static final int MAX_PRODUCTS = 12;

  private final List<String> inputs = new ArrayList<>();

  /** Bit {@code i} of a row's number is the level of the {@code i}th input. */
  private final BitSet ones = new BitSet();

  private LutEquation(Circuit circuit, int lut, Cover cover, IntFunction<String> pinNames) {
    List<Integer> nets = new ArrayList<>();
    for (int pin = circuit.firstPin(lut); pin < circuit.endPin(lut); pin++) {
      if (!circuit.isDriver(pin) && !nets.contains(circuit.netOf(pin))) {
        nets.add(circuit.netOf(pin));
        inputs.add(pinNames.apply(pin));
      }
    }
    long[] levels = new long[circuit.netCount()];
    for (int row = 0; row < rowCount(); row++) {
      for (int input = 0; input < nets.size(); input++) {
        levels[nets.get(input)] = row >> input & 1;
      }
      ones.set(row, (cover.evaluate(levels) & 1) == 1);
    }
  }

  /** Returns the equation of an atom, with a line for each product, if it is a LUT. */
  static Optional<String> of(Circuit circuit, int atom, IntFunction<String> pinNames) {
    boolean isWritten =
        circuit.model(atom).kind() == CellModel.Kind.LUT
            && circuit.findPin(atom, 1, 0) >= 0
            && circuit.endPin(atom) - circuit.firstPin(atom) <= MAX_INPUTS + 1;
    return isWritten
        ? Optional.of(new LutEquation(circuit, atom, Cover.of(circuit, atom), pinNames).text())
        : Optional.empty();
  }

  private String text() {
    List<String> products = products();
    int more = products.size() - MAX_PRODUCTS;
    return "out = "
        + (products.isEmpty()
            ? "0"
            : products.stream().limit(MAX_PRODUCTS).collect(Collectors.joining("\n    | ")))
        + (more > 0 ? "\n    | \u2026 " + more + " more" : "");
  }

  /** Grows each row that is still uncovered into a prime implicant, since Yosys lists bare rows. */
  private List<String> products() {
    List<String> products = new ArrayList<>();
    BitSet uncovered = (BitSet) ones.clone();
    while (!uncovered.isEmpty()) {
      int row = uncovered.nextSetBit(0);
      int needed = rowCount() - 1;
      List<String> literals = new ArrayList<>();
      for (int input = 0; input < inputs.size(); input++) {
        int without = needed & ~(1 << input);
        if (rowsLike(row, without).allMatch(ones::get)) {
          needed = without;
        } else {
          literals.add(((row >> input & 1) == 0 ? "!" : "") + inputs.get(input));
        }
      }
      rowsLike(row, needed).forEach(uncovered::clear);
      products.add(literals.isEmpty() ? "1" : String.join(" & ", literals));
    }
    return products;
  }

  /** Returns the rows that agree with one in some bits. */
  private IntStream rowsLike(int row, int bits) {
    return IntStream.range(0, rowCount()).filter(other -> ((other ^ row) & bits) == 0);
  }

  private int rowCount() {
    return 1 << inputs.size();
  }
}
