package org.kilneda.core.floorplan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;

/**
 * A capacity check before packing, which finds by counting the directives that no packing could
 * obey.
 */
public final class RoomCheck {
  static final String TOO_SMALL = "directive.too-small";

  private final Zoning zoning;
  private final Fabric fabric;
  private final SiteDemand demand;
  private final Rows atomsByZone;

  public RoomCheck(Zoning zoning, Fabric fabric) {
    this.zoning = zoning;
    this.fabric = fabric;
    demand = new SiteDemand(zoning.circuit(), fabric);
    atomsByZone = zoning.atomsByZone();
  }

  /**
   * Checks the atoms that must share a block, whatever the device: those of a relative group, and
   * those on one exact site. Each atom must also have a primitive where it is told to be.
   *
   * @throws InputException if no block has room for them
   */
  public void requireBlocks() {
    zoning.seats().requireOneEach(zoning.circuit(), fabric);
    for (RelativeMacro macro : zoning.directives().relative()) {
      requireDistinctGroups(macro);
      for (RelativeMacro.Group group : macro.groups()) {
        requireOneBlock(group.atoms(), List.of(originOf(macro, group)), "");
      }
    }
    Map<Region.Rectangle, IntList> bySite = new LinkedHashMap<>();
    for (Zoning.Zone zone : zoning.zones()) {
      List<Region.Rectangle> boxes = zone.region().rectangles();
      if (boxes.size() == 1 && isOneSite(boxes.get(0))) {
        addAtoms(zone.index(), bySite.computeIfAbsent(boxes.get(0), site -> new IntList()));
      }
    }
    bySite.forEach(
        (site, atoms) ->
            requireOneBlock(
                atoms.toArray(),
                zoning.originsOf(atoms.toArray()),
                " at (" + site.lowX() + "," + site.lowY() + ") sub-tile " + site.slot()));
  }

  private void requireDistinctGroups(RelativeMacro macro) {
    Map<List<Integer>, Origin> byOffset = new HashMap<>();
    Map<Integer, Origin> byAtom = new HashMap<>();
    for (RelativeMacro.Group group : macro.groups()) {
      Origin origin = originOf(macro, group);
      Origin other = byOffset.put(List.of(group.dx(), group.dy(), group.slotOffset()), origin);
      if (other != null) {
        throw new InputException(
            Origin.conflict(List.of(other, origin), "they have the same offsets"));
      }
      for (int atom : group.atoms()) {
        other = byAtom.put(atom, origin);
        if (other != null) {
          throw new InputException(
              Origin.conflict(
                  List.of(other, origin),
                  Wording.atoms(zoning.circuit(), new int[] {atom}) + " is in both"));
        }
      }
    }
  }

  private static Origin originOf(RelativeMacro macro, RelativeMacro.Group group) {
    return new Origin("a group of relative macro", macro.origin().name(), group.location());
  }

  private static boolean isOneSite(Region.Rectangle box) {
    return box.lowX() == box.highX()
        && box.lowY() == box.highY()
        && box.slot() != Region.Rectangle.ANY_SLOT;
  }

  private void requireOneBlock(int[] atoms, List<Origin> origins, String where) {
    if (atoms.length > 1 && demand.hostsOf(atoms).isEmpty()) {
      String names = Wording.atoms(zoning.circuit(), atoms);
      throw new InputException(
          Origin.conflict(origins, names + " do not fit in one block" + where));
    }
  }

  private void addAtoms(int zone, IntList atoms) {
    for (int at = atomsByZone.start(zone); at < atomsByZone.end(zone); at++) {
      atoms.add(atomsByZone.item(at));
    }
  }

  /**
   * Checks each zone, with the zones inside it, each floating region, and each rigid shape.
   *
   * @throws InfeasibleException if one has too few sites
   */
  public void requireSites(Sites sites, List<CarryChain> chains) {
    BitSet[] areas = new BitSet[zoning.zones().size()];
    int[] firstSites = new int[areas.length];
    for (int zone = 0; zone < areas.length; zone++) {
      areas[zone] = sites.within(zoning.zones().get(zone).region());
      firstSites[zone] = atomsByZone.size(zone) == 0 ? -1 : areas[zone].nextSetBit(0);
    }
    Rows startingAt = Rows.groupBy(firstSites, sites.count());
    // Zone 0 is last, since it contains most others and would take the blame for them.
    for (int i = 1; i <= areas.length; i++) {
      int zone = i % areas.length;
      if (atomsByZone.size(zone) > 0) {
        int[] atoms =
            areas[zone].isEmpty()
                ? atomsByZone.row(zone)
                : atomsInside(areas[zone], areas, startingAt);
        requireRoom(atoms, sites, areas[zone]);
      }
    }
    zoning.directives().floating().forEach(floating -> requireRoom(floating, sites));
    ShapeCheck shapes = new ShapeCheck(zoning, demand, sites, areas);
    RigidBody.all(zoning, chains).forEach(shapes::require);
  }

  private int[] atomsInside(BitSet area, BitSet[] areas, Rows startingAt) {
    IntList atoms = new IntList();
    for (int site = area.nextSetBit(0); site >= 0; site = area.nextSetBit(site + 1)) {
      for (int at = startingAt.start(site); at < startingAt.end(site); at++) {
        BitSet outside = (BitSet) areas[startingAt.item(at)].clone();
        outside.andNot(area);
        if (outside.isEmpty()) {
          addAtoms(startingAt.item(at), atoms);
        }
      }
    }
    return atoms.toArray();
  }

  private void requireRoom(int[] atoms, Sites sites, BitSet area) {
    SiteDemand.Balance worst = worst(demand.balances(atoms, sites, area));
    if (worst != null) {
      throw tooSmall(zoning.originsOf(worst.atoms()), "", worst, sites.device());
    }
  }

  private void requireRoom(FloatingRegion floating, Sites sites) {
    Device device = sites.device();
    int width = Math.min(floating.width(), device.width());
    int height = Math.min(floating.height(), device.height());
    SiteDemand.Balance closest = null;
    Set<List<Integer>> tried = new HashSet<>();
    for (int x = 0; x + width <= device.width(); x++) {
      for (int y = 0; y + height <= device.height(); y++) {
        BitSet area = sites.within(Region.box(x, y, x + width - 1, y + height - 1));
        if (tried.add(sitesByType(sites, area))) {
          SiteDemand.Balance worst = worst(demand.balances(floating.atoms(), sites, area));
          if (worst == null) {
            return;
          }
          closest = closest == null || shortfall(worst) < shortfall(closest) ? worst : closest;
        }
      }
    }
    throw tooSmall(List.of(floating.origin()), "at best ", closest, device);
  }

  private static List<Integer> sitesByType(Sites sites, BitSet area) {
    List<Integer> counts = new ArrayList<>();
    for (BlockType type : sites.device().fabric().blockTypes()) {
      counts.add(sites.accepting(type.index(), area).cardinality());
    }
    return counts;
  }

  /** Returns the balance that lacks the most sites, or {@code null} if none lacks any. */
  private static SiteDemand.Balance worst(List<SiteDemand.Balance> balances) {
    return balances.stream()
        .filter(SiteDemand.Balance::isShort)
        .max(
            Comparator.comparingInt(RoomCheck::shortfall)
                .thenComparingInt(balance -> balance.atoms().length))
        .orElse(null);
  }

  private static int shortfall(SiteDemand.Balance balance) {
    return balance.needed() - balance.available();
  }

  private InfeasibleException tooSmall(
      List<Origin> origins, String qualifier, SiteDemand.Balance balance, Device device) {
    String supply = qualifier + Wording.count(balance.available(), balance.types() + " site");
    String atoms = Wording.atoms(zoning.circuit(), balance.atoms());
    String need =
        atoms
            + (balance.atoms().length == 1 ? " needs" : " need")
            + " at least "
            + balance.needed();
    Region region = zoning.zoneOf(balance.atoms()[0]).region();
    Region whole = Region.box(0, 0, device.width() - 1, device.height() - 1);
    return balance.available() == 0 && region.intersection(whole).isEmpty()
        ? Wording.tooSmall(
            origins,
            supply,
            need,
            device,
            "The region lies outside the device, whose last tile is ("
                + (device.width() - 1)
                + ","
                + (device.height() - 1)
                + "). Move it, or give a larger device with --grid.")
        : Wording.tooSmall(origins, supply, need, device);
  }
}
