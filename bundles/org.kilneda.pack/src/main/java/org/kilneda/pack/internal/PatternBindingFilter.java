package org.kilneda.pack.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.kilneda.core.floorplan.RelativeMacro;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.pack.PackingDirectives;
import org.kilneda.pack.internal.block.CircuitLinks;
import org.kilneda.pack.internal.block.Molecule;

/**
 * Tests whether the placement directives allow a pack pattern to bind the atoms of a molecule
 * together. An atom that no directive names may follow one that a region confines, as a LUT does
 * its flip-flop, unless room is short there.
 */
final class PatternBindingFilter implements Predicate<Molecule> {
  private final PackingDirectives directives;
  private final Zoning zoning;
  private final CircuitLinks links;

  /** By atom: its relative group, counted from 1, or 0. */
  private final int[] groupOf;

  private final Map<Integer, BitSet> zoneSites = new HashMap<>();

  PatternBindingFilter(PackingDirectives directives, CircuitLinks links) {
    this.directives = directives;
    this.links = links;
    zoning = directives.zoning();
    groupOf = new int[zoning.circuit().atomCount()];
    int groups = 0;
    for (RelativeMacro macro : zoning.directives().relative()) {
      for (RelativeMacro.Group group : macro.groups()) {
        groups++;
        for (int atom : group.atoms()) {
          groupOf[atom] = groups;
        }
      }
    }
  }

  @Override
  public boolean test(Molecule molecule) {
    for (int i = 1; i < molecule.size(); i++) {
      int atom = molecule.atoms()[i];
      int anchor = zoning.circuit().atomOf(molecule.anchorPins()[i]);
      if (!links.isOnChain(atom)
          && !isPadAndBuffer(atom, anchor)
          && !isPadAndBuffer(anchor, atom)
          && !belongTogether(atom, anchor)) {
        return hasOneLeader(molecule.atoms());
      }
    }
    return true;
  }

  /** No other wire than the pattern's joins a pad to its buffer. */
  private boolean isPadAndBuffer(int pad, int buffer) {
    return zoning.circuit().model(pad).isPad() && zoning.circuit().model(buffer).isHardBlock();
  }

  private boolean belongTogether(int atom, int other) {
    if (groupOf[atom] != 0 && groupOf[atom] == groupOf[other]) {
      return true;
    }
    Zoning.Zone one = zoning.zoneOf(atom);
    Zoning.Zone two = zoning.zoneOf(other);
    return one == two && groupOf[atom] == groupOf[other]
        || sitesOf(one).cardinality() == 1 && sitesOf(one).equals(sitesOf(two));
  }

  private BitSet sitesOf(Zoning.Zone zone) {
    return zoneSites.computeIfAbsent(
        zone.index(), index -> directives.sites().within(zone.region()));
  }

  private boolean hasOneLeader(int[] atoms) {
    int[] named =
        Arrays.stream(atoms)
            .map(atom -> zoning.zoneOf(atom).index())
            .filter(zone -> zone != 0)
            .distinct()
            .toArray();
    return named.length == 1
        && Arrays.stream(atoms).allMatch(atom -> groupOf[atom] == 0)
        && hasRoom(named[0]);
  }

  private boolean hasRoom(int zone) {
    BitSet sites = (BitSet) sitesOf(zoning.zones().get(zone)).clone();
    int count = sites.cardinality();
    sites.and(sitesOf(zoning.zones().get(0)));
    return count > 1 && sites.cardinality() == count && !directives.crowded().contains(zone);
  }
}
