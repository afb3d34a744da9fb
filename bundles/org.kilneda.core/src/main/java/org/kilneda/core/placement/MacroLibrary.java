package org.kilneda.core.placement;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The layouts of groups of blocks, each found once and then used wherever the group recurs.
 *
 * @param shapes by a digest of the nets within the group
 */
public record MacroLibrary(Map<String, Shape> shapes) {
  public static final MacroLibrary EMPTY = new MacroLibrary(Map.of());

  /** A place in a macro, in columns and rows of logic from its lower left. */
  public record Offset(int column, int row) {}

  /** Where each block of a group lies. No two offsets are equal. */
  public record Shape(List<Offset> offsets) {
    public Shape {
      offsets = List.copyOf(offsets);
    }

    public int width() {
      return 1 + offsets.stream().mapToInt(Offset::column).max().orElse(0);
    }

    public int height() {
      return 1 + offsets.stream().mapToInt(Offset::row).max().orElse(0);
    }
  }

  public MacroLibrary {
    shapes = Collections.unmodifiableMap(new TreeMap<>(shapes));
  }

  /** Returns this library with one more shape. */
  public MacroLibrary with(String digest, Shape shape) {
    Map<String, Shape> more = new TreeMap<>(shapes);
    more.put(digest, shape);
    return new MacroLibrary(more);
  }
}
