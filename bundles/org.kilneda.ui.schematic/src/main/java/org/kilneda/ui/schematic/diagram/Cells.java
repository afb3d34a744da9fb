package org.kilneda.ui.schematic.diagram;

import java.util.function.IntFunction;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.flow.picture.BlockKind;
import org.kilneda.ui.selection.AtomElement;

/** What all diagrams say of a cell, which is an atom of the circuit. */
public final class Cells {
  private Cells() {}

  public static Tone toneOf(AtomElement cell) {
    CellModel model = cell.state().circuit().model(cell.atom());
    if (model.isPad()) {
      return Tone.PAD;
    } else if (model.isHardBlock()) {
      return switch (BlockKind.holding(model, cell.state().fabric())) {
        case RAM -> Tone.RAM;
        case MULTIPLIER -> Tone.MULTIPLIER;
        case LOGIC -> Tone.LUT;
        default -> Tone.HARD_BLOCK;
      };
    }
    return model.isFlipFlop() ? Tone.REGISTER : Tone.LUT;
  }

  /** Returns a name such as {@code in[2]}, or {@code D} if the port has one bit. */
  public static String pinName(String port, int width, int bit) {
    return width == 1 ? port : port + "[" + bit + "]";
  }

  /**
   * Returns the tooltip of a cell: its name, kind and block, and the function of a LUT.
   *
   * @param pinNames what the diagram calls each pin of the circuit
   */
  public static String describe(AtomElement cell, IntFunction<String> pinNames) {
    return cell.name()
        + "\n"
        + cell.note()
        + cell.block().map(block -> "\nin " + block.note()).orElse("")
        + LutEquation.of(cell.state().circuit(), cell.atom(), pinNames)
            .map("\n"::concat)
            .orElse("");
  }
}
