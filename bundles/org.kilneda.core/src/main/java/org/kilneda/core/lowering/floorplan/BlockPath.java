package org.kilneda.core.lowering.floorplan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;

/**
 * A position inside a block, such as {@code clb.fle[2]{lut4}.ff[0]}. As in VPR, it may start and
 * end at any depth, and an index or a mode that is left out stands for all.
 */
record BlockPath(List<Level> levels) {
  private static final Pattern LEVEL =
      Pattern.compile("([^\\[\\]{}]+)(?:\\[(\\d{1,9})])?(?:\\{([^{}]+)})?");

  /** One part of a block. The index is -1 and the mode {@code null} where any will do. */
  private record Level(String name, int index, String mode) {
    boolean matches(PbNode node, int nodeMode) {
      return name.equals(node.type().name())
          && (index < 0 || index == node.index())
          && (mode == null || nodeMode >= 0 && mode.equals(node.type().modes().get(nodeMode)));
    }
  }

  static BlockPath parse(String text, Location location) {
    List<Level> levels = new ArrayList<>();
    for (String part : text.split("\\.", -1)) {
      Matcher level = LEVEL.matcher(part.strip());
      if (!level.matches()) {
        throw new InputException(
            "directive.malformed",
            location,
            '"' + text + "\" is no position inside a block",
            "Join pb_types with dots, each with an [index] and a {mode} if you need them:"
                + " clb.fle[2]{lut4}.ff[0].");
      }
      levels.add(
          new Level(
              level.group(1),
              level.group(2) == null ? -1 : Integer.parseInt(level.group(2)),
              level.group(3)));
    }
    return new BlockPath(levels);
  }

  /** Returns whether a primitive is at this position, or below it. */
  boolean contains(BlockType type, PbNode primitive) {
    int mode = -1;
    for (int id = primitive.id(); id >= 0; id = type.node(id).parent()) {
      if (endsAt(type, id, mode)) {
        return true;
      }
      mode = type.node(id).parentMode();
    }
    return false;
  }

  private boolean endsAt(BlockType type, int last, int lastMode) {
    int id = last;
    int mode = lastMode;
    for (int i = levels.size() - 1; i >= 0; i--) {
      if (id < 0 || !levels.get(i).matches(type.node(id), mode)) {
        return false;
      }
      mode = type.node(id).parentMode();
      id = type.node(id).parent();
    }
    return true;
  }
}
