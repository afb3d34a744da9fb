package org.kilneda.pack.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kilneda.core.collect.DisjointSets;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.floorplan.FixedRegion;
import org.kilneda.core.floorplan.Origin;
import org.kilneda.core.floorplan.RelativeMacro;
import org.kilneda.core.floorplan.RigidBody;
import org.kilneda.core.floorplan.Wording;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.core.packing.FlatNetlist;
import org.kilneda.pack.PackingDirectives;

/**
 * Divides the molecules into {@link DirectiveGroup}s, and says which block types each has room for.
 */
final class DirectiveGroups {
  static final Comparator<DirectiveGroup> LEAST_CHOICE_FIRST =
      Comparator.comparing(
              (DirectiveGroup group) -> group.binding() != DirectiveGroup.Binding.ONE_BLOCK)
          .thenComparingInt(group -> group.sites().cardinality())
          .thenComparing(group -> group.floating() == Zoning.NOT_FLOATING);

  /** What the molecules of a group have in common; {@code tie} is -1 unless they share a block. */
  private record Key(BitSet sites, int floating, int tie, boolean named) {}

  private final PackingDirectives directives;
  private final Zoning zoning;
  private final MoleculePool pool;
  private final BitSet[] zoneSites;
  private final DisjointSets ties;

  /** By molecule of a rigid body, the sites that the rest of the body leaves to it. */
  private final Map<Integer, BitSet> implied = new HashMap<>();

  private final BitSet tied = new BitSet();
  private final List<DirectiveGroup> groups = new ArrayList<>();
  private final DirectiveGroup[] moleculeGroup;

  /** Takes all molecules, the best seeds first. */
  DirectiveGroups(PackingDirectives directives, MoleculePool pool, int[] seeds) {
    this.directives = directives;
    this.pool = pool;
    zoning = directives.zoning();
    zoneSites = new BitSet[zoning.zones().size()];
    ties = new DisjointSets(pool.size());
    tieGroups();
    followRigidBodies();
    tieExactLocations(demands());
    Key[] demands = demands();
    Map<Key, IntList> members = new LinkedHashMap<>();
    // Molecules with seats of their own go first, before others can take these.
    IntStream.concat(
            IntStream.of(seeds).filter(this::isSeated),
            IntStream.of(seeds).filter(id -> !isSeated(id)))
        .forEach(
            id -> members.computeIfAbsent(demands[ties.find(id)], key -> new IntList()).add(id));
    moleculeGroup = new DirectiveGroup[pool.size()];
    members.forEach((key, ids) -> add(key, ids.toArray()));
    groups.sort(LEAST_CHOICE_FIRST);
  }

  /** Returns whether a directive confines a molecule to some of a block's primitives. */
  boolean isSeated(int molecule) {
    return zoning.seats().binds(pool.get(molecule).atoms());
  }

  private void tieGroups() {
    for (RelativeMacro macro : zoning.directives().relative()) {
      for (RelativeMacro.Group group : macro.groups()) {
        for (int atom : group.atoms()) {
          tie(pool.moleculeOf(group.atoms()[0]), pool.moleculeOf(atom));
        }
      }
    }
  }

  /**
   * Narrows the sites of each rigid body's molecules to those at which the whole body fits. It
   * makes two passes, since bodies that share a block restrict each other.
   */
  private void followRigidBodies() {
    for (int round = 0; round < 2 && !directives.bodies().isEmpty(); round++) {
      Key[] demands = demands();
      for (RigidBody body : directives.bodies()) {
        List<Integer> firsts =
            body.groups().stream()
                .map(group -> ties.find(pool.moleculeOf(group.atoms()[0])))
                .toList();
        List<BitSet> allowed =
            firsts.stream().map(id -> implied.getOrDefault(id, demands[id].sites)).toList();
        List<BitSet> reachable = body.reachable(directives.sites(), allowed);
        for (int i = 0; !reachable.get(0).isEmpty() && i < firsts.size(); i++) {
          implied.put(firsts.get(i), reachable.get(i));
        }
      }
    }
  }

  private void tieExactLocations(Key[] demands) {
    Map<BitSet, Integer> firstAt = new HashMap<>();
    for (int id = 0; id < demands.length; id++) {
      if (demands[id] != null && demands[id].named && demands[id].sites.cardinality() == 1) {
        firstAt.putIfAbsent(demands[id].sites, id);
        tie(firstAt.get(demands[id].sites), id);
      }
    }
  }

  private void tie(int one, int other) {
    ties.union(one, other);
    tied.set(one);
    tied.set(other);
  }

  /** Returns, at the first molecule of each set of tied ones, what their atoms demand together. */
  private Key[] demands() {
    Key[] demands = new Key[pool.size()];
    for (int atom = 0; atom < zoning.circuit().atomCount(); atom++) {
      int first = ties.find(pool.moleculeOf(atom));
      Zoning.Zone zone = zoning.zoneOf(atom);
      BitSet ofBody = implied.get(pool.moleculeOf(atom));
      BitSet sites = ofBody == null ? sitesOf(zone) : ofBody;
      Key old =
          demands[first] == null ? new Key(sites, zone.floating(), -1, false) : demands[first];
      if (sites != old.sites) {
        sites = (BitSet) sites.clone();
        sites.and(old.sites);
      }
      demands[first] =
          new Key(
              sites,
              Math.max(old.floating, zone.floating()),
              tied.get(first) ? first : -1,
              old.named || ofBody != null || zone.index() != 0);
    }
    return demands;
  }

  private BitSet sitesOf(Zoning.Zone zone) {
    if (zoneSites[zone.index()] == null) {
      zoneSites[zone.index()] = directives.sites().within(zone.region());
    }
    return zoneSites[zone.index()];
  }

  private void add(Key key, int[] members) {
    DirectiveGroup group =
        new DirectiveGroup(key.sites, key.floating, members, bindingOf(key, members));
    groups.add(group);
    for (int id : members) {
      moleculeGroup[id] = group;
    }
  }

  private DirectiveGroup.Binding bindingOf(Key key, int[] members) {
    if (key.tie >= 0) {
      return DirectiveGroup.Binding.ONE_BLOCK;
    }
    for (int atom : atomsOf(members)) {
      int zone = zoning.zoneOf(atom).index();
      if ((zone != 0) == key.named && directives.crowded().contains(zone)) {
        return DirectiveGroup.Binding.CROWDED;
      }
    }
    return key.named ? DirectiveGroup.Binding.CONFINED : DirectiveGroup.Binding.FREE;
  }

  private int[] atomsOf(int[] molecules) {
    return Arrays.stream(molecules).flatMap(id -> Arrays.stream(pool.get(id).atoms())).toArray();
  }

  /** Returns the groups, those with the least choice first. */
  List<DirectiveGroup> all() {
    return groups;
  }

  DirectiveGroup of(int molecule) {
    return moleculeGroup[molecule];
  }

  /** Returns all molecules, those with the least choice first. */
  int[] seedOrder() {
    return groups.stream().flatMapToInt(group -> Arrays.stream(group.members())).toArray();
  }

  /** Returns the sites of a group that accept a block type. */
  BitSet usable(DirectiveGroup group, BlockType type) {
    return directives.sites().accepting(type.index(), group.sites());
  }

  /**
   * Returns a flat netlist with each of its groups of atoms bound to the box around the sites that
   * are left to it. One that spans several directive groups, such as a chain, takes the box of the
   * most confined.
   */
  FlatNetlist confine(FlatNetlist netlist) {
    Region.Rectangle[] bounds = new Region.Rectangle[netlist.type().length];
    for (DirectiveGroup group : groups) {
      if (group.binding() != DirectiveGroup.Binding.FREE && !group.sites().isEmpty()) {
        Region.Rectangle box = directives.sites().around(group.sites().stream());
        Arrays.stream(group.members())
            .map(id -> netlist.groups().groupOf(pool.get(id).root()))
            .filter(flat -> bounds[flat] == null)
            .forEach(flat -> bounds[flat] = box);
      }
    }
    return new FlatNetlist(
        netlist.groups(), netlist.type(), netlist.area(), bounds, roomFor(netlist));
  }

  /** Leaves out the regions that are reserved to stay empty, unless the device has yet to grow. */
  private Region roomFor(FlatNetlist netlist) {
    Region room = Region.EVERYWHERE;
    for (FixedRegion fixed : zoning.directives().fixed()) {
      if (fixed.reserved() && fixed.atoms().length == 0) {
        room = room.without(fixed.region().rectangles());
      }
    }
    Sites sites = directives.sites();
    BitSet left = sites.within(room);
    int[] needed = netlist.blocksByType(sites.device().fabric().blockTypes().size());
    return IntStream.range(0, needed.length)
            .allMatch(type -> needed[type] <= sites.accepting(type, left).cardinality())
        ? room
        : Region.EVERYWHERE;
  }

  /** Returns the error for a group that must be one block, and is not. */
  InputException overfull(DirectiveGroup group) {
    int[] atoms = atomsOf(group.members());
    return new InputException(
        Origin.conflict(
            zoning.originsOf(atoms),
            Wording.atoms(zoning.circuit(), atoms)
                + " must share a block, and no block has the pins and wiring for them"));
  }
}
