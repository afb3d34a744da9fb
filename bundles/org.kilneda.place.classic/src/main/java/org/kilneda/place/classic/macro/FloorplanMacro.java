package org.kilneda.place.classic.macro;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kilneda.core.placement.MacroLibrary;

/**
 * A macro of the floorplan.
 *
 * @param shape present if it is hard, with an offset for each block
 */
record FloorplanMacro(int[] blocks, Optional<MacroLibrary.Shape> shape) {
  boolean isHard() {
    return shape.isPresent();
  }

  /** Returns the width of its shape, or of the square that it would fill. */
  int width() {
    return shape.map(MacroLibrary.Shape::width).orElse((int) Math.ceil(Math.sqrt(blocks.length)));
  }

  int height() {
    return shape.map(MacroLibrary.Shape::height).orElseGet(this::width);
  }

  static int sizeOf(List<FloorplanMacro> parts) {
    return parts.stream().mapToInt(part -> part.blocks.length).sum();
  }

  /** Returns for each block which of some lists it is in, or -1. */
  static int[] indexByBlock(List<List<FloorplanMacro>> lists, int blockCount) {
    int[] index = new int[blockCount];
    Arrays.fill(index, -1);
    IntStream.range(0, lists.size())
        .forEach(
            i ->
                lists
                    .get(i)
                    .forEach(
                        part -> Arrays.stream(part.blocks).forEach(block -> index[block] = i)));
    return index;
  }
}
