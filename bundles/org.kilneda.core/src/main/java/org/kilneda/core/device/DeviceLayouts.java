package org.kilneda.core.device;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Layout;

/** Makes devices from the layouts of a fabric, and finds the one that a design needs. */
public final class DeviceLayouts {
  private DeviceLayouts() {}

  /**
   * Returns the automatic layout at a size, rim included; or, if the fabric has none, its fixed
   * layout of exactly that size.
   *
   * @throws InputException if there is no such device
   */
  public static Device of(Fabric fabric, int width, int height) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > Layout.MAX_SIDE) {
      throw new InputException(
          "device.bad-size",
          Location.NONE,
          "a device cannot be " + size(width, height),
          "Give a width and a height from 1 to " + Layout.MAX_SIDE + ".");
    }
    Layout automatic = automaticLayout(fabric);
    if (automatic != null) {
      return new GridPlan(fabric, automatic, width, height).build();
    }
    for (Layout layout : fabric.layouts()) {
      if (layout.width() == width && layout.height() == height) {
        return build(fabric, layout);
      }
    }
    throw noLayout(fabric, "the architecture has no layout of " + size(width, height));
  }

  /**
   * Returns the device of a fixed layout.
   *
   * @throws InputException if none has this name
   */
  public static Device named(Fabric fabric, String layoutName) {
    for (Layout layout : fabric.layouts()) {
      if (!layout.isAutomatic() && layout.name().equals(layoutName)) {
        return build(fabric, layout);
      }
    }
    throw noLayout(fabric, "the architecture has no fixed layout \"" + layoutName + "\"");
  }

  /**
   * Returns the device that VPR would choose: the automatic layout at the least width that holds
   * the blocks or, if the fabric has none, the fixed layout of least area that does.
   *
   * @param blocksByType indexed by {@link BlockType#index()}
   * @throws InfeasibleException if no device holds them
   */
  public static Device smallestFor(Fabric fabric, int[] blocksByType) {
    Device device = closestFor(fabric, blocksByType);
    String shortage = SiteSupply.of(device).shortage(blocksByType);
    if (shortage != null) {
      throw new InfeasibleException(
          "device.too-small",
          "no device of this architecture holds the design; at " + size(device) + ", " + shortage,
          "Give the layout more of these sites, or use fewer of these blocks.");
    }
    return device;
  }

  /**
   * Returns the automatic layout at a width and its own aspect ratio, if there is such a device.
   */
  public static Optional<Device> automatic(Fabric fabric, int width) {
    for (Layout layout : fabric.layouts()) {
      int height =
          layout.isAutomatic() ? Math.max(1, (int) (width / layout.aspectRatio() + 0.5)) : 0;
      if (layout.isAutomatic() && Math.max(width, height) <= Layout.MAX_SIDE) {
        return Optional.of(of(fabric, width, height));
      }
    }
    return Optional.empty();
  }

  /** Returns whether every block can have a site. */
  public static boolean holds(Device device, int[] blocksByType) {
    return SiteSupply.of(device).shortage(blocksByType) == null;
  }

  /**
   * Checks that every block can have a site.
   *
   * @param blocksByType indexed by {@link BlockType#index()}
   * @throws InfeasibleException if not
   */
  public static void requireFit(Device device, int[] blocksByType) {
    String shortage = SiteSupply.of(device).shortage(blocksByType);
    if (shortage == null) {
      return;
    }
    Device better = closestFor(device.fabric(), blocksByType);
    throw new InfeasibleException(
        "device.too-small",
        "the design does not fit the " + size(device) + " device: " + shortage,
        SiteSupply.of(better).shortage(blocksByType) == null
            ? "A device of " + size(better) + " would do."
            : "No device of this architecture would do; give its layout more of these sites.");
  }

  /** Returns the smallest device that holds the blocks, or else one that shows what is short. */
  public static Device closestFor(Fabric fabric, int[] blocksByType) {
    Layout automatic = automaticLayout(fabric);
    if (automatic != null) {
      return new AutomaticSizing(fabric, automatic, blocksByType).search();
    }
    List<Layout> layouts = new ArrayList<>(fabric.layouts());
    layouts.sort(Comparator.comparingInt(layout -> layout.width() * layout.height()));
    Device device = null;
    for (Layout layout : layouts) {
      device = build(fabric, layout);
      if (SiteSupply.of(device).sufficesForSizing(blocksByType)) {
        break;
      }
    }
    return device;
  }

  private static Layout automaticLayout(Fabric fabric) {
    for (Layout layout : fabric.layouts()) {
      if (layout.isAutomatic()) {
        return layout;
      }
    }
    return null;
  }

  private static Device build(Fabric fabric, Layout fixed) {
    return new GridPlan(fabric, fixed, fixed.width(), fixed.height()).build();
  }

  private static InputException noLayout(Fabric fabric, String cause) {
    StringJoiner choices = new StringJoiner(", ", "Its fixed layouts are: ", ".");
    choices.setEmptyValue("It has only an automatic layout; give a size instead, or none.");
    for (Layout layout : fabric.layouts()) {
      if (!layout.isAutomatic()) {
        choices.add(layout.name() + " (" + size(layout.width(), layout.height()) + ")");
      }
    }
    return new InputException("device.no-layout", fabric.source().at(0), cause, choices.toString());
  }

  private static String size(Device device) {
    return size(device.width(), device.height());
  }

  private static String size(int width, int height) {
    return width + "x" + height;
  }
}
