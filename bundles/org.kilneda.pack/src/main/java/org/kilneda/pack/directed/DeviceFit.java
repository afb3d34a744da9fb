package org.kilneda.pack.directed;

import java.util.Arrays;
import java.util.Optional;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.floorplan.BlockDirectives;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.LegalSiteSearch;
import org.kilneda.core.placement.Seating;

/**
 * The search for a device on which a packing can obey its directives.
 *
 * <p>Unless a device is chosen, the smallest that holds the blocks comes first, since VPR accepts
 * no other, and then the one that the packer had in mind. It grows only for logic that no fixed
 * region holds, such as what a reserved region pushes out: a fixed region does not gain by it.
 */
public final class DeviceFit {
  private final BlockNetlist netlist;
  private final BlockDirectives directives;
  private Device device;
  private Seating.Failure failure;

  /** Takes the device that the packing was made for, or {@code null}. */
  public DeviceFit(Zoning zoning, BlockNetlist netlist, DeviceChoice devices, Device packedFor) {
    this.netlist = netlist;
    directives = new BlockDirectives(zoning, netlist);
    device = devices.chosen().orElseGet(() -> devices.deviceFor(netlist.packing()));
    failure = failureOn(device);
    if (failure == null || devices.chosen().isPresent()) {
      return;
    }
    if (packedFor != null && packedFor.width() != device.width()) {
      Seating.Failure there = failureOn(packedFor);
      if (there == null || packedFor.width() > device.width()) {
        device = packedFor;
        failure = there;
      }
    }
    if (failure != null && Arrays.stream(failure.blocks()).anyMatch(this::isUnbounded)) {
      grow();
    }
  }

  private Seating.Failure failureOn(Device candidate) {
    return LegalSiteSearch.find(netlist, new Sites(candidate), directives.constraints()).failure();
  }

  private boolean isUnbounded(int block) {
    Region region = directives.constraints().regions().getOrDefault(block, Region.EVERYWHERE);
    return region.rectangles().equals(Region.EVERYWHERE.rectangles());
  }

  /** Bisects between the present width and about twice that. */
  private void grow() {
    int tooNarrow = device.width();
    int wideEnough = 2 * tooNarrow + 8;
    if (!adopts(wideEnough)) {
      return;
    }
    while (wideEnough - tooNarrow > 1) {
      int width = (tooNarrow + wideEnough) / 2;
      if (adopts(width)) {
        wideEnough = width;
      } else {
        tooNarrow = width;
      }
    }
  }

  private boolean adopts(int width) {
    Optional<Device> wider =
        DeviceLayouts.automatic(device.fabric(), width)
            .filter(candidate -> failureOn(candidate) == null);
    if (wider.isPresent()) {
      device = wider.get();
      failure = null;
    }
    return wider.isPresent();
  }

  public boolean succeeds() {
    return failure == null;
  }

  /** Returns the device that was found or else the one that the failure is about. */
  public Device device() {
    return device;
  }

  /**
   * Returns the blocks that lack sites, if they are so few too many that they might be squeezed.
   */
  int[] slightSurplus() {
    boolean isSlight =
        failure != null
            && failure.obstacle() != Seating.Obstacle.MACRO
            && failure.blocks().length <= failure.available() + 2 + failure.available() / 8;
    return isSlight ? failure.blocks() : new int[0];
  }

  int[] unseatedAtoms() {
    return directives.atomsOf(failure.blocks());
  }

  public InfeasibleException explanation() {
    return directives.explain(failure, device);
  }
}
