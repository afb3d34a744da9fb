package org.kilneda.core.fabric;

import java.util.List;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Layout.Formula;

/**
 * The dedicated ribs and spines that take clocks from general routing to the clock pins (Abbas and
 * Betz, FPT 2018). The formulas are in the size of the device.
 */
public record ClockTree(Location location, List<Wire> wires, List<Link> links) {

  /** The name by which constraints choose this network. */
  public static final String NAME = "clock_network";

  /** At an end of a {@link Link}: general routing, or the clock pins of all tiles. */
  public static final int OUTSIDE = -1;

  /**
   * A rib or a spine, which has a driver at one point and an arm to either side of that.
   *
   * @param instances how many run side by side
   * @param along where it starts and ends, the distance between its taps, and that to its next copy
   * @param position its row or column
   * @param pitch the distance to its copy in another row or column
   * @param firstSegment the first of its three types in {@link Fabric#segments()}: the driven
   *     point, the rising arm and the falling arm
   */
  public record Wire(
      String name,
      boolean vertical,
      int instances,
      Layout.Span along,
      Formula position,
      Formula pitch,
      Formula driveOffset,
      Formula tapOffset,
      int driveSwitch,
      int firstSegment) {}

  /**
   * Switches from the taps of one wire to the drivers of another.
   *
   * @param from the position in {@code wires}, or {@link #OUTSIDE}
   * @param to the position in {@code wires}, or {@link #OUTSIDE}
   * @param fc the share of the possible sources that each target has a switch from
   * @param x with {@code y}, the tile at which general routing is tapped
   */
  public record Link(int from, int to, int switchType, float fc, Formula x, Formula y) {}
}
