package org.kilneda.core.floorplan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.InputException;

/**
 * A partition of the atoms into zones: the atoms to which the same directives apply form one {@link
 * Zone}.
 */
public final class Zoning {
  /** Stands for no floating region. */
  public static final int NOT_FLOATING = -1;

  /**
   * The combined constraint on the atoms that are under one set of directives.
   *
   * @param index 0 for the atoms that no directive names
   * @param origins the directives that name its atoms
   * @param region what the fixed and reserved regions leave to them
   * @param floating a position in {@link Directives#floating()}, or {@link #NOT_FLOATING}
   */
  public record Zone(int index, List<Origin> origins, Region region, int floating) {}

  private final Circuit circuit;
  private final Directives directives;
  private final List<FixedRegion> reserved = new ArrayList<>();
  private final List<Zone> zones = new ArrayList<>();
  private final int[] atomZone;
  private final Seats seats;

  /**
   * Sorts the atoms of a circuit into zones.
   *
   * @throws InputException if the directives of some atom conflict on every device
   */
  public Zoning(Circuit circuit, Directives directives) {
    this.circuit = circuit;
    this.directives = directives;
    atomZone = new int[circuit.atomCount()];
    seats = new Seats(directives.seatings());
    zones.add(new Zone(0, List.of(), Region.EVERYWHERE, NOT_FLOATING));
    for (FixedRegion fixed : directives.fixed()) {
      split(fixed.origin(), fixed.atoms(), fixed.region(), NOT_FLOATING);
      if (fixed.reserved()) {
        reserved.add(fixed);
      }
    }
    for (int i = 0; i < directives.floating().size(); i++) {
      FloatingRegion floating = directives.floating().get(i);
      split(floating.origin(), floating.atoms(), Region.EVERYWHERE, i);
    }
    for (RelativeMacro macro : directives.relative()) {
      for (RelativeMacro.Group group : macro.groups()) {
        split(macro.origin(), group.atoms(), Region.EVERYWHERE, NOT_FLOATING);
      }
    }
    zones.replaceAll(this::keptOutOfReserved);
    requireSomeRoom();
  }

  private void split(Origin origin, int[] atoms, Region region, int floating) {
    Map<Integer, Integer> successors = new HashMap<>();
    for (int atom : atoms) {
      Zone old = zoneOf(atom);
      if (successors.putIfAbsent(old.index, zones.size()) == null) {
        if (floating != NOT_FLOATING && old.floating != NOT_FLOATING) {
          Origin other = directives.floating().get(old.floating).origin();
          throw conflict(List.of(other, origin), atom, "can be in only one floating region");
        }
        List<Origin> origins = new ArrayList<>(old.origins);
        origins.add(origin);
        Region common = old.region.intersection(region);
        zones.add(
            new Zone(zones.size(), List.copyOf(origins), common, Math.max(floating, old.floating)));
      }
      atomZone[atom] = successors.get(old.index);
    }
  }

  private Zone keptOutOfReserved(Zone zone) {
    Region region = zone.region;
    for (FixedRegion other : excluding(zone)) {
      region = region.without(other.region().rectangles());
    }
    return new Zone(zone.index, zone.origins, region, zone.floating);
  }

  /** Returns the reserved regions that take something from a zone. */
  private List<FixedRegion> excluding(Zone zone) {
    List<FixedRegion> found = new ArrayList<>();
    for (FixedRegion other : reserved) {
      if (!zone.origins.contains(other.origin())
          && !zone.region.intersection(other.region()).rectangles().isEmpty()) {
        found.add(other);
      }
    }
    return found;
  }

  private void requireSomeRoom() {
    BitSet seen = new BitSet();
    for (int atom = 0; atom < atomZone.length; atom++) {
      if (!seen.get(atomZone[atom]) && zoneOf(atom).region.isEmpty()) {
        throw conflict(originsOf(atom), atom, "is left with no place to be");
      }
      seen.set(atomZone[atom]);
    }
  }

  private InputException conflict(List<Origin> origins, int atom, String predicate) {
    return new InputException(
        Origin.conflict(origins, "atom \"" + circuit.atomName(atom) + "\" " + predicate));
  }

  public Circuit circuit() {
    return circuit;
  }

  public Directives directives() {
    return directives;
  }

  public Seats seats() {
    return seats;
  }

  /** Returns the zones, of which some may have no atoms. */
  public List<Zone> zones() {
    return Collections.unmodifiableList(zones);
  }

  public Zone zoneOf(int atom) {
    return zones.get(atomZone[atom]);
  }

  /** Returns the atoms of each zone. */
  public Rows atomsByZone() {
    return Rows.groupBy(atomZone, zones.size());
  }

  /** Returns the directives that name some atoms, then the reserved regions that are in the way. */
  public List<Origin> originsOf(int... atoms) {
    BitSet present = new BitSet();
    for (int atom : atoms) {
      present.set(atomZone[atom]);
    }
    Set<Origin> origins = new LinkedHashSet<>();
    present.stream().forEach(zone -> origins.addAll(zones.get(zone).origins));
    present.stream()
        .forEach(zone -> excluding(zones.get(zone)).forEach(other -> origins.add(other.origin())));
    return List.copyOf(origins);
  }
}
