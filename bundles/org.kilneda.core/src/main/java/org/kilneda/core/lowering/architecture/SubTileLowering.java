package org.kilneda.core.lowering.architecture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.model.architecture.FcOverrideSpec;
import org.kilneda.model.architecture.FcSpec;
import org.kilneda.model.architecture.FcUnit;
import org.kilneda.model.architecture.PinMappingSpec;
import org.kilneda.model.architecture.SiteSpec;
import org.kilneda.model.architecture.Spec;
import org.kilneda.model.architecture.SubTileSpec;

/** Resolves the sites and the Fc values of a sub-tile, which all its slots share. */
final class SubTileLowering {
  private final NameTable<BlockType> blockTypes;
  private final NameTable<SegmentType> segments;
  private final FcSpec defaultFc;
  private final ArchitectureDiagnostics problems;

  SubTileLowering(
      NameTable<BlockType> blockTypes,
      NameTable<SegmentType> segments,
      FcSpec defaultFc,
      ArchitectureDiagnostics problems) {
    this.blockTypes = blockTypes;
    this.segments = segments;
    this.defaultFc = defaultFc;
    this.problems = problems;
  }

  List<TileType.Site> sites(SubTileSpec subTile, List<PbPort> ports) {
    problems.requirePresent(subTile, !subTile.getSites().isEmpty(), "this sub_tile", "<site>");
    NameTable<TileType.Site> sites = new NameTable<>("site for", problems);
    for (SiteSpec site : subTile.getSites()) {
      BlockType block = blockTypes.resolve(site, site.getPbType());
      int[] slotPins =
          site.isCustomMapping()
              ? customMapping(site, block, PinScope.of(subTile, subTile.getName(), ports, problems))
              : directMapping(site, block, PortLowering.pinCount(ports));
      checkMapping(site, block, slotPins, PortLowering.byPin(ports));
      sites.define(site, block.name(), new TileType.Site(block, slotPins));
    }
    return sites.values();
  }

  private int[] directMapping(SiteSpec site, BlockType block, int slotPinCount) {
    if (!site.getMappings().isEmpty()) {
      throw badMapping(site, "<direct> needs a custom mapping", "Write pin_mapping=\"custom\".");
    }
    if (block.externalPinCount() != slotPinCount) {
      throw problems.error(
          site,
          "width-mismatch",
          "pb_type \""
              + block.name()
              + "\" has "
              + block.externalPinCount()
              + " pins, but its sub_tile has "
              + slotPinCount,
          "Give both the same ports, or use pin_mapping=\"custom\".");
    }
    int[] slotPins = new int[slotPinCount];
    for (int pin = 0; pin < slotPinCount; pin++) {
      slotPins[pin] = pin;
    }
    return slotPins;
  }

  private int[] customMapping(SiteSpec site, BlockType block, PinScope slotScope) {
    PinScope blockScope = PinScope.of(site, block.name(), block.root().type().ports(), problems);
    int[] slotPins = new int[block.externalPinCount()];
    Arrays.fill(slotPins, -1);
    BitSet taken = new BitSet();
    for (PinMappingSpec mapping : site.getMappings()) {
      int[] from = slotScope.sortedNumbers(mapping.getFrom(), mapping);
      int[] to = blockScope.sortedNumbers(mapping.getTo(), mapping);
      if (from.length != to.length) {
        throw problems.error(
            mapping,
            "width-mismatch",
            "this maps " + from.length + " pins to " + to.length,
            "Make the ranges equally wide.");
      }
      for (int i = 0; i < to.length; i++) {
        if (slotPins[to[i]] >= 0 || taken.get(from[i])) {
          throw badMapping(mapping, "some of these pins are already mapped", "Map each pin once.");
        }
        slotPins[to[i]] = from[i];
        taken.set(from[i]);
      }
    }
    return slotPins;
  }

  private void checkMapping(SiteSpec site, BlockType block, int[] slotPins, PbPort[] slotPorts) {
    for (int pin = 0; pin < slotPins.length; pin++) {
      if (slotPins[pin] < 0) {
        throw badMapping(site, block.pinName(pin) + " is not mapped", "Add a <direct> for it.");
      }
      PbPort inner = block.portOf(pin);
      PbPort outer = slotPorts[slotPins[pin]];
      if (block.isOutput(pin) != (outer.kind() == PortKind.OUTPUT)
          || inner.equivalence() != outer.equivalence()
          || (outer.isEquivalent() && inner.width() != outer.width())) {
        throw badMapping(
            site,
            "port " + inner.name() + " of the pb_type meets the unlike port " + outer.name(),
            "Give the two the same direction, num_pins and equivalent.");
      }
    }
  }

  private InputException badMapping(Spec spec, String cause, String remedy) {
    return problems.error(spec, "bad-pin-mapping", cause, remedy);
  }

  /** Returns, for each port, its Fc on each type of segment. */
  List<List<TileType.Flexibility>> flexibilities(SubTileSpec subTile, List<PbPort> ports) {
    FcSpec fc = subTile.getFc() == null ? defaultFc : subTile.getFc();
    problems.requirePresent(
        subTile, fc != null, "this sub_tile", "<fc>, nor has <device> a default");
    for (FcOverrideSpec override : fc.getOverrides()) {
      checkNames(override, subTile, ports);
    }
    List<List<TileType.Flexibility>> byPort = new ArrayList<>();
    for (PbPort port : ports) {
      List<TileType.Flexibility> bySegment = new ArrayList<>();
      for (SegmentType segment : segments.values()) {
        bySegment.add(flexibility(fc, port, segment));
      }
      byPort.add(List.copyOf(bySegment));
    }
    return byPort;
  }

  private void checkNames(FcOverrideSpec override, SubTileSpec subTile, List<PbPort> ports) {
    String port = override.getPortName();
    String segment = override.getSegmentName();
    problems.requirePresent(
        override, port != null || segment != null, "<fc_override>", "port_name or segment_name");
    if (segment != null) {
      segments.resolve(override, segment);
    }
    boolean known = port == null;
    for (PbPort candidate : ports) {
      known |= candidate.name().equals(port);
    }
    if (!known) {
      // VPR passes over these, and files in use have them.
      problems.warn(
          override,
          "idle-annotation",
          "sub_tile \"" + subTile.getName() + "\" has no port \"" + port + "\" to override",
          "Correct port_name, or remove the override.");
    }
  }

  private TileType.Flexibility flexibility(FcSpec fc, PbPort port, SegmentType segment) {
    if (segment.use() == SegmentType.Use.CLOCK && segment.frequency() == 0) {
      // A clock network reaches the clock pins by its own taps, whatever their Fc.
      return new TileType.Flexibility(false, port.kind() == PortKind.CLOCK ? 1 : 0);
    }
    TileType.Flexibility result =
        port.kind() == PortKind.OUTPUT
            ? checked(fc, fc.getOutUnit(), fc.getOutValue())
            : checked(fc, fc.getInUnit(), fc.getInValue());
    for (FcOverrideSpec override : fc.getOverrides()) {
      if (covers(override.getPortName(), port.name())
          && covers(override.getSegmentName(), segment.name())) {
        result = checked(override, override.getUnit(), override.getValue());
      }
    }
    return result;
  }

  private static boolean covers(String selector, String name) {
    return selector == null || selector.equals(name);
  }

  private TileType.Flexibility checked(Spec spec, FcUnit unit, double value) {
    boolean absolute = unit == FcUnit.ABS;
    if (value < 0 || (absolute ? value != (int) value : value > 1)) {
      throw problems.error(
          spec,
          "out-of-range",
          "an Fc of " + value + " is not valid with the type " + unit.getLiteral(),
          "Give a fraction from 0 to 1 with frac, or a whole number of tracks with abs.");
    }
    return new TileType.Flexibility(absolute, (float) value);
  }
}
