package org.kilneda.core.device;

import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Layout;

/**
 * Finds the least width at which an automatic layout holds a design.
 *
 * <p>A wider device can have fewer sites of some type, so every width must be considered, in order.
 * Most are ruled out without laying a grid, because they lack sites even if no rule overrides
 * another.
 */
final class AutomaticSizing {
  private static final int FIRST_WIDTH = 3;

  /** VPR gives up at this many grid positions for each block. */
  private static final long MAX_POSITIONS_PER_BLOCK = 10_000;

  /** Ends the search where a needed tile is overridden at every size. */
  private static final long MAX_POSITIONS_LAID = 1L << 28;

  /** The largest width that a message about a hopeless design is worked out for. */
  private static final int MAX_EXAMPLE_WIDTH = 500;

  private final Fabric fabric;
  private final Layout layout;
  private final int[] blocksByType;

  AutomaticSizing(Fabric fabric, Layout layout, int[] blocksByType) {
    this.fabric = fabric;
    this.layout = layout;
    this.blocksByType = blocksByType;
  }

  /** Returns the smallest device that holds the blocks or, if none does, a large one. */
  Device search() {
    long blocks = 0;
    for (int count : blocksByType) {
      blocks += count;
    }
    long laid = 0;
    int width = FIRST_WIDTH;
    while (true) {
      long positions = (long) width * height(width);
      GridPlan plan = promisingPlan(width);
      if (plan != null) {
        Device device = plan.build();
        if (SiteSupply.of(device).sufficesForSizing(blocksByType)) {
          return device;
        }
        laid += positions;
      }
      if (positions >= Math.max(1, blocks) * MAX_POSITIONS_PER_BLOCK
          || laid > MAX_POSITIONS_LAID
          || Math.max(width + 1, height(width + 1)) > Layout.MAX_SIDE) {
        int example = Math.min(width, MAX_EXAMPLE_WIDTH);
        return new GridPlan(fabric, layout, example, height(example)).build();
      }
      width++;
    }
  }

  private int height(int width) {
    return Math.max(1, (int) (width / layout.aspectRatio() + 0.5));
  }

  /** Returns the plan for a width, or null if that width is certainly of no use. */
  private GridPlan promisingPlan(int width) {
    try {
      GridPlan plan = new GridPlan(fabric, layout, width, height(width));
      return new SiteSupply(fabric, plan.mostTiles()).hasSitesFor(blocksByType) ? plan : null;
    } catch (InputException e) {
      // A rule may need some room. One that is wrong at every size fails again after the search.
      return null;
    }
  }
}
