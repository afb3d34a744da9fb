package org.kilneda.core.fabric;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.kilneda.core.diagnostic.Location;

/**
 * Switches between sets of wires, in a pattern that formulas give (Petelin and Betz, FPL 2016).
 * Several of these can lie over each other. A formula throws {@link ArithmeticException} where it
 * has no value.
 */
public record CustomSwitchBox(
    String name,
    Location location,
    Area area,
    List<Permutation> permutations,
    List<Connection> connections) {

  /** The boxes that have the switches. */
  @FunctionalInterface
  public interface Area {
    /** Returns whether it holds the box at the upper right of a tile. */
    boolean includes(int x, int y, int deviceWidth, int deviceHeight);
  }

  /**
   * Which wire on one side each wire on another drives.
   *
   * @param formula from the source's position in its set and the number of targets
   */
  public record Permutation(Side from, Side to, IntBinaryOperator formula) {}

  /**
   * Switches from one set of wires to another, for each permutation.
   *
   * @param count their number, from the sizes of the two sets
   * @param switchType the position in {@link Fabric#switches()}, or -1 for each target's own
   */
  public record Connection(WireSet from, WireSet to, IntBinaryOperator count, int switchType) {}

  /** The wires at some switch points: in that order and then by track, or in a random order. */
  public record WireSet(List<SwitchPoint> points, boolean shuffled) {}

  /**
   * A place along the wires of a segment type.
   *
   * @param tiles the distance from where a wire is driven; 0 also stands for its other end
   */
  public record SwitchPoint(int segment, int tiles) {}
}
