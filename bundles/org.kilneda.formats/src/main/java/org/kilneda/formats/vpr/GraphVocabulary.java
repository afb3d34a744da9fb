package org.kilneda.formats.vpr;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.graph.NodeKind;

/** The words of a routing graph's XML. Each list is in the order of its enum. */
final class GraphVocabulary {
  static final List<NodeKind> NODE_KINDS = List.of(NodeKind.values());
  static final List<String> DIRECTIONS = List.of("INC_DIR", "DEC_DIR", "BI_DIR");
  static final List<String> SWITCH_KINDS =
      List.of("mux", "tristate", "pass_gate", "short", "buffer");

  /** Names such as {@code TOP_LEFT}, by union of {@link Side#mask()}s. */
  static final List<String> SIDES = sideNames();

  private GraphVocabulary() {}

  static String classType(TileType.PinClass pinClass) {
    return pinClass.output() ? "OUTPUT" : "INPUT";
  }

  private static List<String> sideNames() {
    List<String> names = new ArrayList<>();
    for (int mask = 0; mask < 1 << Side.values().length; mask++) {
      StringJoiner name = new StringJoiner("_");
      for (Side side : Side.values()) {
        if ((mask & side.mask()) != 0) {
          name.add(side.name());
        }
      }
      names.add(name.toString());
    }
    return List.copyOf(names);
  }
}
