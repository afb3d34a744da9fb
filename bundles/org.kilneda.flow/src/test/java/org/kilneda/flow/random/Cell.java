package org.kilneda.flow.random;

import java.util.List;
import java.util.Map;

/**
 * A cell of a netlist that can be simulated, in BLIF's terms. It owes nothing to Kiln's own types.
 *
 * @param model {@code .input}, {@code .output}, {@code .names}, {@code .latch} or a hard block
 * @param inputs the net on each connected input, by names such as {@code in[2]}
 * @param cover a LUT's rows
 * @param initial a flip-flop's initial value, in BLIF's coding
 */
record Cell(
    String name,
    String model,
    Map<String, String> inputs,
    Map<String, String> outputs,
    List<String> cover,
    int initial,
    boolean isFalling) {

  /** Returns a cell that is neither a LUT nor a flip-flop. */
  static Cell of(String name, String model, Map<String, String> in, Map<String, String> out) {
    return new Cell(name, model, in, out, List.of(), 0, false);
  }

  boolean isHardBlock() {
    return !model.startsWith(".");
  }

  String toBlif() {
    StringBuilder text = new StringBuilder(isHardBlock() ? ".subckt " + model : model);
    switch (model) {
      case ".input", ".output" -> text.append("s ").append(name.replace("out:", ""));
      case ".names" -> {
        inputs.values().forEach(net -> text.append(' ').append(net));
        text.append(' ').append(name);
        cover.forEach(row -> text.append('\n').append(row));
      }
      case ".latch" ->
          text.append(
              " %s %s %s %s %d"
                  .formatted(
                      inputs.get("D[0]"),
                      name,
                      isFalling ? "fe" : "re",
                      inputs.get("clk[0]"),
                      initial));
      default -> {
        inputs.forEach((pin, net) -> text.append(' ').append(pin).append('=').append(net));
        outputs.forEach((pin, net) -> text.append(' ').append(pin).append('=').append(net));
      }
    }
    return text.append('\n').toString();
  }
}
