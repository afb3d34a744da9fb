package org.kilneda.flow.internal.postroute;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.kilneda.flow.internal.blocks.BlockRoles;
import org.kilneda.flow.internal.blocks.FlipFlopModel;
import org.kilneda.flow.internal.blocks.FlipFlopModel.Control;
import org.kilneda.flow.internal.blocks.RamModel;

/**
 * The Verilog that simulates flip-flops and RAMs. It reads and drives a net {@code busN} for each
 * port of the model.
 */
final class StorageModels {
  private static final String POWER_UP = "`KILN_POWER_UP";

  /** Icarus Verilog takes no much longer constant. */
  private static final int BITS_PER_CONSTANT = 1024;

  private StorageModels() {}

  static String bus(int port) {
    return "bus" + port;
  }

  /** Returns the expression that is 1 while a pin is active. */
  static String active(BlockRoles.Pin pin) {
    return (pin.isActiveLow() ? "!" : "") + bus(pin.port());
  }

  /** Returns BLIF's own flip-flop, whose ports are the data, the output and the clock. */
  static String latch(CellType type) {
    int initial = type.shape().initialValue();
    return state(initial <= 1 ? "1'b" + initial : POWER_UP, 1)
        + onEdge(2, type.shape().fallingEdge(), "state <= bus0;\n");
  }

  static String flipFlop(CellType type, FlipFlopModel model) {
    Function<Control, String> is =
        control ->
            model
                .pin(control)
                .map(StorageModels::active)
                .orElse(control == Control.ENABLE ? "1'b1" : "1'b0");
    String forcing =
        "wire resets = %s, sets = %s;\nalways @(resets or sets) if (resets) state <= 0; else if (sets) state <= 1;\n"
            .formatted(is.apply(Control.ASYNC_RESET), is.apply(Control.ASYNC_SET));
    String next =
        "state <= resets ? 0 : sets ? 1 : %s ? 0 : %s ? 1 : %s ? %s : state;\n"
            .formatted(
                is.apply(Control.SYNC_RESET),
                is.apply(Control.SYNC_SET),
                is.apply(Control.ENABLE),
                bus(model.data()));
    return state(
            initialOf(type, model.roles())
                .map(bits -> "1'b" + bits.charAt(bits.length() - 1))
                .orElse(POWER_UP),
            model.out())
        + forcing
        + onEdge(model.clock(), false, next);
  }

  private static String state(String initial, int output) {
    return "reg state = %s;\nassign %s = state;\n".formatted(initial, bus(output));
  }

  /** What is undefined of a word that is being written reads as it was. */
  static String ram(CellType type, RamModel model) {
    List<RamModel.Port> ports = model.ports();
    int addressBits =
        ports.stream().mapToInt(port -> type.usedWidth(port.address())).max().orElseThrow();
    int width = model.cellWidth(addressBits);
    String blank = "{" + width + "{" + POWER_UP + "}}";
    StringBuilder text =
        new StringBuilder(
"""
reg [%1$s:0] words [0:%2$s];
integer word;
initial begin
  for (word = 0; word <= %2$s; word = word + 1) words[word] = %3$s;
%4$send
"""
                .formatted(
                    width - 1,
                    (1L << addressBits) - 1,
                    blank,
                    initialOf(type, model.roles()).map(bits -> contents(bits, width)).orElse("")));
    Map<Integer, String> byClock = new TreeMap<>();
    for (int index = 0; index < ports.size(); index++) {
      RamModel.Port port = ports.get(index);
      String word = "words[" + bus(port.address()) + "]";
      String writes = port.writeEnable().map(StorageModels::active).orElse("");
      String data = port.writeData().map(pin -> bus(pin.port())).orElse("");
      if (port.writes()) {
        byClock.merge(
            port.clock(), "if (%s) %s <= %s;\n".formatted(writes, word, data), String::concat);
      }
      if (port.reads() && port.clock() >= 0) {
        String read =
            port.writes() && model.reads() == RamModel.Reads.NEW
                ? writes + " ? " + data + " : " + word
                : word;
        text.append("reg [%s:0] read%s = %s;\n".formatted(width - 1, index, blank));
        byClock.merge(
            port.clock(),
            "if (%s) read%s <= %s;\n"
                .formatted(port.readEnable().map(StorageModels::active).orElse("1"), index, read),
            String::concat);
      }
      if (port.reads()) {
        text.append(
            "assign %s = %s;\n"
                .formatted(
                    bus(port.readData().orElseThrow().port()),
                    port.clock() < 0 ? word : "read" + index));
      }
    }
    byClock.forEach((clock, statements) -> text.append(onEdge(clock, false, statements)));
    return text.toString();
  }

  private static Optional<String> initialOf(CellType type, BlockRoles roles) {
    return roles
        .initialParameter()
        .map(type.shape().parameters()::get)
        .filter(bits -> bits.matches("[01]+"));
  }

  /** Returns the statements that fill a RAM from a parameter, whose last bits are word 0. */
  private static String contents(String bits, int width) {
    int words = Math.max(1, BITS_PER_CONSTANT / width);
    StringBuilder text = new StringBuilder();
    for (int first = 0; first * width < bits.length(); first += words) {
      int end = bits.length() - first * width;
      String part = bits.substring(Math.max(0, end - words * width), end);
      text.append(
          "  for (word = 0; word < %s; word = word + 1) words[%s + word] = %s'h%s >> word * %s;\n"
              .formatted(
                  part.length() / width,
                  first,
                  part.length(),
                  new BigInteger(part, 2).toString(16),
                  width));
    }
    return text.toString();
  }

  /**
   * Returns a process for each edge of a clock. A clock that only settles from unknown, as all do
   * while the first levels pass along the wires, has no edge.
   */
  private static String onEdge(int clock, boolean falls, String statements) {
    return
"""
reg before%1$s;
always begin
  before%1$s = bus%1$s;
  @(bus%1$s) if ({before%1$s, bus%1$s} === 2'b%2$s) begin
%3$s  end
end
"""
        .formatted(clock, falls ? "10" : "01", statements.indent(4));
  }
}
