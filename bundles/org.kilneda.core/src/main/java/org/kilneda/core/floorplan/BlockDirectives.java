package org.kilneda.core.floorplan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.FloatingGroup;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.MacroBuilder;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.core.placement.Seating;

/**
 * The placement constraints on the blocks of one packing, derived from the directives on atoms and
 * from the carry chains.
 */
public final class BlockDirectives {
  private final Zoning zoning;
  private final BlockNetlist netlist;
  private final Packing packing;
  private final PlacementConstraints constraints;

  /**
   * Carries directives over from atoms to blocks.
   *
   * @throws InputException if the packing rules them out on every device
   */
  public BlockDirectives(Zoning zoning, BlockNetlist netlist) {
    this.zoning = zoning;
    this.netlist = netlist;
    packing = netlist.packing();
    constraints = new PlacementConstraints(macros(), regions(), floatingGroups());
  }

  public PlacementConstraints constraints() {
    return constraints;
  }

  private List<Macro> macros() {
    MacroBuilder builder = new MacroBuilder(netlist).addChains();
    for (RelativeMacro macro : zoning.directives().relative()) {
      int anchor = packing.blockOf(macro.groups().get(0).atoms()[0]);
      for (RelativeMacro.Group group : macro.groups()) {
        int block = packing.blockOf(group.atoms()[0]);
        if (!builder.relate(anchor, block, group.dx(), group.dy(), group.slotOffset())) {
          throw conflict(block, "cannot keep its offsets from other groups and carry chains");
        }
      }
    }
    return builder.build();
  }

  private Map<Integer, Region> regions() {
    Map<Integer, Region> regions = new HashMap<>();
    Map<Region, Region> distinct = new HashMap<>();
    for (int block = 0; block < packing.blockCount(); block++) {
      Region region = Region.EVERYWHERE;
      BitSet seen = new BitSet();
      for (int atom : packing.cluster(block).atoms()) {
        Zoning.Zone zone = zoning.zoneOf(atom);
        region = seen.get(zone.index()) ? region : region.intersection(zone.region());
        seen.set(zone.index());
      }
      if (!distinct.containsKey(region) && region.isEmpty()) {
        throw conflict(block, "holds atoms that must lie apart");
      }
      if (!region.equals(Region.EVERYWHERE)) {
        regions.put(block, distinct.computeIfAbsent(region, first -> first));
      }
    }
    return regions;
  }

  private List<FloatingGroup> floatingGroups() {
    List<FloatingGroup> groups = new ArrayList<>();
    BitSet taken = new BitSet();
    for (FloatingRegion floating : zoning.directives().floating()) {
      int[] blocks =
          Arrays.stream(floating.atoms()).map(packing::blockOf).sorted().distinct().toArray();
      for (int block : blocks) {
        if (taken.get(block)) {
          throw conflict(block, "holds atoms of two floating regions");
        }
        taken.set(block);
      }
      groups.add(new FloatingGroup(blocks, floating.width(), floating.height()));
    }
    return groups;
  }

  private InputException conflict(int block, String predicate) {
    String reason = "block \"" + netlist.blockName(block) + "\" " + predicate;
    return new InputException(Origin.conflict(zoning.originsOf(atomsOf(block)), reason));
  }

  /** Returns the atoms in some blocks. */
  public int[] atomsOf(int... blocks) {
    return Arrays.stream(blocks)
        .flatMap(block -> Arrays.stream(packing.cluster(block).atoms()))
        .toArray();
  }

  /** Returns the error that says which directives left some blocks without sites. */
  public InfeasibleException explain(Seating.Failure failure, Device device) {
    int[] blocks = failure.blocks();
    int[] atoms = atomsOf(blocks);
    List<Origin> origins = zoning.originsOf(atoms);
    String types =
        Arrays.stream(blocks)
            .mapToObj(block -> netlist.typeOf(block).name())
            .distinct()
            .collect(Collectors.joining(" or "));
    if (failure.obstacle() == Seating.Obstacle.MACRO) {
      String macro =
          "the rigid macro of "
              + blocks.length
              + " blocks that starts with \""
              + netlist.blockName(blocks[0])
              + '"';
      return Wording.tooSmall(
          origins, "no free " + types + " sites of the right shape", macro + " needs them", device);
    }
    String best = failure.obstacle() == Seating.Obstacle.FLOATING ? "at best " : "";
    return Wording.tooSmall(
        origins,
        best + Wording.count(failure.available(), types + " site"),
        "once packed, "
            + Wording.atoms(packing.circuit(), atoms)
            + (atoms.length == 1 ? " needs " : " need ")
            + blocks.length,
        device);
  }
}
