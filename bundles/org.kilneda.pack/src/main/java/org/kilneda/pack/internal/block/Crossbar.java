package org.kilneda.pack.internal.block;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;

/**
 * A block type whose children are interchangeable logic elements behind a full crossbar. Whether
 * some elements can share such a block is a matter of counting its inputs.
 *
 * @param elements the children of the root
 * @param dataGroup the block's inputs that reach the LUTs, as a group of {@link PinReach}
 */
record Crossbar(BlockModel model, int[] elements, int dataGroup, int inputs, int clocks) {

  static Optional<Crossbar> of(BlockModel model, CellLibrary library) {
    BlockType type = model.type();
    PbNode[] luts = model.primitives()[library.lut().index()];
    if (luts.length == 0 || type.root().children().length != 1) {
      return Optional.empty();
    }
    int[] elements = type.root().children()[0];
    int dataGroup = model.reach().groupOf(0, luts[0].firstPin());
    int clocks =
        (int)
            IntStream.range(0, type.externalPinCount())
                .filter(pin -> type.portOf(pin).kind() == PortKind.CLOCK)
                .count();
    Crossbar crossbar =
        new Crossbar(model, elements, dataGroup, model.reach().groupSizes()[dataGroup], clocks);
    boolean areAlike =
        elements.length > 1
            && Arrays.stream(elements)
                .allMatch(node -> type.node(node).type() == type.node(elements[0]).type());
    return areAlike && Arrays.stream(elements).allMatch(crossbar::isFullyWired)
        ? Optional.of(crossbar)
        : Optional.empty();
  }

  /**
   * Returns whether each input and each element reaches every input of an element that any input
   * reaches.
   */
  private boolean isFullyWired(int element) {
    BlockType type = model.type();
    Rows entering = type.edgesInto();
    for (int pin = type.node(element).firstPin(); pin < type.node(element).endPin(); pin++) {
      int fromOutside = 0;
      BitSet feeders = new BitSet();
      for (int i = entering.start(pin);
          type.portOf(pin).kind() == PortKind.INPUT && i < entering.end(pin);
          i++) {
        int from = type.edge(entering.item(i)).from();
        fromOutside += type.isExternal(from) && model.access().isWired(from) ? 1 : 0;
        feeders.set(type.nodeOf(from).id());
      }
      if (fromOutside > 0 && (fromOutside < inputs || feeders.cardinality() <= elements.length)) {
        return false;
      }
    }
    return true;
  }

  /** Returns which element a node lies in. */
  int slotOf(int node) {
    return (node - elements[0]) / (elements[1] - elements[0]);
  }

  /** Returns the node that is to another element what this one is to its own. */
  int shifted(int node, int slot) {
    return node - elements[slotOf(node)] + elements[slot];
  }
}
