package org.kilneda.pack.directed;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.incremental.EarlierRun;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.ChainRoom;
import org.kilneda.pack.Packer;
import org.kilneda.pack.PackingProblem;

/** Settles which device a run uses: the options or the first file that states a size decide. */
public final class DeviceChoice {
  private final Fabric fabric;

  /** This is {@code null} while the device is still to be sized. */
  private final Device device;

  private final String chosenBy;

  /** The device to stay on while it is large enough, if none is chosen. */
  private final Optional<Device> preferred;

  private DeviceChoice(Fabric fabric, Device device, String chosenBy) {
    this(fabric, device, chosenBy, Optional.empty());
  }

  private DeviceChoice(Fabric fabric, Device device, String chosenBy, Optional<Device> preferred) {
    this.preferred = preferred;
    this.fabric = fabric;
    this.device = device;
    this.chosenBy = chosenBy;
  }

  /** Returns the choice of a fixed layout, or one that leaves the device open. */
  public static DeviceChoice of(Fabric fabric, Optional<String> layout) {
    return layout
        .map(
            name ->
                new DeviceChoice(
                    fabric, DeviceLayouts.named(fabric, name), "layout \"" + name + "\""))
        .orElse(new DeviceChoice(fabric, null, ""));
  }

  /** Returns this choice or, if it leaves the device open, the one that something else states. */
  public DeviceChoice orElse(Device stated, String by) {
    return device == null ? new DeviceChoice(fabric, stated, by) : this;
  }

  /** Returns this choice, which keeps an earlier run's device while that fits if it is open. */
  public DeviceChoice preferring(EarlierRun earlier) {
    if (device != null) {
      return this;
    }
    Stream<Device> fixed =
        fabric.layouts().stream()
            .filter(layout -> !layout.isAutomatic())
            .filter(layout -> layout.width() == earlier.atoms().width())
            .map(layout -> DeviceLayouts.named(fabric, layout.name()));
    return new DeviceChoice(
        fabric,
        null,
        chosenBy,
        Stream.concat(DeviceLayouts.automatic(fabric, earlier.atoms().width()).stream(), fixed)
            .filter(earlier::wasOn)
            .findFirst());
  }

  /**
   * Returns the device of a size that some file or option states.
   *
   * @throws InputException if the fabric has no such device, or another has been chosen
   */
  public Device at(int width, int height, Location where) {
    if (device == null) {
      try {
        return DeviceLayouts.of(fabric, width, height);
      } catch (InputException impossible) {
        throw where.file().isEmpty()
            ? impossible
            : new InputException(List.of(impossible.diagnostics().get(0).at(where)));
      }
    }
    if (device.width() != width || device.height() != height) {
      throw new InputException(
          "device.size-conflict",
          where,
          "the device is %sx%s here, but %s makes it %sx%s"
              .formatted(width, height, chosenBy, device.width(), device.height()),
          "Give files and options that agree on the size.");
    }
    return device;
  }

  /** Returns the device that is chosen, or else preferred. */
  public Optional<Device> expected() {
    return chosen().or(() -> preferred);
  }

  /** Returns the device, unless it is still to be sized. */
  public Optional<Device> chosen() {
    return Optional.ofNullable(device);
  }

  /** Returns the chosen device or else the largest fixed layout, unless the layout can grow. */
  public Optional<Device> largest() {
    return device != null || fabric.layouts().stream().anyMatch(Layout::isAutomatic)
        ? chosen()
        : fabric.layouts().stream()
            .max(Comparator.comparingInt(layout -> layout.width() * layout.height()))
            .map(layout -> DeviceLayouts.named(fabric, layout.name()));
  }

  /** Packs for easy routing or, if the device would then be too small, tightly. */
  public Packing pack(PackingProblem problem) {
    Packing packing = Packer.pack(problem, Packer.Density.ROUTABLE);
    if (!fits(packing)) {
      return Packer.pack(problem, Packer.Density.TIGHT);
    }
    return preferred.isEmpty() || preferredFor(packing.blocksByType()).isPresent()
        ? packing
        : Optional.of(Packer.pack(problem, Packer.Density.TIGHT))
            .filter(tight -> preferredFor(tight.blocksByType()).isPresent())
            .orElse(packing);
  }

  private Optional<Device> preferredFor(int[] blocksByType) {
    return preferred.filter(old -> DeviceLayouts.holds(old, blocksByType));
  }

  /** Returns the device that a netlist will probably be placed on. */
  public Device likelyFor(FlatNetlist netlist) {
    int[] blocks = netlist.blocksByType(fabric.blockTypes().size());
    return device != null && DeviceLayouts.holds(device, blocks)
        ? device
        : preferredFor(blocks).orElseGet(() -> DeviceLayouts.closestFor(fabric, blocks));
  }

  /**
   * Returns the device that an edited netlist will probably be placed on. That is the earlier run's
   * device if the netlist could be on it.
   */
  public Device likelyFor(FlatNetlist netlist, EarlierRun earlier) {
    return preferring(earlier).likelyFor(netlist);
  }

  public boolean fits(Packing packing) {
    try {
      deviceFor(packing);
      return true;
    } catch (InfeasibleException tooSmall) {
      return false;
    }
  }

  /**
   * Returns the chosen device, or else the preferred or the smallest one for a packing.
   *
   * @throws InfeasibleException if the packing does not fit
   */
  public Device deviceFor(Packing packing) {
    if (device == null) {
      int[] blocks = packing.blocksByType();
      return ChainRoom.enlarged(
          preferredFor(blocks).orElseGet(() -> DeviceLayouts.smallestFor(fabric, blocks)), packing);
    }
    DeviceLayouts.requireFit(device, packing.blocksByType());
    return device;
  }
}
