package org.kilneda.flow.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;

/** What a type of block is for, as told by its primitives. Names differ from fabric to fabric. */
public enum BlockKind {
  /** It has LUTs, whatever else it has. */
  LOGIC,
  /** It has a primitive of the class {@code memory}. */
  RAM,
  /** It has a primitive whose result is wider than its second operand, as a product is. */
  MULTIPLIER,
  PADS,
  OTHER;

  /** Returns the kind of the first type of block that has a primitive for some cells. */
  public static BlockKind holding(CellModel model, Fabric fabric) {
    return fabric.blockTypes().stream()
        .filter(
            type ->
                IntStream.range(0, type.nodeCount())
                    .anyMatch(node -> model.equals(type.node(node).type().model())))
        .findFirst()
        .map(BlockKind::of)
        .orElse(OTHER);
  }

  static BlockKind of(BlockType block) {
    List<PbType> parts =
        IntStream.range(0, block.nodeCount()).mapToObj(node -> block.node(node).type()).toList();
    if (block.holdsPads()) {
      return PADS;
    }
    if (parts.stream()
        .anyMatch(part -> part.isPrimitive() && part.model().kind() == CellModel.Kind.LUT)) {
      return LOGIC;
    }
    if (parts.stream().anyMatch(part -> part.role() == PbType.Role.MEMORY)) {
      return RAM;
    }
    return parts.stream().anyMatch(part -> part.isPrimitive() && multiplies(part))
        ? MULTIPLIER
        : OTHER;
  }

  /** A sum is at most one bit wider than its operands. */
  private static boolean multiplies(PbType primitive) {
    int[] operands = busesOf(primitive, PortKind.INPUT);
    return operands.length >= 2
        && Arrays.stream(busesOf(primitive, PortKind.OUTPUT))
            .anyMatch(result -> result > operands[operands.length - 2] + 1);
  }

  /** Returns the widths of the ports of several bits, in ascending order. */
  private static int[] busesOf(PbType primitive, PortKind kind) {
    return primitive.ports().stream()
        .filter(port -> port.kind() == kind && port.width() > 1)
        .mapToInt(PbPort::width)
        .sorted()
        .toArray();
  }
}
