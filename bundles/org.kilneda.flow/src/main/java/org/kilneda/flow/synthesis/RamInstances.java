package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.internal.blocks.RamModel;
import org.kilneda.flow.internal.blocks.VtrRam;
import org.kilneda.formats.yosys.YosysModule;
import org.kilneda.formats.yosys.YosysModule.Cell;

/**
 * Fits the RAMs that a design instantiates to the architecture. One of VTR's that the architecture
 * lacks, or has no block deep enough for, is replaced by a module that behaves like it, from which
 * a memory is then inferred.
 */
final class RamInstances {
  /** The attribute with the number of the module that replaces an instance. */
  static final String STAND_IN = "kiln_stand_in";

  static final String MODULE = "kiln.stand_in";

  private final List<Size> sizes = new ArrayList<>();
  private final Map<String, Integer> sizeByCell = new HashMap<>();

  private record Size(VtrRam ram, int addressBits, int width) {}

  RamInstances(YosysModule words, HardBlocks blocks) {
    Map<String, RamModel> rams = new HashMap<>();
    blocks.rams().forEach(ram -> rams.put(ram.model().name(), ram));
    for (Cell cell : words.cells()) {
      VtrRam.named(cell.type())
          .map(
              ram ->
                  new Size(
                      ram,
                      Math.max(1, widest(cell, ram.marked("addr"))),
                      Math.max(1, widest(cell, ram.marked("out")))))
          .filter(
              size ->
                  rams.containsKey(cell.type())
                      ? size.addressBits() > rams.get(cell.type()).mostAddressBits()
                      : !blocks.has(cell.type()))
          .ifPresent(
              size -> {
                if (!sizes.contains(size)) {
                  sizes.add(size);
                }
                sizeByCell.put(cell.name(), sizes.indexOf(size));
              });
    }
  }

  /** Returns the most bits that some ports have, not counting zeros at the top. */
  static int widest(Cell cell, Stream<String> ports) {
    return ports
        .map(port -> cell.connections().getOrDefault(port, List.of()))
        .flatMapToInt(
            bits -> IntStream.range(0, bits.size()).filter(i -> bits.get(i) > YosysModule.ZERO))
        .map(i -> i + 1)
        .max()
        .orElse(0);
  }

  /**
   * Returns the declaration of one of VTR's RAMs, from which Yosys learns the directions of its
   * ports.
   */
  static String declarationOf(VtrRam ram) {
    return "module "
        + ram.module()
        + ram.ports().stream()
            .map(port -> (port.startsWith("out") ? "output " : "input ") + port)
            .collect(Collectors.joining(", ", "(", ");\nendmodule\n"));
  }

  int standInCount() {
    return sizes.size();
  }

  /** Marks the instances that are to be replaced in a saved design. */
  void mark(Path design) throws IOException {
    RtlilEditor.rewrite(
        design,
        name -> false,
        (cell, attributes) -> {
          if (sizeByCell.containsKey(cell)) {
            attributes.put(STAND_IN, sizeByCell.get(cell).toString());
          }
        });
  }

  /**
   * Returns the Verilog of a stand-in. A port reads what it writes; what the other reads is
   * undefined.
   */
  String standIn(int number) {
    Size size = sizes.get(number);
    String ports =
        size.ram()
            .marked("")
            .map(
                mark ->
                    ", input we#, input [%1$s:0] addr#, input [%2$s:0] data#, output reg [%2$s:0] out#"
                        .replace("#", mark))
            .collect(Collectors.joining());
    String accesses =
        size.ram()
            .marked("")
            .map(
                mark ->
                    "always @(posedge clk) begin if (we#) words[addr#] <= data#; out# <= we# ? data# : words[addr#]; end\n"
                        .replace("#", mark))
            .collect(Collectors.joining());
    return ("module \\"
            + MODULE
            + number
            + " (input clk"
            + ports
            + ");\n(* no_rw_check *) reg [%2$s:0] words [0:%3$s];\n"
            + accesses
            + "endmodule\n")
        .formatted(size.addressBits() - 1, size.width() - 1, (1L << size.addressBits()) - 1);
  }
}
