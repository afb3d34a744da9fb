package org.kilneda.core.fabric;

import java.util.List;
import java.util.Map;
import org.kilneda.core.diagnostic.Location;

/**
 * A device layout of the architecture: the rules that say which type of tile goes where.
 *
 * @param width of a fixed layout, or 0 for the automatic one
 * @param aspectRatio width over height of the automatic layout
 */
public record Layout(
    String name, Location location, int width, int height, float aspectRatio, List<Rule> rules) {

  /** The greatest width or height of a device. */
  public static final int MAX_SIDE = 4096;

  public boolean isAutomatic() {
    return width == 0;
  }

  /** An integer expression in the sizes of the device and of the tile. */
  @FunctionalInterface
  public interface Formula {
    int evaluate(int deviceWidth, int deviceHeight, int tileWidth, int tileHeight);
  }

  /** Along one axis: tiles {@code step} apart from start to end, the whole again each repeat. */
  public record Span(Formula start, Formula end, Formula step, Formula repeat) {}

  /** Puts a tile type wherever no rule of a higher priority has put one. */
  public record Rule(
      int tileType, int priority, Span x, Span y, Location location, Map<String, String> metadata) {
    public Rule(int tileType, int priority, Span x, Span y, Location location) {
      this(tileType, priority, x, y, location, Map.of());
    }
  }
}
