package org.kilneda.flow.synthesis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kilneda.flow.internal.blocks.HardBlocks;
import org.kilneda.flow.internal.blocks.VtrRam;
import org.kilneda.formats.yosys.YosysModule;

/**
 * The cells that an architecture offers to synthesis, by their types in Yosys.
 *
 * @param bindings all that become black boxes
 */
record Target(HardBlocks blocks, FlipFlopTypes flipFlops, Map<String, Binding> bindings) {
  static Target of(HardBlocks blocks) {
    FlipFlopTypes flipFlops = new FlipFlopTypes(blocks);
    Map<String, Binding> bindings = new TreeMap<>(flipFlops.bindings());
    blocks.boxes().forEach((type, box) -> bindings.put(type, Binding.of(box)));
    bindings.putAll(RamTypes.bindingsOf(blocks));
    blocks
        .padBuffer()
        .ifPresent(buffer -> bindings.put(TriStatePads.CELL, TriStatePads.bindingOf(buffer)));
    return new Target(blocks, flipFlops, bindings);
  }

  /** Returns whether a cell needs no further mapping. */
  boolean takes(YosysModule.Cell cell) {
    return bindings.containsKey(cell.type())
        || flipFlops.isLatch(cell.type())
        || BlifEmitter.LOOPS.containsKey(cell.type())
        || cell.type().equals(BlifEmitter.LUT)
        || cell.type().equals(TriStatePads.CELL);
  }

  /** Returns the bits that a cell drives, in the order in which BLIF lists them. */
  List<Integer> outputsOf(YosysModule.Cell cell) {
    Binding binding = bindings.get(cell.type());
    return binding == null
        ? cell.bits(true)
        : binding.sources().values().stream()
            .filter(source -> cell.outputs().contains(source.port()))
            .flatMap(source -> source.bitsOf(cell).stream())
            .filter(bit -> bit > YosysModule.ONE)
            .toList();
  }

  /** Returns Verilog that declares the black boxes, all but the types that Yosys has of its own. */
  String declarations() {
    // Until the design is reviewed: an instance whose output is misspelt would be swept unseen.
    String prunable = "(* keep, prunable *) ";
    StringBuilder text = new StringBuilder(TriStatePads.DECLARATION);
    bindings.forEach(
        (type, binding) -> {
          if (!type.startsWith("$") && !type.equals(TriStatePads.CELL)) {
            text.append(binding.model().neverPruned() ? "(* keep *) " : prunable)
                .append(binding.declaration(type));
          }
        });
    Stream.of(VtrRam.values())
        .filter(ram -> !blocks.has(ram.module()))
        .forEach(ram -> text.append(prunable).append(RamInstances.declarationOf(ram)));
    return text.toString();
  }
}
