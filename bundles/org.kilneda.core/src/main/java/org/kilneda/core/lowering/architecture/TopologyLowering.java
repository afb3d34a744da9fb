package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.fabric.BoxSite;
import org.kilneda.core.fabric.ClockTree;
import org.kilneda.core.fabric.CustomSwitchBox;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Tiling;
import org.kilneda.core.fabric.Topology;
import org.kilneda.core.fabric.WidthProfile;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.ChannelWidthSpec;
import org.kilneda.model.architecture.DeviceSpec;
import org.kilneda.model.architecture.Spec;
import org.kilneda.model.architecture.SwitchBlockArrangement;
import org.kilneda.model.architecture.SwitchBlockCellSpec;
import org.kilneda.model.architecture.SwitchBlockLocationsSpec;
import org.kilneda.model.architecture.TileSpec;
import org.kilneda.model.architecture.TilingSpec;
import org.kilneda.model.architecture.WidthDistribution;

/** Resolves the tiling, the switch boxes and the widths of the channels. */
final class TopologyLowering {
  private static final int MAX_PEAK = 16;

  private final Architecture architecture;
  private final DeviceSpec device;
  private final WiringLowering wiring;
  private final ArchitectureDiagnostics problems;

  TopologyLowering(
      Architecture architecture, WiringLowering wiring, ArchitectureDiagnostics problems) {
    this.architecture = architecture;
    this.wiring = wiring;
    this.problems = problems;
    device = architecture.getDevice();
  }

  static boolean isTileable(Architecture architecture) {
    return architecture.getTiling() != null && architecture.getTiling().isTileable();
  }

  Topology lower(Optional<ClockTree> clockTree) {
    List<CustomSwitchBox> customBoxes =
        device.isCustomSwitchBlocks()
            ? new CustomSwitchBoxLowering(wiring, problems).lower(architecture)
            : List.of();
    Map<Integer, List<BoxSite>> boxSites = new HashMap<>();
    for (TileSpec tile : architecture.getTiles()) {
      if (tile.getSwitchBlocks() != null) {
        boxSites.put(architecture.getTiles().indexOf(tile) + 1, boxSites(tile));
      }
    }
    return new Topology(
        tiling(),
        customBoxes,
        Map.copyOf(boxSites),
        widths(device.getHorizontalWidths()),
        widths(device.getVerticalWidths()),
        wiring.fanInDelays(),
        clockTree);
  }

  private Optional<Tiling> tiling() {
    TilingSpec spec = architecture.getTiling();
    Fabric.SwitchBox ending = Fabric.SwitchBox.valueOf(device.getSwitchBlock().name());
    Fabric.SwitchBox passing =
        device.getSubSwitchBlock() == null
            ? ending
            : Fabric.SwitchBox.valueOf(device.getSubSwitchBlock().toUpperCase(Locale.ROOT));
    int passingFs = device.getSubFs() == 0 ? device.getFs() : device.getSubFs();
    if (!isTileable(architecture)) {
      if (passing != ending || passingFs != device.getFs()) {
        warnUntiled(device, "sub_type and sub_fs");
      }
      if (spec != null
          && (spec.isShrinkBoundary()
              || spec.isPerimeterConnectionBlocks()
              || spec.isOutputsToAllSides()
              || spec.isConcatPassWire())) {
        warnUntiled(spec, "the attributes of <layout>");
      }
      return Optional.empty();
    }
    if (device.isCustomSwitchBlocks() || !wiring.segments().values().get(0).unidirectional()) {
      throw problems.error(
          spec,
          "bad-tiling",
          "a tileable layout needs unidirectional wires, and wilton, subset or universal switch"
              + " blocks",
          "Change those, or write tileable=\"false\".");
    }
    return Optional.of(
        new Tiling(
            spec.isThroughChannel(),
            spec.isShrinkBoundary(),
            spec.isPerimeterConnectionBlocks(),
            spec.isOutputsToAllSides(),
            new Tiling.Turns(ending, device.getFs(), spec.isConcatWire()),
            new Tiling.Turns(
                passing,
                wiring.flexibility(device, "sub_fs", passingFs),
                spec.isConcatPassWire())));
  }

  private void warnUntiled(Spec spec, String what) {
    problems.warn(
        spec,
        "idle-annotation",
        what + " have no effect, since the layout is not tileable",
        "Write tileable=\"true\" in <layout>, or remove them.");
  }

  private void warnIfTiled(Spec spec, String what) {
    if (isTileable(architecture)) {
      problems.warn(
          spec,
          "idle-annotation",
          what + " has no effect, since the layout is tileable",
          "Write tileable=\"false\" in <layout>, or remove it.");
    }
  }

  private List<BoxSite> boxSites(TileSpec tile) {
    SwitchBlockLocationsSpec spec = tile.getSwitchBlocks();
    SwitchBlockArrangement pattern = spec.getPattern();
    warnIfTiled(spec, "<switchblock_locations>");
    List<BoxSite> sites =
        new ArrayList<>(Collections.nCopies(tile.getWidth() * tile.getHeight(), null));
    for (SwitchBlockCellSpec cell : spec.getCells()) {
      int dx = problems.inRange(cell, "xoffset", cell.getOffsetX(), 0, tile.getWidth() - 1);
      int dy = problems.inRange(cell, "yoffset", cell.getOffsetY(), 0, tile.getHeight() - 1);
      BoxSite site =
          site(cell, BoxSite.Crossing.valueOf(cell.getCrossing().name()), cell.getSwitchName());
      if (sites.set(dx * tile.getHeight() + dy, site) != null) {
        throw problems.error(
            cell, "duplicate", "there is already an <sb_loc> at these offsets", "Remove one.");
      }
    }
    for (int cell = 0; cell < sites.size(); cell++) {
      boolean isInside =
          cell / tile.getHeight() < tile.getWidth() - 1
              && cell % tile.getHeight() < tile.getHeight() - 1;
      if (sites.get(cell) == null) {
        sites.set(
            cell,
            site(spec, crossingOf(pattern, isInside), isInside ? spec.getInternalSwitch() : null));
      }
    }
    return List.copyOf(sites);
  }

  private static BoxSite.Crossing crossingOf(SwitchBlockArrangement pattern, boolean isInside) {
    return switch (pattern) {
      case EXTERNAL_FULL_INTERNAL_STRAIGHT -> BoxSite.usual(isInside).crossing();
      case ALL -> BoxSite.Crossing.FULL;
      case EXTERNAL -> isInside ? BoxSite.Crossing.NONE : BoxSite.Crossing.FULL;
      case INTERNAL -> isInside ? BoxSite.Crossing.FULL : BoxSite.Crossing.NONE;
      case NONE, CUSTOM -> BoxSite.Crossing.NONE;
    };
  }

  private BoxSite site(Spec spec, BoxSite.Crossing crossing, String switchName) {
    return new BoxSite(crossing, switchName == null ? -1 : wiring.switchIndex(spec, switchName));
  }

  private WidthProfile widths(ChannelWidthSpec spec) {
    if (spec == null
        || spec.getDistribution() == WidthDistribution.UNIFORM && spec.getPeak() == 1) {
      return WidthProfile.NOMINAL;
    }
    float peak = problems.quantity(spec, "peak", spec.getPeak());
    float floor = problems.quantity(spec, "dc", spec.getFloor());
    if (peak + floor > MAX_PEAK
        || spec.getDistribution() == WidthDistribution.GAUSSIAN && spec.getWidth() <= 0) {
      throw problems.error(
          spec,
          "out-of-range",
          "these channel widths are out of range",
          "Keep peak plus dc within " + MAX_PEAK + ", and give a bell curve a positive width.");
    }
    if (spec.getDistribution() != WidthDistribution.UNIFORM) {
      warnIfTiled(spec, "a channel width that varies");
    }
    return new WidthProfile(
        WidthProfile.Shape.valueOf(spec.getDistribution().name()),
        peak,
        (float) spec.getWidth(),
        (float) spec.getCenter(),
        floor);
  }
}
