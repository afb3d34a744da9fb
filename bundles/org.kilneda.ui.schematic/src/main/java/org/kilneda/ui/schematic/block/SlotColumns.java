package org.kilneda.ui.schematic.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;

/**
 * Puts the slots inside a slot into columns, one type after the types that feed it. It goes by the
 * architecture's wiring, not by what is in use, so that all blocks of a type look alike.
 */
final class SlotColumns {
  /** By the name of a type of slot, the types that can drive it. */
  private final Map<String, Set<String>> feeders = new LinkedHashMap<>();

  private final Map<String, Integer> columns = new HashMap<>();

  /** Takes the children of a node in one of its modes. */
  SlotColumns(BlockType type, List<PbNode> slots) {
    for (PbNode slot : slots) {
      feeders
          .computeIfAbsent(slot.type().name(), any -> new LinkedHashSet<>())
          .addAll(
              IntStream.range(slot.firstPin(), slot.endPin())
                  .flatMap(pin -> Arrays.stream(type.edgesInto().row(pin)))
                  .mapToObj(edge -> type.nodeOf(type.edge(edge).from()))
                  .filter(source -> source.parent() == slot.parent())
                  .map(source -> source.type().name())
                  .distinct()
                  .toList());
    }
    // In a loop, the type that is visited first ends up last, and files list types in signal order.
    List<String> names = new ArrayList<>(feeders.keySet());
    Collections.reverse(names);
    names.forEach(this::visit);
  }

  private int visit(String name) {
    if (columns.putIfAbsent(name, -1) == null) {
      columns.put(name, 1 + feeders.get(name).stream().mapToInt(this::visit).max().orElse(-1));
    }
    return columns.get(name);
  }

  int columnOf(PbNode slot) {
    return columns.get(slot.type().name());
  }
}
